import { serve } from '../../jobs/serve.ts';
import { inspect } from './inspect.ts';
import { transform } from './transform.ts';

export default serve({ inspect, transform });

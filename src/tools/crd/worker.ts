import { serve } from '../../jobs/serve.ts';
import { check } from './check.ts';
import { inspect } from './inspect.ts';
import { samples } from './samples.ts';

export default serve({ samples, inspect, check });

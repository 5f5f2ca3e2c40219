import { serve } from '../../jobs/serve.ts';
import { inspect } from './inspect.ts';

export default serve({ inspect });

import { serve } from '../../jobs/serve.ts';
import { generate } from './generate.ts';
import { inspect } from './inspect.ts';

export default serve({ generate, inspect });

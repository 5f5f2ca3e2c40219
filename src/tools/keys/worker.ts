import { serve } from '../../jobs/serve.ts';
import { convert } from './convert.ts';
import { generate } from './generate.ts';

export default serve({ convert, generate });

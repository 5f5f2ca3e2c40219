import { serve } from '../../jobs/serve.ts';
import { generate } from './generate.ts';

export default serve({ generate });

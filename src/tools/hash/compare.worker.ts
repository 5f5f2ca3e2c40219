import { serve } from '../../jobs/serve.ts';
import { compare } from './compare.ts';

export default serve({ compare });

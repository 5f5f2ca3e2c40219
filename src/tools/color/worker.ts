import { serve } from '../../jobs/serve.ts';
import { compare } from './contrast.ts';
import { convert } from './convert.ts';

export default serve({ convert, compare });

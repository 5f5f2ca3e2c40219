import { serve } from '../../jobs/serve.ts';
import { takeApart } from './parts.ts';
import { decode, encode } from './percent.ts';

export default serve({ encode, decode, takeApart });

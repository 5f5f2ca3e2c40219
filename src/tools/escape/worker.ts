import { serve } from '../../jobs/serve.ts';
import { decode, encode } from './convert.ts';

export default serve({ encode, decode });

import { serve } from '../../jobs/serve.ts';
import { convert } from './convert.ts';

export default serve({ convert });

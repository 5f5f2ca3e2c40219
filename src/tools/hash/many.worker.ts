import { serve } from '../../jobs/serve.ts';
import { hashMany } from './many.ts';

export default serve({ hashMany });

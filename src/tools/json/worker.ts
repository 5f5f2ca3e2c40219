import { serve } from '../../jobs/serve.ts';
import { check } from './check.ts';
import { format } from './format.ts';
import { outline } from './outline.ts';

export default serve({ format, check, outline });

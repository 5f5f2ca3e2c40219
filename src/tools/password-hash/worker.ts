import { serve } from '../../jobs/serve.ts';
import { check } from './check.ts';
import { explain } from './explain.ts';
import { make } from './make.ts';

export default serve({ check, explain, make });

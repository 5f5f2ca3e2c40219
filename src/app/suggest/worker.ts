import { serve } from '../../jobs/serve.ts';
import { deliver, suggest } from './suggest.ts';

export default serve({ suggest, deliver });

import { serve } from '../../jobs/serve.ts';
import { search } from './search.ts';

export default serve({ search });

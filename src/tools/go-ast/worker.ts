import { serve } from '../../jobs/serve.ts';
import { extract } from './extract.ts';

export default serve({ extract });

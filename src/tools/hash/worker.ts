import { serve } from '../../jobs/serve.ts';
import { hash } from './hash.ts';

export default serve({ hash });

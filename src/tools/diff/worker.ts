import { serve } from '../../jobs/serve.ts';
import { compare } from './compare.ts';
import { markWords } from './words.ts';

export default serve({ compare, markWords });

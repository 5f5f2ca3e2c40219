import { serve } from '../../jobs/serve.ts';
import { edit } from './edit.ts';
import { makeKey } from './make-key.ts';
import { makeToken } from './make-token.ts';

export default serve({ makeToken, edit, makeKey });

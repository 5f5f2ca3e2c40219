import { serve } from '../../jobs/serve.ts';
import { explain } from './explain.ts';
import { offerPicks } from './picks.ts';

export default serve({ explain, offerPicks });

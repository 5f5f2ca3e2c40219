import { serve } from '../../jobs/serve.ts';
import { extract, list } from './archive.ts';
import { compress } from './compress.ts';
import { decompress } from './decompress.ts';

export default serve({ compress, decompress, list, extract });

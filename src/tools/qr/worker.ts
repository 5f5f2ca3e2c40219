import { serve } from '../../jobs/serve.ts';
import type { Content } from '../../lib/content.ts';
import type { Job } from '../../lib/job.ts';
import { png, write } from './write.ts';

async function read(content: Content, job: Job<string[]>): Promise<string[]> {
  const { readCodes } = await import('./read.ts');
  return readCodes(content, job);
}

export default serve({ write, png, read });

import { sniffFileType } from '../../lib/bytes/file-type.ts';
import { type Content, hold, simplify, textContent } from '../../lib/content.ts';
import type { Job } from '../../lib/job.ts';
import { Problem } from '../../lib/problem.ts';
import { MiB, readBytes, readText } from '../../lib/read.ts';
import { CODECS } from './codecs.ts';
import type { Options } from './options.ts';

const IMAGE_PREVIEW_LIMIT = 16 * MiB;

export interface Decoded {
  content: Content;
  extension?: string;
  image?: Blob;
}

export async function encode(
  { content, encoding, padding, wrap }: Options & { content: Content },
  job: Job,
): Promise<Content> {
  const codec = CODECS[encoding];
  if (typeof content === 'string') {
    if (!content.isWellFormed())
      throw new Problem('The text holds half of a surrogate pair, which UTF-8 cannot encode.');
    if (content.includes('\r\n')) job.note('The text has CRLF line endings, which are encoded as they are.');
  }
  const bare = codec.encode(await readBytes(content, codec.limit));
  const text = padding ? bare.padEnd(Math.ceil(bare.length / codec.group) * codec.group, '=') : bare;
  return textContent(wrap === 'Off' ? text : text.replace(new RegExp(`.{${wrap}}(?!$)`, 'g'), '$&\n'));
}

export async function decode(
  { content, encoding }: Pick<Options, 'encoding'> & { content: Content },
  job: Job,
): Promise<Decoded> {
  const codec = CODECS[encoding];
  const bytes = new Uint8Array(codec.decode(await readText(content, codec.limit * 2, job.note), job.note));
  const type = sniffFileType(bytes);
  const held = await hold(new Blob([bytes], { type: type?.mime }));
  if (held.encoding === 'binary') job.note('The bytes are not UTF-8 text, so they are shown as a hex dump.');
  else if (held.encoding !== 'utf-8')
    job.note(`The bytes are ${held.encoding.toUpperCase()} text. Download saves them unchanged.`);
  else if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf)
    job.note('The text begins with a byte order mark (BOM).');
  const previewable = type?.mime.startsWith('image/') && bytes.length <= IMAGE_PREVIEW_LIMIT;
  return { content: simplify(held), extension: type?.extension, image: previewable ? held.blob : undefined };
}

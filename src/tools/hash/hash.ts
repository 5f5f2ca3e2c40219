import { type Bytes, tryUtf8 } from '../../lib/bytes/bytes.ts';
import { readChunks } from '../../lib/chunks.ts';
import { type Content, toBlob } from '../../lib/content.ts';
import type { Job, Note } from '../../lib/job.ts';
import { inField, Problem } from '../../lib/problem.ts';
import { MiB, readBytes, readText } from '../../lib/read.ts';
import { readSecret } from '../../lib/secret.ts';
import type { SecretEncoding } from '../../lib/secret-encodings.ts';
import { ALGORITHMS, type Digests, TRAITS } from './algorithms.ts';
import { digestChunks } from './hashers.ts';
import { detectEndings, type Endings, withEndings } from './line-endings.ts';

const LINE_FEED = 0x0a;

export interface HashRequest {
  content: Content;
  endings?: Endings;
  key?: Content;
  keyEncoding?: SecretEncoding;
}

export interface Hashed {
  digests: Digests;
  /** The number of bytes that were hashed. */
  size: number;
  keyed: boolean;
  /** What the text has, before any conversion. A file has none. */
  endings?: Endings;
}

function checkWellFormed(text: string): void {
  if (!text.isWellFormed())
    throw new Problem('The text holds half of a surrogate pair, which UTF-8 cannot encode.');
}

/** Typed or pasted text, however large. A file has a name, and stays bytes. */
async function typedText(content: Content): Promise<string | undefined> {
  if (typeof content === 'string') return content;
  if (content.name !== undefined || content.encoding !== 'utf-8') return undefined;
  return tryUtf8(await readBytes(content, Number.POSITIVE_INFINITY));
}

async function readKey(key: Content, encoding: SecretEncoding, note: Note): Promise<Bytes> {
  const text = typeof key === 'string' ? key : await readText(key, MiB, note);
  checkWellFormed(text);
  if (encoding === 'Text' && text !== text.trim())
    note('The space or line break at its start or end is part of the key.');
  const bytes = readSecret(text, encoding, note);
  if (bytes.length === 0) note('The key has no bytes.');
  return bytes;
}

export async function hash(
  { content, endings, key = '', keyEncoding = 'Text' }: HashRequest,
  job: Job,
): Promise<Hashed> {
  const keyed = key !== '';
  const secret = keyed
    ? await inField('HMAC key', () => readKey(key, keyEncoding, (remark) => job.note(`HMAC key: ${remark}`)))
    : undefined;

  const text = await typedText(content);
  if (text !== undefined) checkWellFormed(text);
  if (text?.startsWith('\ufeff'))
    job.note('The text begins with a byte order mark (BOM), which is hashed too.');
  const source = text === undefined ? toBlob(content) : withEndings(text, endings, job.note);

  let size = 0;
  let lastByte: number | undefined;
  async function* counted(): AsyncGenerator<Bytes> {
    for await (const chunk of readChunks(source)) {
      lastByte = chunk.at(-1);
      size += chunk.length;
      yield chunk;
      if (typeof source !== 'string') job.progress(size, source.size);
    }
  }
  const algorithms = ALGORITHMS.filter((algorithm) => !keyed || TRAITS[algorithm].hmac);
  const digests = await digestChunks(counted(), algorithms, secret);

  const isText = typeof content === 'string' || content.encoding !== 'binary';
  if (isText && lastByte === LINE_FEED)
    job.note('The input ends with a trailing newline, which is hashed too.');
  return { digests, size, keyed, endings: text === undefined ? undefined : detectEndings(text) };
}

import { base32nopad, base58 } from '@scure/base';
import type { Bytes } from '../../lib/bytes/bytes.ts';
import { toBase64, toBase64url, toHex } from '../../lib/bytes/codec.ts';
import { Pasted, readBase64, readHex, SPARE_BITS_NOTE, URL_SAFE_NOTE } from '../../lib/bytes/pasted.ts';
import type { Note } from '../../lib/job.ts';
import { MiB } from '../../lib/read.ts';
import type { Encoding } from './options.ts';

interface Codec {
  /** Without padding. */
  encode: (bytes: Uint8Array) => string;
  decode: (text: string, note: Note) => Uint8Array;
  /** Padding fills the text up to a multiple of this. */
  group: number;
  /** The most bytes that are encoded. */
  limit: number;
}

const BASE32_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

function readBase32(text: string, note: Note): Uint8Array {
  const pasted = new Pasted(text, note);
  pasted.drop(/-/g, 'Ignored the dashes between groups.');
  const written = pasted.unpad(pasted.digits(/[^a-z2-7=\s]/i, 'base32'), 8);
  const digits = written.toUpperCase();
  if (digits !== written) note('Read lower-case letters as upper case.');
  const spareBits = (digits.length * 5) % 8;
  if (spareBits > 4)
    throw pasted.problem('The last group is incomplete. The input may be cut off.', pasted.lastOffset);
  const last = BASE32_DIGITS.indexOf(digits.slice(-1));
  const cleared = (last >> spareBits) << spareBits;
  if (cleared === last) return base32nopad.decode(digits);
  note(SPARE_BITS_NOTE);
  return base32nopad.decode(digits.slice(0, -1) + BASE32_DIGITS[cleared]);
}

function readBase58(text: string, note: Note): Uint8Array {
  return base58.decode(new Pasted(text, note).digits(/[^1-9A-HJ-NP-Za-km-z\s]/, 'base58'));
}

function readBase64url(text: string, note: Note): Bytes {
  const bytes = readBase64(text, (remark) => remark === URL_SAFE_NOTE || note(remark));
  if (/[+/]/.test(text)) note('Read as standard base64, the alphabet with + and /.');
  return bytes;
}

export const CODECS: Record<Encoding, Codec> = {
  Base64: {
    encode: (bytes) => toBase64(bytes).replaceAll('=', ''),
    decode: readBase64,
    group: 4,
    limit: 128 * MiB,
  },
  Base64url: { encode: toBase64url, decode: readBase64url, group: 4, limit: 128 * MiB },
  Base32: { encode: base32nopad.encode, decode: readBase32, group: 8, limit: 16 * MiB },
  Base58: { encode: base58.encode, decode: readBase58, group: 1, limit: 2048 },
  Hex: { encode: toHex, decode: readHex, group: 1, limit: 128 * MiB },
};

// Plain conversions for input that is known to be well formed. `pasted.ts` reads what people paste.
import type { Bytes } from './bytes.ts';

const ARGUMENTS_PER_CALL = 0x2000;
const HEX_DIGITS = new TextEncoder().encode('0123456789abcdef');

export function toBase64(bytes: Uint8Array): string {
  if (typeof bytes.toBase64 === 'function') return bytes.toBase64();
  let binary = '';
  for (let at = 0; at < bytes.length; at += ARGUMENTS_PER_CALL) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + ARGUMENTS_PER_CALL));
  }
  return btoa(binary);
}

/** Unpadded, as JOSE writes it. */
export function toBase64url(bytes: Uint8Array): string {
  if (typeof bytes.toBase64 === 'function')
    return bytes.toBase64({ alphabet: 'base64url', omitPadding: true });
  return toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Takes either alphabet, padded or not, and throws on anything else. */
export function fromBase64(text: string): Bytes {
  const standard = text.replaceAll('-', '+').replaceAll('_', '/');
  if (typeof Uint8Array.fromBase64 === 'function') return Uint8Array.fromBase64(standard);
  const binary = atob(standard);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function toHex(bytes: Uint8Array): string {
  if (typeof bytes.toHex === 'function') return bytes.toHex();
  const digits = new Uint8Array(bytes.length * 2);
  bytes.forEach((byte, at) => {
    digits[at * 2] = HEX_DIGITS[byte >> 4] ?? 0;
    digits[at * 2 + 1] = HEX_DIGITS[byte & 15] ?? 0;
  });
  return new TextDecoder().decode(digits);
}

/** Takes an even number of hex digits in either case. */
export function fromHex(text: string): Bytes {
  if (typeof Uint8Array.fromHex === 'function') return Uint8Array.fromHex(text);
  const digit = (at: number): number => (text.charCodeAt(at) & 15) + (text.charCodeAt(at) > 57 ? 9 : 0);
  return new Uint8Array(text.length / 2).map((_, at) => digit(at * 2) * 16 + digit(at * 2 + 1));
}

// Whoever has a public key could forge tokens if it passed as an HMAC secret, so these tests are broad.
import { fromBase64, fromHex } from '../bytes/codec.ts';
import { derElements, TAG } from './der.ts';
import { namesKeyAlgorithm } from './spki.ts';

const ARMOUR = /[-–—] ?(BEGIN|END)[ +][A-Z\d +]{0,40}(KEY|CERTIFICATE)|-----(BEGIN|END)/i;
const JSON_KEY = /(["'{,\s]|^)kty\\?["']?\s*:|["']keys\\?["']\s*:/;
const OTHER_KEY =
  /(ssh-(rsa|dss|ed25519)|ecdsa-sha2-nistp\d{3})(@openssh\.com)?\s+AAAA|^AAAA[BCE][23][NV]|<RSAKeyValue>/;
const SMALLEST_KEY_BYTES = 40;

function isDerKey(bytes: Uint8Array): boolean {
  if (namesKeyAlgorithm(bytes)) return true;
  if (bytes[0] !== TAG.sequence || bytes.length < SMALLEST_KEY_BYTES) return false;
  const [outer, extra] = derElements(bytes) ?? [];
  const [first, second] = (outer && !extra && derElements(outer.body)) || [];
  return !!second && (first?.tag === TAG.sequence || first?.tag === TAG.integer);
}

function bareBytes(text: string): Uint8Array | undefined {
  const digits = text.replace(/\\[nr]|^\s*0x|[\s"'`:,=\\]/g, '');
  if (digits.length % 2 === 0 && !/[^\da-f]/i.test(digits)) return fromHex(digits);
  if (/[^\w+/-]/.test(digits)) return undefined;
  return fromBase64(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
}

export function textLooksLikeKey(text: string): boolean {
  if (ARMOUR.test(text) || JSON_KEY.test(text) || OTHER_KEY.test(text)) return true;
  const bytes = bareBytes(text);
  return !!bytes?.length && bytesLookLikeKey(bytes);
}

export function bytesLookLikeKey(bytes: Uint8Array): boolean {
  return isDerKey(bytes) || textLooksLikeKey(new TextDecoder().decode(bytes));
}

// Every form but well-formed JWK, JWKS and SPKI PEM. Loaded on demand.
import { toBase64url } from '../bytes/codec.ts';
import type { Note } from '../job.ts';
import { parseJson } from '../json/parse.ts';
import { JsonObject, type JsonValue } from '../json/value.ts';
import { Problem } from '../problem.ts';
import { derElements } from './der.ts';
import { readDer } from './der-forms.ts';
import { readEach, writtenAt } from './each.ts';
import { readJsonKeys } from './jwk.ts';
import type { Jwk, Keys } from './key.ts';
import { readSshBlob, sshLines } from './openssh.ts';
import { type PemBlock, pemBlocks, pemBytes } from './pem.ts';
import { isJwkOrSet, readKeys, unlessProblem, unreadableKey } from './read.ts';
import {
  ARMOUR,
  bareBytes,
  bytesLookLikeKey,
  ENCODED_PEM,
  embeddedKeys,
  isBinaryKey,
  isSshBlob,
  JSON_KEY,
  PERCENT_ENCODED,
} from './recognise.ts';

const XML_MEMBERS = {
  n: 'Modulus',
  e: 'Exponent',
  d: 'D',
  p: 'P',
  q: 'Q',
  dp: 'DP',
  dq: 'DQ',
  qi: 'InverseQ',
};

export function readBinary(bytes: Uint8Array, note: Note): Promise<Keys> {
  return isSshBlob(bytes) ? readSshBlob(bytes) : readDer(bytes, note);
}

function joined(parts: [Keys, ...Keys[]]): Keys {
  return { form: parts[0].form, keys: parts.flatMap(({ keys }) => keys) };
}

async function readBlock(text: string, block: PemBlock, note: Note): Promise<Keys> {
  if (block.label.startsWith('PGP')) throw new Problem('This is OpenPGP data, which cannot be read here.');
  if (!/KEY|CERTIFICATE|PKCS7/.test(block.label))
    throw new Problem(`A PEM of type ${block.label} holds no key.`);
  const keys = await readBinary(pemBytes(text, block, note), note);
  if (block.label.includes('PUBLIC') && keys.form === 'private key') {
    note('The PEM is labelled as a public key, but it holds a private key. Do not share it.');
  }
  return keys;
}

/** Google and Firebase publish their keys as one JSON object of key IDs and certificates. */
function certificatesById(text: string): [kid: string, pem: string][] {
  const json = unlessProblem(() => parseJson(text));
  if (!(json instanceof JsonObject)) return [];
  const entries = json.entries.flatMap(([kid, pem]): [string, string][] =>
    typeof pem === 'string' && pem.startsWith('-----BEGIN CERTIFICATE') && /^(?=.*\d)[\w-]{6,100}$/.test(kid)
      ? [[kid, pem]]
      : [],
  );
  return entries.length === json.entries.length ? entries : [];
}

async function readPem(text: string, note: Note): Promise<Keys> {
  const blocks = pemBlocks(text, note);
  const wanted = blocks.filter(({ label }) => !/PARAMETERS|CRL/.test(label));
  const read = (block: PemBlock): Promise<Keys> => readBlock(text, block, note);
  const parts = await readEach(wanted.length ? wanted : blocks, read, note);
  for (const part of parts) {
    const position = writtenAt.get(part);
    if (position) for (const key of part.keys) writtenAt.set(key, position);
  }
  return joined(parts);
}

function nestedKeys(value: JsonValue): JsonValue | undefined {
  if (isJwkOrSet(value)) return value;
  const children = value instanceof JsonObject ? value.entries.map(([, child]) => child) : value;
  const found = Array.isArray(children) ? children.flatMap((child) => nestedKeys(child) ?? []) : [];
  if (found.length < 2) return found[0];
  return found.flatMap((part) => (part instanceof JsonObject && part.get('keys')) || part);
}

/** JWKs inside other JSON, in a string, one after another, or as JavaScript and Python print them. */
function readLooseJson(text: string, note: Note): Promise<Keys> {
  const inner = text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1);
  const unescaped = inner.replace(/\\[nrt]/g, ' ').replaceAll('\\"', '"');
  const repaired = unescaped
    .replace(/['“”‘’]/g, '"')
    .replace(/([{,]\s*)(\w+)(?=\s*:)/g, '$1"$2"')
    .replace(/,(?=\s*[}\]])/g, '')
    .replace(/}\s*{/g, '},{');
  // Half of a set must not pass for the whole, so a list that is opened has to be closed.
  const candidates =
    !/^\s*]/.test(text.slice(text.lastIndexOf('}') + 1)) &&
    /["']keys\\?["']|\[\s*$/.test(text.slice(0, text.indexOf('{')))
      ? []
      : [inner, unescaped, repaired, `[${repaired}]`];
  for (const candidate of candidates) {
    const keys = nestedKeys(unlessProblem(() => parseJson(candidate)) ?? null);
    if (!keys) continue;
    note(
      candidate === inner ? 'Ignored the text around the JWK.' : 'Repaired the quotes or commas of the JSON.',
    );
    return readJsonKeys(keys, note);
  }
  if (/^\s*[{[]/.test(text)) return readJsonKeys(parseJson(text), note);
  throw unreadableKey();
}

/** What .NET's `RSA.ToXmlString` writes. */
async function readXml(text: string, note: Note): Promise<Keys> {
  const members = Object.entries(XML_MEMBERS).flatMap(([name, tag]): [string, string][] => {
    const bytes = bareBytes(new RegExp(`<${tag}>([^<]*)</`).exec(text)?.[1] ?? '');
    return bytes?.length ? [[name, toBase64url(bytes)]] : [];
  });
  const { keys } = await readJsonKeys(new JsonObject([['kty', 'RSA'], ...members]), note);
  return { form: keys[0]?.d ? 'private key' : 'public key', keys };
}

async function readDecoded(text: string, note: Note): Promise<Keys> {
  try {
    const keys = await readKeys(text, note);
    if (!keys) throw unreadableKey();
    return keys;
  } catch (error) {
    // A place in the decoded text would point nowhere in the field.
    throw error instanceof Problem ? new Problem(error.message) : error;
  }
}

async function readUnarmoured(text: string, note: Note): Promise<Keys> {
  const embedded = embeddedKeys(text);
  const several = embedded.length > 1 && embedded.every((der) => derElements(der)?.length === 1);
  const bytes = several ? undefined : bareBytes(text);
  if (bytes && isBinaryKey(bytes)) {
    note('Read this as a key with no BEGIN and END lines.');
    return readBinary(bytes, note);
  }
  const decoded =
    bytes?.length && bytesLookLikeKey(bytes) ? [bytes] : (text.match(ENCODED_PEM) ?? []).map(bareBytes);
  if (decoded.length) {
    note('Decoded the text first: the key was inside it.');
    return readDecoded(decoded.map((part) => new TextDecoder().decode(part)).join('\n'), note);
  }
  if (!embedded.length) throw unreadableKey();
  note('Read the base64 in this text as a key, and ignored the rest.');
  return joined(await readEach(embedded, (der) => readBinary(der, note), note));
}

export async function readOtherText(text: string, note: Note): Promise<Keys> {
  if (text.includes('PuTTY-User-Key')) {
    throw new Problem('This is a PuTTY key. Export it first: puttygen KEY.ppk -O private-openssh -o KEY');
  }
  if (PERCENT_ENCODED.test(text)) {
    note('Decoded the percent-encoding.');
    const decoded = text.replace(/%([0-7][\da-f])/gi, (_, hex: string) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
    return readDecoded(
      decoded.replace(/-----[A-Z+]{3,50}-----/g, (line) => line.replaceAll('+', ' ')),
      note,
    );
  }
  const certificates = certificatesById(text);
  if (certificates.length) {
    const read = async ([kid, pem]: [string, string]): Promise<Jwk> => ({
      ...(await readPem(pem, note)).keys[0],
      kid,
    });
    note('Read the names in this JSON as key IDs.');
    return { form: 'JWKS', keys: await readEach(certificates, read, note, ([kid]) => kid) };
  }
  const lines = sshLines(text);
  if (ARMOUR.test(text)) {
    const pem = await readPem(text, note);
    return lines.length ? joined([pem, ...(await readEach(lines, (line) => line.read(), note))]) : pem;
  }
  if (JSON_KEY.test(text)) return readLooseJson(text, note);
  if (lines.length) return joined(await readEach(lines, (line) => line.read(), note));
  return text.includes('<RSAKeyValue') ? readXml(text, note) : readUnarmoured(text, note);
}

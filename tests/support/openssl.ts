import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs openssl in a folder that holds `files`, and gives its output. */
export function openssl(args, files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'byteshed-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    return execFileSync('openssl', typeof args === 'string' ? args.split(' ') : args, { cwd, stdio: 'pipe' });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

export function newKey(type = 'ec', options = { namedCurve: 'P-256' }) {
  return generateKeyPairSync(type, options).privateKey.export({ type: 'pkcs8', format: 'pem' });
}

/** A certificate from openssl, self-signed unless it is given an issuer. */
export function issue(subject, { key = newKey(), issuer, ca = true, args = [] } = {}) {
  const config = '[req]\ndistinguished_name=dn\nx509_extensions=ext\n[dn]\n[ext]\n';
  const files = {
    key,
    config: `${config}basicConstraints=critical,CA:${ca}`,
    ...(issuer && { ca: issuer.pem, caKey: issuer.key }),
  };
  const signer = issuer ? ['-CA', 'ca', '-CAkey', 'caKey'] : [];
  const common = 'req -x509 -utf8 -config config -key key -days 100 -subj'.split(' ');
  return { key, pem: openssl([...common, subject, ...signer, ...args], files).toString() };
}

export const derOf = (pem) => Buffer.from(pem.replace(/-----.*/g, ''), 'base64');

export const pemOf = (der, label = 'CERTIFICATE') =>
  `-----BEGIN ${label}-----\n${der.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END ${label}-----\n`;

/** The same certificate with one bit of its signature changed. */
export function tampered(pem) {
  const der = derOf(pem);
  der[der.length - 5] ^= 1;
  return pemOf(der);
}

import { spawnSync } from 'node:child_process';
import { requireChromium, requireProgram } from './programs.ts';

requireChromium();
requireProgram('openssl');
requireProgram('htpasswd', 'apache2-utils');
requireProgram('argon2');
requireProgram('xxhsum', 'xxhash');
for (const packer of ['gzip', 'zstd', 'brotli', 'zip']) requireProgram(packer);
requireProgram('ssh-keygen', 'openssh-client');
requireProgram('nginx', 'nginx-light');

for (const script of ['lint', 'typecheck', 'test:unit', 'build', 'test:browser']) {
  const { status } = spawnSync(`npm run ${script}`, { stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

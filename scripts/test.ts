import { spawnSync } from 'node:child_process';
import { findPyYaml } from '../tests/support/pyyaml.ts';
import { aptInstall, requireChromium, requireProgram } from './programs.ts';

requireChromium();
requireProgram('openssl');
requireProgram('htpasswd', 'apache2-utils');
requireProgram('argon2');
requireProgram('zbarimg', 'zbar-tools');
requireProgram('qrencode');
requireProgram('python3');
requireProgram('git');
requireProgram('xxhsum', 'xxhash');
for (const packer of ['gzip', 'zstd', 'brotli', 'zip']) requireProgram(packer);
requireProgram('ssh-keygen', 'openssh-client');
requireProgram('nginx', 'nginx-light');
if (!findPyYaml()) aptInstall('python3-yaml');

for (const script of ['lint', 'typecheck', 'test:unit', 'build', 'test:browser']) {
  const { status } = spawnSync(`npm run ${script}`, { stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

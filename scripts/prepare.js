// npm runs this before it packs the project or installs it from git, and also after `npm ci`.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_command: command, npm_config_local_prefix: project } = process.env;

/**
 * For `npm install -g git+…`, npm first links its temporary clone into the global folder, then unpacks the
 * package through that link and deletes the clone. A real folder in the link's place keeps the package.
 */
function replaceLinkToClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isLinking } = process.env;
  if (!prefix || isLinking || !basename(process.cwd()).startsWith('git-clone')) return;
  const path = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/byteshed');
  if (!existsSync(path) || !lstatSync(path).isSymbolicLink() || realpathSync(path) !== process.cwd()) return;
  unlinkSync(path);
  mkdirSync(path);
}

replaceLinkToClone();

// Whatever follows `npm ci` in a checkout builds for itself.
if (command !== 'ci' || project !== process.cwd()) {
  execSync('npm run --silent build', {
    // The standard output of `npm pack` is the tarball's name, or JSON.
    stdio: ['ignore', process.stderr, process.stderr],
    // The build may have to install its tools, and these settings were meant for the outer command.
    env: { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false' },
  });
}

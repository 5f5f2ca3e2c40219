// npm runs this before it packs the project or installs it from git, and also after `npm ci`.
import { execSync } from 'node:child_process';

const { npm_command: command, npm_config_local_prefix: project } = process.env;

// Whatever follows `npm ci` in a checkout builds for itself.
if (command !== 'ci' || project !== process.cwd()) {
  execSync('npm run --silent build', {
    // The standard output of `npm pack` is the tarball's name, or JSON.
    stdio: ['ignore', process.stderr, process.stderr],
    // The build may have to install its tools, and these settings were meant for the outer command.
    env: { ...process.env, npm_config_global: 'false', npm_config_dry_run: 'false' },
  });
}

// Plain JavaScript, because it runs before anything that could compile TypeScript is installed.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';

/** @typedef {{ version?: string, optional?: boolean }} LockedPackage */

/** @type {(path: string) => Record<string, LockedPackage>} */
const packagesIn = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {});

const installed = packagesIn('node_modules/.package-lock.json');
const outdated = Object.entries(packagesIn('package-lock.json')).some(
  ([path, { version, optional }]) => path !== '' && !optional && installed[path]?.version !== version,
);

// A linked folder belongs to another checkout, and `npm ci` would empty it.
const linked = lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink();

if (outdated && !linked) execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });

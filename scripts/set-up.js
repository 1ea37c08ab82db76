import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const builtStamp = join(root, 'dist', '.built');

/**
 * Runs a program in the project's folder, and ends this process if it fails.
 *
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function runOrExit(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) console.error(`${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} path */
function modifiedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function sourcesModifiedAt() {
  const files = ['shared', 'electron', 'renderer', 'scripts'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((name) => join(root, folder, name)),
  );
  return Math.max(...[...files, join(root, 'package.json')].map(modifiedAt));
}

/** Installs and builds, each only when out of date. It uses nothing from node_modules, which may not exist yet. */
export function setUp() {
  if (modifiedAt(join(root, 'node_modules', '.package-lock.json')) < modifiedAt(join(root, 'package-lock.json'))) {
    runOrExit('npm', ['ci', '--include=dev'], { shell: process.platform === 'win32' });
  }
  if (modifiedAt(builtStamp) < sourcesModifiedAt()) runOrExit(process.execPath, ['scripts/build.js']);
}

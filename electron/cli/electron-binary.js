import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DOWNLOAD_TIMEOUT_MS = 180_000;

/**
 * Finds Electron's binary, downloading it at first use. Requiring 'electron' would do the same,
 * but with no time limit and with a stack trace where the download is blocked.
 * Plain JavaScript, because the test script needs it before anything is built.
 *
 * @param {string} root the folder of Plexdesk's package.json
 * @returns {{ path: string } | { problem: string }}
 */
export function findElectron(root) {
  let folder;
  try {
    folder = dirname(createRequire(join(root, 'package.json')).resolve('electron/package.json'));
  } catch {
    return { problem: 'The electron package is not installed' };
  }
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  const pathFile = join(folder, 'path.txt');
  const binary = () =>
    join(override || join(folder, 'dist'), existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron');

  if (!override && !existsSync(binary())) {
    if (process.stderr.isTTY) console.error('Downloading Electron, once…');
    spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS });
  }
  if (existsSync(binary())) return { path: binary() };
  return { problem: override ? `There is no Electron in ${override}` : "Electron's binary could not be downloaded" };
}

import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root, setUp } from './set-up.js';

setUp();
const { packager } = await import('@electron/packager');

const { values: flags } = parseArgs({
  options: {
    platform: { type: 'string' },
    arch: { type: 'string' },
    out: { type: 'string', default: join(root, 'release') },
    // For a site that cannot download Electron, but has its official zip files.
    zips: { type: 'string' },
  },
});

/** @param {string} folder */
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/**
 * Windows and macOS both take a PNG inside a small header, so one picture serves all three platforms.
 *
 * @param {string} stem the icons' path without an extension
 */
function writeIcons(stem) {
  const png = readFileSync(join(root, 'renderer', 'icon.png'));
  const ico = Buffer.from([0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 1, 0, 32, 0, 0, 0, 0, 0, 22, 0, 0, 0]);
  ico.writeUInt32LE(png.length, 14);
  const icns = Buffer.from('icns....ic08....');
  icns.writeUInt32BE(png.length + 16, 4);
  icns.writeUInt32BE(png.length + 8, 12);
  writeFileSync(`${stem}.ico`, Buffer.concat([ico, png]));
  writeFileSync(`${stem}.icns`, Buffer.concat([icns, png]));
}

const staging = mkdtempSync(join(tmpdir(), 'plexdesk-package-'));
try {
  // The bundles hold every dependency, so the app needs no node_modules.
  const app = join(staging, 'app');
  const { name, productName, version, description, license, main } = manifestIn(root);
  const author = 'The Plexdesk contributors';
  mkdirSync(app);
  writeFileSync(
    join(app, 'package.json'),
    JSON.stringify({ name, productName, version, description, license, main, author }),
  );
  for (const entry of ['dist', 'LICENSE']) cpSync(join(root, entry), join(app, entry), { recursive: true });
  writeIcons(join(staging, 'icon'));
  const made = await packager({
    dir: app,
    out: flags.out,
    platform: flags.platform,
    arch: flags.arch,
    electronVersion: manifestIn(join(root, 'node_modules', 'electron')).version,
    electronZipDir: flags.zips,
    icon: join(staging, 'icon'),
    asar: true,
    prune: false,
    overwrite: true,
  });
  console.log(made.join('\n'));
} catch (error) {
  console.error(`Packaging failed: ${error instanceof Error ? error.message : error}`);
  if (!flags.zips) console.error("Without access to Electron's downloads, add: -- --zips FOLDER_WITH_ITS_ZIP_FILES");
  process.exitCode = 1;
} finally {
  rmSync(staging, { recursive: true, force: true });
}

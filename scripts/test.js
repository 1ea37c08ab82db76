import { spawnSync } from 'node:child_process';
import { findElectron } from '../electron/cli/electron-binary.js';
import { root, runOrExit, setUp } from './set-up.js';

setUp();
const { findChromium } = await import('./chromium.js');
const { default: which } = await import('which');
const playwright = 'node_modules/@playwright/test/cli.js';

runOrExit(process.execPath, ['node_modules/vitest/vitest.mjs', 'run']);

if (!findChromium()) spawnSync(process.execPath, [playwright, 'install', 'chromium'], { cwd: root, stdio: 'inherit' });
if (!findChromium()) {
  console.error('The browser tests need Chromium. Run "sudo apt-get install chromium", or set PLEXDESK_CHROMIUM.');
  process.exit(1);
}
runOrExit(process.execPath, [playwright, 'test', '--project=web']);

const electron = findElectron(root);
const needsDisplay = process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
const lacksDisplay = needsDisplay && !which.sync('xvfb-run', { nothrow: true });
const desktopRun = [playwright, 'test', '--project=desktop'];

if ('problem' in electron || lacksDisplay) {
  const reason =
    'problem' in electron ? electron.problem : 'There is no display; run "sudo apt-get install xvfb xauth"';
  console.error(`SKIPPED: the Electron tests. ${reason}.`);
  if (process.env.PLEXDESK_REQUIRE_ELECTRON) process.exit(1);
} else if (needsDisplay) {
  runOrExit('xvfb-run', ['-a', '-s', '-screen 0 1600x1000x24', process.execPath, ...desktopRun]);
} else {
  runOrExit(process.execPath, desktopRun);
}

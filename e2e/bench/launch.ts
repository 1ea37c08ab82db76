import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findElectron } from '../../electron/cli/electron-binary.js';
import { hasDisplay } from '../../electron/cli/web';
import { launchDesktop, root } from '../support/hosts';
import { VIEWPORT } from './session';

const EMPTY_APP = `
const { app, BrowserWindow } = require('electron');
app.setPath('userData', process.env.PLEXDESK_HOME);
app.whenReady().then(() => new BrowserWindow(${JSON.stringify(VIEWPORT)}).loadFile(__dirname + '/empty.html'));
`;

export function whyNoLaunch(): string | undefined {
  return hasDisplay() ? findElectron(root).problem : 'There is no display';
}

/** Milliseconds from starting Electron to the painted frame that holds `selector`. */
async function timeLaunch(app, home, selector) {
  const start = Date.now();
  const { page, electron, close } = await launchDesktop({ ...process.env, PLEXDESK_HOME: home }, VIEWPORT, app);
  try {
    await page.waitForFunction((wanted) => document.querySelector(wanted) !== null, selector);
    const painted = await page.evaluate(() => scheduler.postTask(Date.now, { priority: 'user-blocking' }));
    return { elapsed: painted - start, version: await electron.evaluate(() => process.versions.electron) };
  } finally {
    await close();
  }
}

/** A first launch of each, with a new data folder. */
export async function measureLaunch() {
  const folder = mkdtempSync(join(tmpdir(), 'plexdesk-bench-'));
  try {
    writeFileSync(join(folder, 'empty.cjs'), EMPTY_APP);
    writeFileSync(join(folder, 'empty.html'), '<!doctype html><main>Empty</main>');
    const empty = await timeLaunch(join(folder, 'empty.cjs'), join(folder, 'empty'), 'main');
    const { elapsed, version } = await timeLaunch(root, join(folder, 'home'), '.navigator [data-path="PLEX1"]');
    return { plexdesk: elapsed, empty: empty.elapsed, version };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

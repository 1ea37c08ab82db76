import { join } from 'node:path';
import { app, dialog, Menu } from 'electron';
import { messageOf } from '@shared/errors';
import { createBackend } from '../console/backend';
import { dataFolder } from '../storage/storage';
import { channels } from './channels';
import { serveWindows } from './ipc';
import { showMenusOf } from './menus';
import { allWindows, harden, openWindow } from './windows';

async function start(home: string): Promise<void> {
  Menu.setApplicationMenu(null);
  await app.whenReady();
  harden();
  const backend = createBackend(home, (message) => {
    for (const window of allWindows()) window.webContents.send(channels.fromBackEnd, message);
  });
  process.on('uncaughtExceptionMonitor', (error) => backend.log.write('error', error.stack ?? error.message));
  serveWindows(backend);

  app.on('browser-window-focus', (_, window) => showMenusOf(window));
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void backend.close().finally(() => app.exit());
  });

  const main = await openWindow();
  main.on('closed', () => app.quit());
  app.on('second-instance', () => {
    if (main.isMinimized()) main.restore();
    main.focus();
  });
}

const home = dataFolder();
// The instance lock lives here too, so there is one desktop for each data folder.
app.setPath('userData', join(home, 'chromium'));

if (app.requestSingleInstanceLock()) {
  start(home).catch((error: unknown) => {
    dialog.showErrorBox('Plexdesk could not start', messageOf(error));
    app.exit(1);
  });
} else {
  console.error('Plexdesk is already open; its window was brought to the front.');
  app.quit();
}

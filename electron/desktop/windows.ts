import { join } from 'node:path';
import { app, BrowserWindow, dialog, nativeTheme, session, type IpcMainInvokeEvent } from 'electron';

const consoleWindows = new Set<BrowserWindow>();

export function allWindows(): BrowserWindow[] {
  return [...consoleWindows];
}

/** No page may leave for another, open a window, embed a page or gain a permission, but for a watch's notifications. */
export function harden(): void {
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
  session.defaultSession.setPermissionRequestHandler((_, permission, allow) => allow(permission === 'notifications'));
  session.defaultSession.setSpellCheckerEnabled(false);
}

/** The console window that sent a message, if it came from that window's own page. */
export function senderWindow(event: Pick<IpcMainInvokeEvent, 'sender' | 'senderFrame'>): BrowserWindow | undefined {
  const window = allWindows().find(({ webContents }) => webContents === event.sender);
  const frame = event.senderFrame;
  return frame?.parent === null && frame.url.startsWith('file:') ? window : undefined;
}

export async function openWindow(fragment = ''): Promise<BrowserWindow> {
  const window = new BrowserWindow({
    width: fragment ? 1200 : 1440,
    height: fragment ? 720 : 880,
    minWidth: 800,
    minHeight: 500,
    title: 'Plexdesk',
    icon: join(__dirname, '..', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14181f' : '#eceff3',
    webPreferences: {
      preload: join(__dirname, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
      // A watch must keep polling behind other windows.
      backgroundThrottling: false,
    },
  });
  consoleWindows.add(window);
  window.on('closed', () => consoleWindows.delete(window));
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit' || reason === 'killed') return;
    const message = `This window stopped (${reason}). Commands already sent are in the history.`;
    void dialog.showMessageBox(window, { type: 'error', message, buttons: ['Reload'] }).then(() => window.reload());
  });
  await window.loadFile(join(__dirname, '..', 'renderer', 'index.html'), { hash: fragment });
  return window;
}

import { clipboard, ipcMain, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { nativeMenusSchema } from '@shared/desktop-bridge';
import type { Backend } from '../console/backend';
import { channels } from './channels';
import { print, renderPdf, saveAs } from './documents';
import { setMenus } from './menus';
import { openWindow, senderWindow } from './windows';

const text = z.string();

function serve<Args extends unknown[]>(
  channel: string,
  schema: z.ZodType<Args>,
  handler: (window: BrowserWindow, ...args: Args) => unknown,
): void {
  ipcMain.handle(channel, (event, ...args: unknown[]) => {
    const window = senderWindow(event);
    if (!window) throw new Error('Only a Plexdesk window may ask this.');
    return handler(window, ...schema.parse(args));
  });
}

export function serveWindows(backend: Backend): void {
  ipcMain.on(channels.toBackEnd, (event, request: unknown) => {
    const window = senderWindow(event);
    if (!window || !(request instanceof Uint8Array)) return;
    void backend.answer(request).then((answer) => {
      if (answer && !window.isDestroyed()) window.webContents.send(channels.fromBackEnd, answer);
    });
  });
  serve(channels.setMenus, z.tuple([nativeMenusSchema]), setMenus);
  serve(channels.openWindow, z.tuple([text.min(1).max(500_000)]), async (_, fragment) => {
    await openWindow(fragment);
  });
  serve(channels.saveFile, z.tuple([text, z.instanceof(Uint8Array)]), (window, name, bytes) =>
    saveAs(window, name, () => bytes),
  );
  serve(channels.savePdf, z.tuple([text, text]), (window, name, html) => saveAs(window, name, () => renderPdf(html)));
  serve(channels.print, z.tuple([text]), (_, html) => print(html));
  serve(channels.copyText, z.tuple([text]), (_, copied) => clipboard.writeText(copied));
}

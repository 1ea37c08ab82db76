import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { BrowserWindow, dialog, type WebContents } from 'electron';
import { replaceFile } from '../storage/replace-file';

/** False when the user cancels. */
export async function saveAs(
  parent: BrowserWindow,
  name: string,
  content: () => Uint8Array | Promise<Uint8Array>,
): Promise<boolean> {
  const { canceled, filePath } = await dialog.showSaveDialog(parent, { defaultPath: basename(name) });
  if (canceled || !filePath) return false;
  await replaceFile(filePath, await content(), 0o666);
  return true;
}

export function renderPdf(html: string): Promise<Uint8Array> {
  return withPage(html, (page) => page.printToPDF({ preferCSSPageSize: true, printBackground: true }));
}

export function print(html: string): Promise<void> {
  return withPage(
    html,
    (page) =>
      new Promise((resolve, reject) => {
        page.print({ printBackground: true }, (printed, reason) => {
          if (printed || /cancel/i.test(reason)) resolve();
          else reject(new Error(`Printing failed: ${reason}.`));
        });
      }),
  );
}

/** Through a file, because a data URL cannot hold a long report. */
async function withPage<T>(html: string, use: (page: WebContents) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'plexdesk-'));
  const window = new BrowserWindow({ show: false, webPreferences: { sandbox: true, javascript: false } });
  try {
    const file = join(folder, 'report.html');
    await writeFile(file, html);
    await window.loadFile(file);
    return await use(window.webContents);
  } finally {
    window.destroy();
    await rm(folder, { recursive: true, force: true });
  }
}

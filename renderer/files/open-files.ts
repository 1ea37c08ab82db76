import type { OpenedFile } from '@shared/api/files';
import { isBaselineFile, SNIFFED_BYTES } from '@shared/baselines/baseline-file';
import { messageOf } from '@shared/errors';
import { checkFileSize, fileLimits } from '@shared/files/file-error';
import { decodeText } from '@shared/text/decode';
import { importBaseline } from '../baselines/baselines';
import { showResult } from '../editor/editor';
import { call } from '../host/backend';
import { openScript } from '../scripts/scripts';
import { notify, notifyError } from '../ui/notifications';
import { importViewsFile } from '../views/import-views';
import { chooseResponses, showOpening } from './dialogs';
import { t } from './messages';

const PIECE_BYTES = 4 * 2 ** 20;
const VIEWS_MARK = /^\s*\{\s*"format"\s*:\s*"plexdesk-views"/;

/** Resolves to nothing if the user cancels. */
async function readInBackEnd(file: File, uploadId: string): Promise<OpenedFile | undefined> {
  checkFileSize(file.size, fileLimits.xmlBytes);
  const opening = file.size > PIECE_BYTES ? showOpening(file) : undefined;
  try {
    for (let at = 0; at < file.size && !opening?.isCancelled(); at += PIECE_BYTES) {
      const bytes = new Uint8Array(await file.slice(at, at + PIECE_BYTES).arrayBuffer());
      await call('files.append', { uploadId, bytes });
      opening?.advance((at + bytes.length) / file.size);
    }
    const opened = opening?.isCancelled() ? undefined : await call('files.read', { uploadId, fileName: file.name });
    return opening?.isCancelled() ? undefined : opened;
  } finally {
    opening?.close();
  }
}

/** Opens results in result tabs, and a deck in the script editor. Rejects with the cause alone. */
export async function openFile(file: File): Promise<void> {
  const uploadId = crypto.randomUUID();
  try {
    const opened = await readInBackEnd(file, uploadId);
    if (opened?.kind === 'deck') openScript({ title: file.name, text: opened.text, unsaved: false });
    if (opened?.kind !== 'results') return;
    const chosen = opened.results.length > 1 ? await chooseResponses(file.name, opened.results) : opened.results;
    for (const { id } of chosen) showResult(await call('files.take', { uploadId, id }));
    if (chosen.length > 0) for (const note of opened.notes) notify(t('note', { name: file.name, note }), 'info');
  } finally {
    await call('files.release', { uploadId });
  }
}

/** Baselines and views have no tab to open in: they join those that are saved. */
async function importOrOpen(file: File): Promise<unknown> {
  const head = new Uint8Array(await file.slice(0, SNIFFED_BYTES).arrayBuffer());
  if (isBaselineFile(head)) return importBaseline(file).catch(notifyError);
  return VIEWS_MARK.test(decodeText(head)) ? importViewsFile(file) : openFile(file);
}

/** One file that cannot be read does not keep the others from opening. */
export async function openFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    await importOrOpen(file).catch((error: unknown) =>
      notify(t('cannotOpen', { name: file.name, cause: messageOf(error) }), 'danger'),
    );
  }
}

export const pastedFile = (text: string) => new File([text], t('pastedText'));

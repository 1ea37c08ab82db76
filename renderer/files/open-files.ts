import type { OpenedFile } from '@shared/api/files';
import { messageOf } from '@shared/errors';
import { checkFileSize, fileLimits } from '@shared/files/file-error';
import { showResult } from '../editor/editor';
import { call } from '../host/backend';
import { openScript } from '../scripts/scripts';
import { notify } from '../ui/notifications';
import { chooseResponses, showOpening } from './dialogs';
import { t } from './messages';

const PIECE_BYTES = 4 * 2 ** 20;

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

/** One file that cannot be read does not keep the others from opening. */
export async function openFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    await openFile(file).catch((error: unknown) =>
      notify(t('cannotOpen', { name: file.name, cause: messageOf(error) }), 'danger'),
    );
  }
}

export const pastedFile = (text: string) => new File([text], t('pastedText'));

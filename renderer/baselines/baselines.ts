import type { BaselineSummary } from '@shared/baselines/baseline';
import { baselineFileName } from '@shared/baselines/baseline-file';
import { messageOf } from '@shared/errors';
import { checkFileSize, fileLimits } from '@shared/files/file-error';
import { notifyImported } from '../files/notify-imported';
import { call } from '../host/backend';
import { host } from '../host/host';
import { mirror } from '../host/mirror';
import { t } from './messages';

/** Newest first. */
export const baselines = mirror<readonly BaselineSummary[]>([], 'baselines.changed', () => call('baselines.list'));

export async function importBaseline(file: File): Promise<BaselineSummary> {
  try {
    checkFileSize(file.size, fileLimits.textBytes, 'a baseline file');
    const bytes = new Uint8Array(await file.arrayBuffer());
    const imported = await call('baselines.import', { bytes });
    notifyImported(t('imported', { name: imported.name, plex: imported.plex.name }), bytes);
    return imported;
  } catch (error) {
    throw new Error(t('cannotImport', { name: file.name, cause: messageOf(error) }), { cause: error });
  }
}

export async function exportBaseline({ id, name }: BaselineSummary): Promise<void> {
  await host.saveFile(baselineFileName(name), await call('baselines.export', { id }));
}

import { messageOf } from '@shared/errors';
import { LARGEST_VIEWS_FILE_BYTES, readViewsFile } from '@shared/results/saved-view';
import { notifyImported } from '../files/notify-imported';
import { call } from '../host/backend';
import { notify } from '../ui/notifications';
import { t } from './messages';

/** Tells the user how it went. */
export async function importViewsFile(file: File): Promise<void> {
  try {
    if (file.size > LARGEST_VIEWS_FILE_BYTES) throw new Error(t('tooLarge'));
    const bytes = new Uint8Array(await file.arrayBuffer());
    const names = await call('views.import', { views: readViewsFile(bytes) });
    notifyImported(t('imported', { names: names.map((name) => `"${name}"`).join(', ') }), bytes);
  } catch (error) {
    notify(t('importFailed', { file: file.name, cause: messageOf(error) }), 'danger');
  }
}

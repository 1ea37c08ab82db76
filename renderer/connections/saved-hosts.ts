import { addressOf, type SavedHost } from '@shared/connections/host';
import { LARGEST_HOST_FILE_BYTES, readHostFile, writeHostFile } from '@shared/connections/host-file';
import { messageOf } from '@shared/errors';
import { notifyImported } from '../files/notify-imported';
import { call } from '../host/backend';
import { host } from '../host/host';
import { mirror } from '../host/mirror';
import { pickFiles } from '../host/pick-files';
import { confirm } from '../ui/dialog';
import { notify } from '../ui/notifications';
import { t } from './messages';

export const savedHosts = mirror<readonly SavedHost[]>([], 'plexes.changed', () => call('connections.hosts'));

export function findHost(plexId: string): SavedHost | undefined {
  return savedHosts.get().find(({ id }) => id === plexId);
}

/** As it is now: another process may have changed it without this window hearing of it. */
export async function currentHost(plexId: string): Promise<SavedHost | undefined> {
  await savedHosts.load();
  return findHost(plexId);
}

export async function removeHost(saved: SavedHost): Promise<void> {
  const names = { name: saved.name, address: addressOf(saved) };
  const question = { title: t('removeTitle', names), text: t('removeText', names), confirmLabel: t('removeSubmit') };
  if (await confirm(question)) await call('connections.remove', { plexId: saved.id });
}

export function saveText(fileName: string, text: string): Promise<boolean> {
  return host.saveFile(fileName, new TextEncoder().encode(text));
}

export async function exportHosts(): Promise<void> {
  const hosts = await call('connections.hosts');
  if (await saveText('imsplexes.json', writeHostFile(hosts))) notify(t('exported', { count: hosts.length }));
}

export async function bytesOf(file: File, limit: number): Promise<Uint8Array> {
  if (file.size > limit) throw new Error(t('tooLarge'));
  return new Uint8Array(await file.arrayBuffer());
}

export async function importHosts(): Promise<void> {
  const [file] = await pickFiles({ accept: '.json' });
  if (!file) return;
  try {
    const bytes = await bytesOf(file, LARGEST_HOST_FILE_BYTES);
    const hosts = readHostFile(bytes);
    const count = await call('connections.import', hosts);
    const kept = hosts.length - count;
    notifyImported(t('imported', { count }), bytes, kept > 0 ? [t('kept', { count: kept })] : []);
  } catch (error) {
    notify(t('notImported', { file: file.name, cause: messageOf(error) }), 'danger');
  }
}

import { join } from 'node:path';
import { clearAbandoned } from '../../storage/leftovers';
import type { Storage } from '../../storage/storage';

/** Removes content whose entry was never written. No list shows it, so the history's limits would never reach it. */
export function clearOrphanedContent({ home }: Storage): Promise<void> {
  return clearAbandoned(join(home, 'history'), (names) => {
    const idOf = (name: string) => name.split('.', 1)[0];
    // An entry that was set aside as damaged keeps its content, since someone may yet mend it.
    const listed = new Set(names.filter((name) => /\.json(\.damaged-\d+)?$/.test(name)).map(idOf));
    return names.filter((name) => /^[a-z0-9]+-[0-9a-f]{10}\.(xml|pack)\.gz$/.test(name) && !listed.has(idOf(name)));
  });
}

import { readdir } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { codeOf } from '@shared/errors';
import { extensionOf, type Format } from './format';
import { clearAbandoned, unfinishedSaves } from './leftovers';
import { StoredFile } from './stored-file';

export function dataFolder(): string {
  return resolve(process.env.PLEXDESK_HOME || envPaths('plexdesk', { suffix: '' }).data);
}

/** A single file. */
export interface Document<T> {
  read(): Promise<T>;
  update(change: (current: T) => T | Promise<T>): Promise<T>;
}

/** A folder with a file for each item. */
export interface Collection<T> {
  ids(): Promise<string[]>;
  /** The items whose files were set aside as damaged. */
  damagedIds(): Promise<string[]>;
  list(): Promise<T[]>;
  file(id: string): StoredFile<T>;
}

/** The data folder. `report` is told once of each file that is damaged or too new. */
export class Storage {
  private readonly reported = new Set<string>();
  private readonly foldersInUse = new Set<string>();

  constructor(
    readonly home: string,
    private readonly report: (problem: string) => void,
  ) {}

  document<T>(name: string, format: Format<T>, initial: () => T): Document<T> {
    const file = this.file(name, format);
    return {
      read: async () => (await file.read()) ?? initial(),
      update: (change) => file.update((current) => change(current ?? initial())),
    };
  }

  collection<T>(folder: string, format: Format<T>): Collection<T> {
    const extension = extensionOf(format);
    const file = (id: string) => {
      if (!isId(id)) throw new Error(`"${id}" is not the id of a stored item.`);
      return this.file(join(folder, id), format);
    };
    const ids = async () =>
      (await namesIn(join(this.home, folder)))
        .filter((name) => name.endsWith(extension))
        .map((name) => name.slice(0, -extension.length))
        .filter(isId)
        .sort();
    const damagedIds = async () =>
      (await namesIn(join(this.home, folder))).flatMap((name) => /^([\w-]+)\..*\.damaged-\d+$/.exec(name)?.[1] ?? []);
    const list = async () => {
      const items: T[] = [];
      for (const id of await ids()) {
        const item = await file(id).read();
        if (item !== undefined) items.push(item);
      }
      return items;
    };
    return { ids, damagedIds, list, file };
  }

  file<T>(name: string, format: Format<T>): StoredFile<T> {
    const path = join(this.home, name + extensionOf(format));
    this.foldersInUse.add(dirname(path));
    return new StoredFile(path, format, (problem) => {
      if (!this.reported.has(problem)) this.report(problem);
      this.reported.add(problem);
    });
  }

  /** Removes the temporary files of killed processes from the folders that this one has used. */
  async clearLeftovers(): Promise<void> {
    for (const folder of this.foldersInUse) await clearAbandoned(folder, unfinishedSaves);
  }
}

function isId(id: string): boolean {
  return /^[\w-]{1,100}$/.test(id);
}

async function namesIn(folder: string): Promise<string[]> {
  try {
    return await readdir(folder);
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [];
    throw error;
  }
}

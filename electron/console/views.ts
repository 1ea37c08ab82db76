import { createHash } from 'node:crypto';
import { z } from 'zod';
import {
  findView,
  LONGEST_VIEW_NAME,
  savedViewSchema,
  shippedViews,
  type SavedView,
  type ViewLibrary,
} from '@shared/results/saved-view';
import { sameView } from '@shared/results/view';
import type { Storage } from '../storage/storage';

/** Saved views, a file each, and the default view of each resource type. */
export class Views {
  private readonly files;
  private readonly defaults;

  constructor(storage: Storage) {
    this.files = storage.collection('views', { version: 1, schema: savedViewSchema });
    const schema = z.record(z.string(), z.string());
    this.defaults = storage.document('default-views', { version: 1, schema }, () => ({}));
  }

  async library(): Promise<ViewLibrary> {
    const own = (await this.files.list()).sort((left, right) => left.name.localeCompare(right.name));
    const shipped = shippedViews.filter(({ name }) => !findView(own, name));
    return { shipped, own, defaults: await this.defaults.read() };
  }

  /** `create` refuses a name that is taken; `replace` overwrites the user's own view of that name. */
  async save(saved: SavedView, mode: 'create' | 'replace'): Promise<void> {
    await this.file(saved.name).update((current) => {
      if (current ? mode === 'create' : findView(shippedViews, saved.name)) {
        throw new Error(`There is already a view named "${saved.name}". Choose another name.`);
      }
      return saved;
    });
  }

  /** The new file is written first, so a crash leaves two views rather than none. */
  async rename(name: string, newName: string): Promise<void> {
    const saved = await this.file(name).read();
    if (!saved) throw new Error(`There is no saved view named "${name}".`);
    const sameFile = idOf(name) === idOf(newName);
    await this.save({ ...saved, name: newName }, sameFile ? 'replace' : 'create');
    await this.redirectDefaults(name, newName);
    if (!sameFile) await this.file(name).remove();
  }

  async remove(name: string): Promise<void> {
    await this.file(name).remove();
    await this.redirectDefaults(name, undefined);
  }

  async setDefault(resourceType: string, name: string | undefined): Promise<void> {
    await this.changeDefaults((entries) => [...entries, [resourceType, name]]);
  }

  /** Replaces nothing: a different view whose name is taken gets a number. Gives the names now in use. */
  async import(views: readonly SavedView[]): Promise<string[]> {
    const names: string[] = [];
    for (const { name, view } of views) {
      for (let copy = 1; ; copy++) {
        const candidate = copy === 1 ? name : `${name.slice(0, LONGEST_VIEW_NAME - 7)} (${copy})`;
        const holder = (await this.file(candidate).read()) ?? findView(shippedViews, candidate);
        if (holder && !sameView(holder.view, view)) continue;
        if (!holder) await this.save({ name: candidate, view }, 'create');
        names.push(candidate);
        break;
      }
    }
    return names;
  }

  private redirectDefaults(name: string, newName: string | undefined) {
    return this.changeDefaults((entries) =>
      entries.map(([type, current]) => [type, idOf(current) === idOf(name) ? newName : current]),
    );
  }

  private changeDefaults(change: (entries: [string, string][]) => [string, string | undefined][]) {
    return this.defaults.update((current) => {
      const latest = [...new Map(change(Object.entries(current)))];
      return Object.fromEntries(latest.flatMap(([type, name]) => (name === undefined ? [] : [[type, name]])));
    });
  }

  private file(name: string) {
    return this.files.file(idOf(name));
  }
}

/** From the name, so that two processes saving one name meet at one lock, and any name is a valid file name. */
function idOf(name: string): string {
  return createHash('sha256').update(name.trim().toLowerCase()).digest('hex').slice(0, 32);
}

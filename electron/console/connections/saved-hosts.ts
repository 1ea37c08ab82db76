import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { fullNameOf, MOST_HOSTS, savedHostSchema, type Host, type SavedHost } from '@shared/connections/host';
import type { Document, Storage } from '../../storage/storage';

/** The IMSplexes that the user has added. Other processes change them too, so nothing is cached. */
export class SavedHosts {
  private readonly document: Document<SavedHost[]>;

  constructor(
    storage: Storage,
    private readonly onChange: () => Promise<void>,
  ) {
    this.document = storage.document('connections', { version: 1, schema: z.array(savedHostSchema) }, () => []);
  }

  list(): Promise<SavedHost[]> {
    return this.document.read();
  }

  async add(host: Host): Promise<string> {
    const added = withNewId(host);
    await this.change((hosts) => [...hosts, added]);
    return added.id;
  }

  /** Never replaces a saved host, so that a file from elsewhere cannot lift read-only or swap a CA. */
  async addMissing(offered: readonly Host[]): Promise<Host[]> {
    const added: SavedHost[] = [];
    await this.change((hosts) => {
      const known = new Set(hosts.map(fullNameOf));
      for (const host of offered) {
        if (!known.has(fullNameOf(host))) added.push(withNewId(host));
        known.add(fullNameOf(host));
      }
      return [...hosts, ...added];
    });
    return added;
  }

  async edit(id: string, changes: Partial<Omit<SavedHost, 'id'>>): Promise<void> {
    await this.change((hosts) => {
      if (!hosts.some((host) => host.id === id)) throw new Error('This IMSplex has been removed in the meantime.');
      return hosts.map((host) => (host.id === id ? { ...host, ...changes } : host));
    });
  }

  async remove(id: string): Promise<void> {
    await this.change((hosts) => hosts.filter((host) => host.id !== id));
  }

  private async change(change: (hosts: SavedHost[]) => SavedHost[]): Promise<void> {
    await this.document.update((hosts) => checked(change(hosts)));
    await this.onChange();
  }
}

const withNewId = (host: Host): SavedHost => ({ ...host, id: randomUUID(), lastUserId: '' });

function checked(hosts: SavedHost[]): SavedHost[] {
  if (hosts.length > MOST_HOSTS) throw new Error(`At most ${MOST_HOSTS} IMSplexes can be saved.`);
  const repeated = hosts.map(fullNameOf).find((name, index, names) => names.indexOf(name) !== index);
  if (repeated !== undefined) throw new Error(`${repeated} is saved already.`);
  return hosts;
}

import type { Group } from '@shared/groups';
import type { Plex } from '@shared/plex';
import { call } from '../host/backend';
import { mirror } from '../host/mirror';

export const plexes = mirror<readonly Plex[]>([], 'plexes.changed', () => call('plexes.list'));
export const groups = mirror<readonly Group[]>([], 'groups.changed', () => call('groups.list'));

export function findPlex(id: string): Plex | undefined {
  return plexes.get().find((plex) => plex.id === id);
}

export function usePlex(id: string): Plex | undefined {
  return plexes.use((all) => all.find((plex) => plex.id === id));
}

/** The name, with the host where another IMSplex has the same name. */
export function plexLabel({ id, name, address }: Pick<Plex, 'id' | 'name' | 'address'>): string {
  const isShared = plexes.get().some((other) => other.name === name && other.id !== id);
  return isShared && address ? `${name} (${address})` : name;
}

import { z } from 'zod';
import { groupSchema, sameName, type Group } from '@shared/groups';
import type { Route } from '@shared/route';
import type { Document, Storage } from '../storage/storage';
import { Refusal } from './refusal';

export class Groups {
  private readonly stored: Document<Group[]>;

  constructor(storage: Storage) {
    this.stored = storage.document('groups', { version: 1, schema: z.array(groupSchema) }, () => []);
  }

  list(): Promise<Group[]> {
    return this.stored.read();
  }

  async find(plexId: string, name: string): Promise<Group | undefined> {
    return (await this.list()).find(named(plexId, name));
  }

  async save(group: Group, replacing?: string): Promise<void> {
    await this.stored.update((groups) => {
      const others = groups.filter((other) => replacing === undefined || !named(group.plexId, replacing)(other));
      if (others.some(named(group.plexId, group.name))) throw new Error(`A group named ${group.name} already exists.`);
      return [...others, group].sort((left, right) => left.name.localeCompare(right.name));
    });
  }

  async remove(plexId: string, name: string): Promise<void> {
    await this.stored.update((groups) => groups.filter((group) => !named(plexId, name)(group)));
  }

  async removeAllOf(plexId: string): Promise<void> {
    await this.stored.update((groups) => groups.filter((group) => group.plexId !== plexId));
  }

  /** A group that has gone is refused: its empty list would mean every member. */
  async membersOf(plexId: string, route: Route): Promise<readonly string[]> {
    if (route.kind === 'all') return [];
    if (route.kind === 'members') return route.members;
    const group = await this.find(plexId, route.name);
    if (!group) throw new Refusal(`This IMSplex has no group named ${route.name}. Choose another route.`);
    return group.members;
  }
}

function named(plexId: string, name: string): (group: Group) => boolean {
  return (group) => group.plexId === plexId && sameName(group.name, name);
}

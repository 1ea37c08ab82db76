import { randomUUID } from 'node:crypto';
import type { Demo, DemoMember } from '../demo/demo';
import { forEachPaced } from '../pace';
import { Member } from './member';
import { initialMemberRuntime, PlexState } from './plex-state';
import { emptyDemoTable, ResourceTable, type Change } from './resource-table';
import type { ChangeGroup, StoredPlex, TableName } from './stored-plex';

export async function toStored(plex: PlexState, rows: number | undefined): Promise<StoredPlex> {
  const members: StoredPlex['members'] = {};
  for (const member of plex.members) {
    members[member.name] = { runtime: member.runtime, changes: await changeGroupsOf(member) };
  }
  return { demoEdition: 1, revision: randomUUID(), rows, runtime: plex.runtime, members };
}

export async function fromStored(demo: Demo, stored: StoredPlex): Promise<PlexState> {
  const members: Member[] = [];
  for (const member of demo.members) {
    const saved = stored.members[member.name];
    const runtime = saved?.runtime ?? initialMemberRuntime(member);
    members.push(new Member(member, runtime, await tablesOf(member, saved?.changes ?? [])));
  }
  return new PlexState(demo, stored.runtime, members);
}

async function changeGroupsOf(member: Member): Promise<ChangeGroup[]> {
  const groups: ChangeGroup[] = [];
  for (const [table, { changes }] of member.tables) {
    const namesByChange = new Map<Change, string[]>();
    await forEachPaced(changes, ([name, change]) => {
      const names = namesByChange.get(change);
      if (names) names.push(name);
      else namesByChange.set(change, [name]);
    });
    for (const [change, names] of namesByChange) groups.push({ table, ...change, names: names.join(' ') });
  }
  return groups;
}

async function tablesOf(member: DemoMember, groups: readonly ChangeGroup[]): Promise<Map<TableName, ResourceTable>> {
  const changesByTable = new Map<TableName, Map<string, Change>>();
  for (const { table, kind, fields, names } of groups) {
    const changes = changesByTable.get(table) ?? new Map<string, Change>();
    changesByTable.set(table, changes);
    const change = { kind, fields };
    await forEachPaced(names.split(' '), (name) => changes.set(name, change));
  }
  return new Map(
    [...changesByTable].map(([name, changes]) => [
      name,
      new ResourceTable(member.tables[name] ?? emptyDemoTable, changes),
    ]),
  );
}

import { existsSync, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { hostAt } from '../connect/testing/hosts';
import { desk } from './changes/testing/desk';
import { connectionHandlers } from './connections-handlers';

it('clears what a killed process left long ago, and nothing else', async () => {
  const plex = desk();
  const { id } = await plex.change('UPD TRAN NAME(SKS1) STOP(Q)');
  await plex.history.settled();
  const abandoned = [
    'groups.json.0123abcd.tmp',
    'journal/values/a.pack.gz.0123abcd.tmp',
    'history/a-0123456789.xml.gz',
  ];
  const others = ['notes.tmp', 'history/b-0123456789.xml.gz', 'history/b-0123456789.json.damaged-1'];
  const recent = ['groups.json.89abcdef.tmp', 'history/c-0123456789.xml.gz'];
  const path = (name) => join(plex.home, name);
  for (const name of [...abandoned, ...others, ...recent]) writeFileSync(path(name), '');
  const listed = readdirSync(path('history'))
    .filter((name) => name.startsWith(id))
    .map((name) => `history/${name}`);
  for (const name of [...abandoned, ...others, ...listed]) utimesSync(path(name), 0, 0);
  await plex.close();
  expect([...abandoned, ...others, ...recent].filter((name) => existsSync(path(name)))).toEqual([...others, ...recent]);
  expect((await plex.history.open(id)).rowCount).toBe(3);
});

it('removes the groups of a host with it', async () => {
  const plex = desk();
  const plexId = await plex.connections.hosts.add(hostAt(1));
  for (const each of [plexId, 'PLEX1'])
    await plex.groups.save({ plexId: each, name: 'Two', members: ['IMS2'], comment: '' });
  await connectionHandlers(plex)['connections.remove']({ plexId });
  expect(await plex.groups.list()).toMatchObject([{ plexId: 'PLEX1' }]);
});

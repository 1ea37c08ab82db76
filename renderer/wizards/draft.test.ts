import { expect, it } from 'vitest';
import { commandSpecById } from '@shared/commands/catalogue';
import { allMembers, routeTo } from '@shared/route';
import { goesBeyondRows, mergeBatches, plannedCommands } from './draft';

const targets = [
  { choices: { NAME: 'A,B' }, members: ['IMS2'] },
  { choices: { NAME: 'C' }, members: ['IMS2', 'IMS3'] },
];
const draft = {
  spec: commandSpecById('UPD TRAN'),
  target: { plexId: 'PLEX1', route: routeTo(['IMS2']) },
  choices: { STOP: 'Q' },
  rows: { plexId: 'PLEX1', targets, values: {} },
};

it('plans a command for each set of members, until they are merged', () => {
  const batched = { ...draft, batches: targets };
  expect(plannedCommands(batched).map(({ command, route }) => [command, route.members])).toEqual([
    ['UPD TRAN NAME(A,B) STOP(Q)', ['IMS2']],
    ['UPD TRAN NAME(C) STOP(Q)', ['IMS2', 'IMS3']],
  ]);
  expect([goesBeyondRows(batched), goesBeyondRows(mergeBatches(batched))]).toEqual([false, true]);
});

it.each([
  ['a, c', 'PLEX1', routeTo(['IMS2']), false],
  ['C', 'PLEX1', routeTo(['IMS3']), false],
  ['A', 'PLEX1', routeTo(['IMS3']), true],
  ['A*', 'PLEX1', routeTo(['IMS2']), true],
  ['C', 'PLEX1', allMembers, true],
  ['C', 'PLEX2', routeTo(['IMS2']), true],
])('%s on %s %j goes beyond the rows: %s', (NAME, plexId, route, beyond) => {
  expect(goesBeyondRows({ ...draft, choices: { NAME }, target: { plexId, route } })).toBe(beyond);
});

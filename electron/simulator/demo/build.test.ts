import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { programAttributeConflictOf, routingCodeConflictOf } from '../rules/program-rules';
import { transactionConflictOf } from '../rules/transaction-rules';
import { initialState } from '../state/plex-state';
import { buildPlex1, buildPlex2, buildPlex8 } from './build';

const demos = async () => [buildPlex1(), buildPlex2(), await buildPlex8(20_000)];

test('the demo obeys the rules that commands must obey', async () => {
  for (const member of (await demos()).flatMap((demo) => initialState(demo, 0).systems)) {
    const broken = (table, conflictOf) => [...member.table(table).all()].filter(conflictOf).map(({ name }) => name);
    expect(broken('TRAN', (each) => transactionConflictOf(member, each))).toEqual([]);
    expect(broken('PGM', programAttributeConflictOf)).toEqual([]);
    expect(broken('RTC', (each) => routingCodeConflictOf(member, each))).toEqual([]);
    expect(broken('PGM', (each) => each.list('databases').some((name) => !member.table('DB').find(name)))).toEqual([]);
  }
});

// Stored files hold differences from the demo. To change it, keep this edition for the files that name it, and add
// another: see "Stored data" in docs/simulator.md.
test('edition 1 of the demo is as it was released', async () => {
  const json = JSON.stringify(await demos(), (_, value) => (value instanceof Map ? [...value] : value));
  expect(createHash('sha256').update(json).digest('hex').slice(0, 16)).toBe('6011691a18bfe47e');
});

import { expect, it } from 'vitest';
import { commandSpecs } from '@shared/commands/catalogue';
import { completionCodes, returnCodes } from '@shared/om/codes';
import { codeTopics } from './code-topics';
import { typeOneTopics, typeTwoTopics } from './command-topics';
import { searchTopics } from './search';
import { locationOf } from './subjects';

const topics = [...codeTopics, ...typeTwoTopics, ...typeOneTopics];

function entryAt({ topic, term }) {
  return topics
    .find(({ id }) => id === topic)
    .blocks.flatMap(({ entries = [] }) => entries)
    .find((entry) => entry.term === term);
}

it.each([
  ['upd tran', 'UPD TRAN', undefined],
  ['/dis olds', '/DIS OLDS', undefined],
  ['stoschd', 'statuses TRAN', 'STOSCHD'],
  ['b1', 'completion-codes', 'B1 (OLC)'],
  ['200000c 3004', 'return-codes', '0200000C 00003004'],
])('finds %s first', (text, id, term) => {
  const [first] = searchTopics(topics, text);
  expect([first.topic.id, first.term]).toEqual([id, term]);
});

it('leads from every known code and command to its own explanation', () => {
  for (const { cc, resource, meaning } of completionCodes) {
    expect(entryAt(locationOf({ kind: 'completion-code', code: cc, resource })).text).toBe(meaning);
  }
  for (const { rc, rsn, meaning } of returnCodes) {
    expect(entryAt(locationOf({ kind: 'return-code', rc, rsn: rsn || 'FFFF' })).text).toContain(meaning);
  }
  for (const { id, examples } of commandSpecs)
    expect(locationOf({ kind: 'command', text: examples[0] }).topic).toBe(id);
  expect(locationOf({ kind: 'status', value: 'NOTINIT-26-NOPSB', resource: 'PGM' }).term).toBe('NOTINIT');
});

it('shows an unknown code as received', () => {
  expect(locationOf({ kind: 'completion-code', code: 'EEE' }).note).toContain('EEE');
  expect(locationOf({ kind: 'return-code', rc: '03000014', rsn: '0000ABCD' }).note).toMatch(/03000014.*0000ABCD.*RM/);
});

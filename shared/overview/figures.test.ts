import { expect, it } from 'vitest';
import { checkCommand } from '../commands/check';
import { noReply } from '../om/reply';
import { resultOf } from '../results/result';
import { columnHeader, tableFromRows } from '../results/table';
import { listedCount, queueDepths, troubledCount, troubleQuery } from './figures';

function result(ids, ...rows) {
  const table = tableFromRows(
    ids.split(' ').map((id) => columnHeader(id)),
    rows.map((row) => row.split('|')),
  );
  return resultOf({ ...noReply, whole: true, table }, { command: 'QRY TRAN', origin: { kind: 'file' }, outcome: 'ok' });
}

it.each(['TRAN', 'PGM', 'DB', 'AREA'])('asks for held-up %s resources in a valid command', (type) => {
  expect(troubleQuery(type)).toMatch(/STATUS\([^)]*STO/);
  expect(checkCommand(troubleQuery(type))).toEqual([]);
});

it('counts a resource once, and never a "not found" row', () => {
  const stopped = result('TRAN MBR CC LSTT', 'A|IMS2|0|STOQ', 'A|IMS3|0|STOQ', 'B|IMS2|0|TRACE', '*|SYS3|10|');
  expect([troubledCount(stopped), listedCount(stopped)]).toEqual([1, 3]);
});

it('adds up local and shared queues, deepest first', () => {
  const queues = result('TRAN MBR LQ Q', 'A|IMS2|2|', 'A|IMS3|3|', 'B|IMS2|0|', 'B|IMS2||40', 'C|IMS2|0|');
  expect([...queueDepths(queues)]).toEqual([
    ['B', 40],
    ['A', 5],
  ]);
});

import { expect, it } from 'vitest';
import { findResource } from '../commands/catalogue';
import { describeTable } from '../results/describe';
import { columnHeader, tableFromRows } from '../results/table';
import { earlierValue, isNewRow, newlyMeeting, track, trendOf, TREND_LENGTH } from './movement';

const headers = ['TRAN', 'MBR', 'LCLS', 'LQ'].map((id) => columnHeader(id));
const table = (...rows) =>
  describeTable(
    tableFromRows(
      headers,
      rows.map((row) => row.split(' ')),
    ),
    findResource('TRAN'),
  );
const follow = (...tables) => tables.reduce((movement, next) => track(next, movement), undefined);

it('follows each resource and member when rows come, go and change places', () => {
  const movement = follow(
    table('A IMS2 1 0', 'B IMS2 1 5', 'C IMS2 1 0'),
    table('B IMS2 01 7', 'A IMS2 1 0', 'C IMS2 1 0'),
    table('D IMS2 1 3', 'A IMS2 4 0', 'B IMS2 1 9'),
  );
  const [, , classes, queues] = movement.table.columns;
  expect([0, 1, 2].map((row) => earlierValue(movement, row, classes))).toEqual([undefined, '1', undefined]);
  expect([0, 1, 2].map((row) => trendOf(movement, row, queues))).toEqual([[3], [0, 0, 0], [5, 7, 9]]);
  expect([0, 1, 2].map((row) => isNewRow(movement, row))).toEqual([true, false, false]);
  expect(movement.goneCount).toBe(1);
});

it('marks nothing at the first poll, and keeps a bounded trend', () => {
  expect(isNewRow(follow(table('A IMS2 1 0')), 0)).toBe(false);
  const movement = follow(...Array.from({ length: 30 }, (_, poll) => table(`A IMS2 1 ${poll}`)));
  expect(trendOf(movement, 0, movement.table.columns[3])).toEqual(
    Array.from({ length: TREND_LENGTH }, (_, at) => 18 + at),
  );
});

it('reports a row once, when it comes to meet a condition', () => {
  const deep = { column: '@queue', operator: '>', value: '10' };
  const movement = follow(table('A IMS2 1 50', 'B IMS2 1 5'), table('A IMS2 1 60', 'B IMS2 1 11', 'C IMS2 1 12'));
  expect(newlyMeeting(movement, deep)).toEqual([1, 2]);
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { itemCounts, valueCounts } from './filter';
import { countCells, findText, stepThrough } from './find';
import { aggregate, allCollapsed, allExpanded, linesOf, reveal, toggleGroup } from './groups';
import { groupHeading, present } from './presentation';
import { findView, readViewsFile, shippedViews, writeViewsFile } from './saved-view';
import { cell } from './table';
import { anyRecord, described, IDS, plainCompare, plainKey, tableOfRecords, valuesOf } from './testing/tables';
import { lackingColumns, viewOf } from './view';

const anyRecords = fc.array(anyRecord, { maxLength: 40, size: 'max' });
const anySort = fc.uniqueArray(
  fc.record({
    column: fc.constantFrom(...IDS),
    direction: fc.constantFrom('ascending', 'descending'),
    group: fc.boolean(),
  }),
  { selector: ({ column }) => column, maxLength: 4 },
);
const anyCondition = fc.oneof(
  fc.constantFrom(...IDS).chain((column) =>
    fc.record({
      column: fc.constant(column),
      operator: fc.constantFrom('in', 'not-in', '=', '!=', '<', '<=', '>', '>=', 'blank', 'not-blank', 'contains'),
      value: fc.constantFrom(...valuesOf[column].filter(Boolean)),
      values: fc.subarray(valuesOf[column]),
    }),
  ),
  fc.record({
    column: fc.constantFrom('NAME', 'OWNER'),
    operator: fc.constantFrom('like', 'not-like'),
    value: fc.constantFrom('a%', 'PAY*', '*L*', 'B,A1*'),
  }),
  fc.record({
    column: fc.constant('LSTT'),
    operator: fc.constantFrom('has-status', 'lacks-status'),
    values: fc.subarray(['STOQ', 'STO', 'TRACE']),
  }),
);

function meets(record, { column, operator, value, values }) {
  const held = record[column];
  const order = () => plainCompare(column, held, value);
  const alike = () => plainKey(column, held)[0] === plainKey(column, value)[0];
  const like = () =>
    new RegExp(`^(${value.replaceAll('*', '.*').replaceAll('%', '.').replaceAll(',', '|')})$`, 'i').test(held);
  const listed = () => values.some((each) => plainCompare(column, held, each) === 0);
  const has = () => held.split(',').some((item) => values.includes(item));
  return {
    in: listed,
    'not-in': () => !listed(),
    like,
    'not-like': () => !like(),
    'has-status': has,
    'lacks-status': () => !has(),
    '=': () => order() === 0,
    '!=': () => order() !== 0,
    '<': () => alike() && order() < 0,
    '<=': () => alike() && order() <= 0,
    '>': () => alike() && order() > 0,
    '>=': () => alike() && order() >= 0,
    blank: () => held === '',
    'not-blank': () => held !== '',
    contains: () => held.includes(value),
  }[operator]();
}

function plainSort(records, rows, sort) {
  const levels = [...sort.filter(({ group }) => group), ...sort.filter(({ group }) => !group)];
  const by =
    (a, b) =>
    ({ column, direction }) =>
      plainCompare(column, records[a][column], records[b][column]) * (direction === 'ascending' ? 1 : -1);
  return [...rows].sort((a, b) => levels.map(by(a, b)).find(Boolean) ?? 0);
}

function plainLines(records, rows, [column, ...inner], level = 0) {
  if (!column) return rows;
  const groups = new Map();
  for (const row of rows) {
    const key = plainKey(column, records[row][column]).join();
    groups.set(key, [...(groups.get(key) ?? []), row]);
  }
  return [...groups.values()].flatMap((held) => [
    `${level}:${held.length}`,
    ...plainLines(records, held, inner, level + 1),
  ]);
}

const named = (groups, lines) =>
  Array.from(lines, (line) => (line < 0 ? `${groups.level[~line]}:${groups.end[~line] - groups.start[~line]}` : line));

describe('against plain implementations', () => {
  test('filter', () => {
    const filter = fc.record({
      match: fc.constantFrom('all', 'any'),
      conditions: fc.array(anyCondition, { maxLength: 3 }),
      problemsOnly: fc.boolean(),
    });
    fc.assert(
      fc.property(anyRecords, filter, (records, filter) => {
        const { match, conditions, problemsOnly } = filter;
        const keeps = (record) =>
          (conditions.length === 0 || conditions[match === 'all' ? 'every' : 'some']((each) => meets(record, each))) &&
          (!problemsOnly || record.CC !== '0' || record.LSTT.includes('STO'));
        const expected = [...records.keys()].filter((row) => keeps(records[row]));
        expect([...present(tableOfRecords(records), viewOf({ filter })).rows]).toEqual(expected);
      }),
      { numRuns: 500 },
    );
  });

  test('sort and group', () => {
    fc.assert(
      fc.property(anyRecords, anySort, (records, sort) => {
        const { rows, groups } = present(tableOfRecords(records), viewOf({ sort }));
        const expected = plainSort(records, records.keys(), sort);
        const grouped = sort.filter(({ group }) => group).map(({ column }) => column);
        expect([...rows]).toEqual(expected);
        expect(named(groups, linesOf(groups, allExpanded))).toEqual(plainLines(records, expected, grouped));
      }),
      { numRuns: 300 },
    );
  });

  test('aggregates and value counts', () => {
    fc.assert(
      fc.property(anyRecords, (records) => {
        const { rows, table } = present(tableOfRecords(records), viewOf({}));
        const numbers = records
          .map(({ SIZE }) => SIZE)
          .filter((size) => /^\d/.test(size))
          .map(Number);
        const expected = [numbers.reduce((a, b) => a + b, 0), Math.min(...numbers), Math.max(...numbers)];
        expect(['sum', 'min', 'max'].map((of) => aggregate(table.columns[3], rows, of))).toEqual(
          expected.map((each) => (numbers.length ? each : undefined)),
        );
        for (const { value, count } of valueCounts(table.columns[3])) {
          expect(count).toBe(records.filter(({ SIZE }) => plainCompare('SIZE', SIZE, value) === 0).length);
        }
        for (const { value, count } of itemCounts(table.columns[5])) {
          expect(count).toBe(records.filter(({ LSTT }) => LSTT.split(',').includes(value)).length);
        }
      }),
    );
  });

  test('find visits every match once, either way, and goes round', () => {
    fc.assert(
      fc.property(
        anyRecords,
        anySort,
        fc.constantFrom('1', 'sto', 'pay', 'zz'),
        fc.constantFrom(1, -1),
        (records, sort, text, step) => {
          const { rows, columns } = present(tableOfRecords(records), viewOf({ sort }));
          const matches = [...rows].flatMap((row, position) =>
            columns.flatMap((each, column) =>
              cell(each, row).toLowerCase().includes(text) ? [{ position, column }] : [],
            ),
          );
          const cells = findText(columns, text);
          const inOrder = step > 0 ? matches : [...matches].reverse();
          let place;
          for (const expected of [...inOrder, inOrder[0]]) {
            place = stepThrough(cells, rows, columns, place, step);
            expect(place).toEqual(expected);
            expect(countCells(cells, rows, columns, place)).toBe(matches.indexOf(expected) + 1);
          }
        },
      ),
      { numRuns: 40 },
    );
  });
});

const table = described('TRAN MBR CC PSB LQ LSTT NOTE', [
  'A|IMS1|0|P1|3||',
  'A|IMS2|0|P1|40|STOQ,TRACE|',
  'B|IMS1|0|P2|0|NOTINIT-15-NOPSB|',
]);
const shipped = (name) => present(table, findView(shippedViews, name).view);

test('groups fold one at a time, and open to reveal a row', () => {
  const sort = ['PSB', 'MBR'].map((column) => ({ column, direction: 'ascending', group: true }));
  const { groups } = present(table, viewOf({ sort }));
  const lines = (folding) => named(groups, linesOf(groups, folding));
  expect(lines(allCollapsed)).toEqual(['0:2', '0:1']);
  expect(lines(toggleGroup(groups, 0, allExpanded))).toEqual(['0:2', '0:1', '1:1', 2]);
  expect(lines(reveal(groups, 1, allCollapsed))).toEqual(['0:2', '1:1', '1:1', 1, '0:1']);
});

test('the shipped views work on a table that the catalogue lacks', () => {
  expect([...shipped('stopped').rows]).toEqual([1]);
  expect([...shipped('Queued').rows]).toEqual([1, 0]);
  expect(groupHeading(shipped('By program'), 0)).toEqual({ level: 0, title: 'PSB: P1', summary: '2 rows · sum LQ 43' });
});

test('a status matches without its reason', () => {
  const view = viewOf({ filter: { conditions: [{ column: 'LSTT', operator: 'has-status', values: ['NOTINIT'] }] } });
  expect([...present(table, view).rows]).toEqual([2]);
});

test('a condition on a column that the result lacks is named and left out', () => {
  const view = viewOf({ filter: { conditions: [{ column: 'LCLS', operator: 'blank' }] } });
  expect(lackingColumns(table, view)).toEqual(['LCLS']);
  expect(present(table, view).rows).toHaveLength(3);
});

test('columns are ordered, pinned and hidden', () => {
  const view = viewOf({
    columns: { order: ['LQ', 'GONE', 'PSB'], hidden: ['CC'], pinned: { MBR: false, LSTT: true }, hideBlank: true },
  });
  expect(present(table, view).columns.map(({ id }) => id)).toEqual(['TRAN', 'LSTT', 'LQ', 'PSB', 'MBR']);
});

test('the first colour rule that a row or cell meets marks it', () => {
  const over = (value, colour, target) => ({ condition: { column: 'LQ', operator: '>', value }, colour, target });
  const { decorations } = present(
    table,
    viewOf({ colourRules: [over('9', 'red', 'row'), over('0', 'amber', 'row'), over('9', 'blue', 'cell')] }),
  );
  expect([0, 1, 2].map((row) => decorations.row(row))).toEqual(['amber', 'red', undefined]);
  expect(table.columns.map((column) => decorations.cell(1, column)?.mark ?? '-').join('')).toBe('----blue--');
});

test('a file of views is read back, and anything else is refused with its cause', () => {
  const text = writeViewsFile(shippedViews);
  const read = (content) => readViewsFile(new TextEncoder().encode(content));
  expect(read(`\ufeff${text}`)).toEqual(shippedViews);
  expect(() => read(text.slice(0, 80))).toThrow('may have been cut short');
  expect(() => read('{}')).toThrow('not a file of views');
  expect(() => read(text.replace('"version": 1', '"version": 2'))).toThrow('newer Plexdesk');
  expect(() => read(text.replace('descending', 'down'))).toThrow('views.1.view.sort.0.direction');
});

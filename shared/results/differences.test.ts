import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeWithSamples, readSample } from '../testing/samples';
import { otherValues } from './decorations';
import { differingCells, findDifferences, missingResources } from './differences';
import { groupHeading } from './presentation';
import { matchRows } from './resources';
import { allRows } from './sort';
import { presentResult } from './study';
import { anyRecord, described, plainKey, resultOfXml, resultWith, tableOfRecords, valuesOf } from './testing/tables';
import { viewOf } from './view';

function listed(table, differences) {
  const rows = allRows(table.rowCount);
  return [
    ...Array.from(differingCells(table, differences, rows), ({ key, member, column }) => `${key} ${member} ${column}`),
    ...Array.from(missingResources(table, differences, rows), ({ key, member }) => `${key} ${member} missing`),
  ].sort();
}

function found(result, settings = {}) {
  const { table, differences } = presentResult(result, viewOf({ differences: { scope: 'all', ...settings } }));
  return listed(table, differences);
}

function plainDifferences(records, columns, complete) {
  return valuesOf.NAME.flatMap((name) => {
    const rows = records.filter(({ NAME }) => NAME === name);
    const cells = columns.flatMap((id) => {
      const valueOf = (row) => plainKey(id, row[id]).join();
      const agree = (some) => new Set(some.map(valueOf)).size <= 1;
      if (agree(rows)) return [];
      const lone = rows.length > 2 && rows.find((row) => agree(rows.filter((other) => other !== row)));
      return (lone ? [lone] : rows).map(({ MBR }) => `${name} ${MBR} ${id}`);
    });
    const lacking = complete.filter((member) => rows.length > 0 && !rows.some(({ MBR }) => MBR === member));
    return [...cells, ...lacking.map((member) => `${name} ${member} missing`)];
  }).sort();
}

test('agrees with a plain implementation', () => {
  const anyRecords = fc.uniqueArray(anyRecord, { selector: ({ NAME, MBR }) => NAME + MBR, maxLength: 16, size: 'max' });
  fc.assert(
    fc.property(anyRecords, fc.subarray(valuesOf.MBR), fc.boolean(), (records, complete, includeVolatile) => {
      const table = tableOfRecords(records);
      const differences = findDifferences(
        table,
        { scope: 'all', columns: [], includeVolatile },
        { complete, absence: 'missing' },
      );
      const expected = plainDifferences(
        records,
        ['CC', 'SIZE', 'OWNER', 'LSTT', ...(includeVolatile ? ['LQ'] : [])],
        complete,
      );
      expect(listed(table, differences)).toEqual(expected);
      expect(differences.cellCount).toBe(expected.filter((each) => !each.endsWith('missing')).length);
      expect(differences.differingCount).toBe(new Set(expected.map((each) => each.split(' ')[0])).size);
    }),
    { numRuns: 500 },
  );
});

describeWithSamples('the made-up replies', () => {
  const sample = (name) => resultOfXml(readSample(`om-xml-synthetic/${name}.xml`));

  test('differences.xml has exactly six cells', () => {
    expect(found(sample('differences'))).toEqual([
      'SKS1 IMS2 CC',
      'SKS1 SYS3 PSB',
      'SKS2 IMS3 LCLS',
      'SKS3 IMS2 CC',
      'SKS3 IMS3 CC',
      'SKS3 SYS3 CC',
    ]);
    expect(found(sample('differences'), { scope: 'selected', columns: ['LCLS'] })).toEqual(['SKS2 IMS3 LCLS']);
  });

  test.each(['before', 'silent-member', 'cut-mid-row'])('%s.xml has none', (name) =>
    expect(found(sample(name))).toEqual([]),
  );

  test('after.xml lacks resources on members that answered', () => {
    expect(found(sample('after'))).toEqual([
      'SKS1 IMS2 LCLS',
      'SKS3 IMS3 missing',
      'SKS4 IMS3 missing',
      'SKS4 SYS3 missing',
    ]);
  });
});

test('"not found" makes a resource missing, and its blanks are no values', () => {
  const rows = ['A|M1|0|1', 'A|M2|0|1', 'A|M3|10|', 'NONE|M1|10|', 'Z*|M2|10|'];
  expect(found(resultWith('NAME MBR CC SIZE', rows))).toEqual(['A M3 CC', 'A M3 missing']);
  expect(found(resultWith('NAME MBR CC SIZE', rows, { whole: false }))).toEqual(['A M3 CC', 'A M3 missing']);
});

test('a row that failed for another reason says nothing about the resource', () => {
  expect(found(resultWith('NAME MBR CC SIZE', ['A|M1|0|1', 'A|M2|0|1', 'A|M3|60|']))).toEqual(['A M3 CC']);
});

test('a member that matched nothing lacks the resource; one that timed out does not', () => {
  const errors = [
    { member: 'M2', rc: '00000004', rsn: '00001010', text: '' },
    { member: 'M3', rc: '02000004', rsn: '00001000', text: '' },
  ];
  expect(found(resultWith('NAME MBR CC', ['A|M1|0'], { errors }))).toEqual(['A M2 missing']);
});

test('a resource that a filter left out is not called missing', () => {
  const view = viewOf({
    differences: { scope: 'all' },
    sort: [{ column: 'TRAN', direction: 'ascending', group: true }],
  });
  const heading = (input) =>
    groupHeading(presentResult(resultWith('TRAN MBR CC', ['A|M1|0', 'B|M2|0'], { input }), view), 0);
  expect(heading('QRY TRAN NAME(*)').summary).toBe('1 member · missing on M2');
  expect(heading('QRY TRAN NAME(*) STATUS(STOQ)').summary).toBe('1 member · not listed by M2');
});

test('global rows are not compared, and do not stand in for a local one', () => {
  const rows = [
    'A|M1|0|STOQ||',
    'A|M1|0||1|LOCK',
    'A|M2|0||1|LOCK',
    'B|M1|0|||',
    'B|M1|0||2|LOCK',
    'B|M2|0||2|LOCK',
    'C|M1|0|STOQ||',
    'C|M2|0||3|',
    'D|M1|0|STOQ||',
  ];
  expect(found(resultWith('NAME MBR CC STT:global SIZE LSTT', rows))).toEqual(['C M1 missing']);
});

test('areas are compared one by one, in whatever order they come', () => {
  const rows = [
    'D||M1|0|',
    'D|A1|M1|0|STOPPED',
    'D|A2|M1|0|',
    'D|A2|M2|0|STOPPED',
    'D||M2|0|',
    'D|A1|M2|0|STOPPED',
    'D|A3|M2|0|',
  ];
  expect(found(resultWith('DB AREA MBR CC LSTT', rows))).toEqual(['D,A2 M1 LSTT', 'D,A2 M2 LSTT', 'D,A3 M1 missing']);
});

test('rows that no key tells apart count as a set', () => {
  const rows = ['L|M1|X', 'L|M1|Y', 'L|M2|Y', 'L|M2|X'];
  expect(found(resultWith('LINK MBR PATH', rows))).toEqual([]);
  expect(found(resultWith('LINK MBR PATH', [...rows, 'L|M3|X']))).toEqual(['L M3 PATH']);
});

test('time stamps are known by their form, and compared only on request', () => {
  const result = resultWith('NAME MBR WHEN', ['A|M1|2026.060 09:15:00.10', 'A|M2|2026.060 09:15:01.10']);
  expect(found(result)).toEqual([]);
  expect(found(result, { includeVolatile: true })).toHaveLength(2);
});

test("the other members' values include those that agree, so that a majority is not taken for the odd one", () => {
  const table = described('NAME MBR SIZE', ['A|M1|2', 'A|M2|7', 'A|M3|2', 'B|M1|1', 'B|M2|01']);
  expect([0, 1, 3].map((row) => otherValues(table, row, table.columns[2]))).toEqual([['7', '2'], ['2'], []]);
});

test('rows are found again in a newer table by resource and member', () => {
  const before = described('NAME MBR SIZE', ['A|M1|1', 'A|M2|1', 'B|M1|1', 'B|M1|2']);
  const after = described('NAME MBR SIZE', ['B|M1|5', 'A|M2|7', 'B|M1|6']);
  expect([...matchRows(before, after)]).toEqual([-1, 1, 0, 2]);
});

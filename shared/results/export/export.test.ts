import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { present } from '../presentation';
import { presentResult } from '../study';
import { described, resultWith } from '../testing/tables';
import { plainView, viewOf } from '../view';
import { joinChunks } from './chunks';
import { csvChunks, csvField, delimiters, withoutFormulaGuard } from './csv';
import { defaultPageSetup, htmlChunks } from './html';
import { jsonChunks } from './json';
import { reportOf } from './report';
import { textChunks } from './text';
import { xlsxChunks } from './xlsx';

const result = resultWith('NAME MBR CC SIZE:number NOTE', [
  'A|M1|0|1|=1+1',
  'A|M2|0|1|=1+1',
  'A|M3|0|7|=1+1',
  'B|M1|1E|010|<b>&"x"',
]);
const shown = presentResult(result, viewOf({ differences: { scope: 'all' }, columns: { hidden: ['CC'] } }));
const csv = (presentation) => joinChunks(csvChunks(presentation, { delimiter: ';', newline: '\n' }));
const workbook = (presentation) =>
  Buffer.concat(Array.from(xlsxChunks(presentation, reportOf(result)), ({ data }) => data));

test('CSV holds what the view shows, and no formula', () => {
  expect(csv(shown)).toBe(`NAME;MBR;SIZE;NOTE\nA;M1;1;"'=1+1"\nA;M2;1;"'=1+1"\nA;M3;7;"'=1+1"\nB;M1;010;"<b>&""x"""\n`);
});

test('any value survives CSV, whatever the delimiter', () => {
  const anyText = fc.string({ unit: fc.constantFrom(...'=+-@\'",;|\t\n 1aé') });
  fc.assert(
    fc.property(anyText, fc.constantFrom(...Object.values(delimiters)), (value, delimiter) => {
      const [[, field]] = Papa.parse(`x${delimiter}${csvField(value, delimiter)}`, { delimiter, newline: '\r\n' }).data;
      expect(field).not.toMatch(/^(?!-\d+$)[=+\-@\t]/);
      expect(withoutFormulaGuard(field)).toBe(value);
    }),
    { numRuns: 500 },
  );
});

test('JSON is one line in the shape of the command line', () => {
  const text = joinChunks(jsonChunks(shown, result));
  expect(text.indexOf('\n')).toBe(text.length - 1);
  expect(JSON.parse(text)).toMatchObject({
    command: 'QRY WIDGET NAME(*)',
    route: [],
    outcome: 'partial',
    rc: '00000000',
    errors: [],
    messages: [],
    columns: ['NAME', 'MBR', 'SIZE', 'NOTE'].map((id) => ({ id, label: id })),
    rows: [{ NAME: 'A', MBR: 'M1', SIZE: '1', NOTE: '=1+1' }, {}, {}, { SIZE: '010' }],
    differences: [{ key: ['A'], member: 'M3', column: 'SIZE' }],
    missing: [
      { key: ['B'], member: 'M2' },
      { key: ['B'], member: 'M3' },
    ],
  });
});

test('long exports come in pieces that join up', () => {
  const long = present(
    described(
      'NAME',
      Array.from({ length: 1201 }, (_, row) => `N${row}`),
    ),
    plainView,
  );
  expect([...jsonChunks(long)].length).toBeGreaterThan(4);
  expect(JSON.parse(joinChunks(jsonChunks(long))).rows).toHaveLength(1201);
});

test('xlsx has numbers as numbers, formulas as text, and highlights', async () => {
  const bytes = workbook(shown);
  expect(await readSheet(bytes)).toEqual([
    ['NAME', 'MBR', 'SIZE', 'NOTE', 'Note'],
    ['A', 'M1', 1, '=1+1', null],
    ['A', 'M2', 1, '=1+1', null],
    ['A', 'M3', 7, '=1+1', null],
    ['B', 'M1', '010', '<b>&"x"', 'missing on M2, M3'],
  ]);
  expect(await readSheet(bytes, 'About')).toContainEqual(['Outcome', 'partial']);
  const sheet = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  expect(sheet.match(/\w+(?=" s="[2-9]")/g)).toEqual(['C4', 'A5']);
});

test('HTML keeps text as text and marks differences', () => {
  const html = joinChunks(htmlChunks(shown, { title: '</title><script>', facts: [] }));
  expect(html).not.toMatch(/<b>|<script>/);
  expect(html).toContain('<td class="n different">7</td>');
});

test('on paper, columns that do not fit go to later pages with the resource and member', () => {
  const ids = Array.from({ length: 40 }, (_, at) => `COLUMN${at}`);
  const wide = present(described(`NAME MBR ${ids.join(' ')}`, [['A', 'M1', ...ids]]), plainView);
  const headers = joinChunks(htmlChunks(wide, reportOf(result), defaultPageSetup)).match(/<thead>.*?<\/thead>/g);
  expect(headers.length).toBeGreaterThan(2);
  for (const header of headers) expect(header).toContain('<th>NAME</th><th>MBR</th>');
  expect(headers.join('').match(/COLUMN\d+/g)).toEqual(ids);
});

test('text is aligned, with an asterisk at each difference', () => {
  expect(joinChunks(textChunks(shown)).split('\n').slice(3, 6)).toEqual([
    'A     M2      1  =1+1',
    'A     M3      7* =1+1',
    'B     M1    010  <b>&"x"  (missing on M2, M3)',
  ]);
});

test('every export honours replacement text', async () => {
  const cell = (row, { id }) => (id === 'SIZE' ? { mark: 'different', text: '1 → 4' } : undefined);
  const changed = present(described('NAME SIZE', ['A|4']), plainView, { decorations: { cell } });
  const texts = [jsonChunks(changed), htmlChunks(changed, reportOf(result)), textChunks(changed)].map(joinChunks);
  for (const text of [...texts, csv(changed), (await readSheet(workbook(changed))).join()])
    expect(text).toContain('1 → 4');
});

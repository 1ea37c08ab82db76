import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeTable } from '../results/describe';
import { joinChunks } from '../results/export/chunks';
import { csvChunks, delimiters } from '../results/export/csv';
import { jsonChunks } from '../results/export/json';
import { present } from '../results/presentation';
import { columnHeader, tableFromRows } from '../results/table';
import { plainView } from '../results/view';
import { describeWithSamples, readSample } from '../testing/samples';
import { asFixedRecords, disguises, open, records, seen } from './testing/open';

const shown = (table) => present(describeTable(table), plainView);
const csvOf = (table, delimiter = ',') => joinChunks(csvChunks(shown(table), { delimiter, newline: '\n' }));
const jsonOf = (result) => joinChunks(jsonChunks(shown(result.reply.table), result));

describeWithSamples('files made from the samples', () => {
  const sample = (name) => readSample(name).toString();
  const xml = () => sample('om-xml-synthetic/silent-member.xml').replace('STLDDLT1', 'CAFÉ');
  const result = async () => (await open(xml())).results[0];
  const kinds = {
    XML: xml,
    CSV: async () => csvOf((await result()).reply.table),
    JSON: async () => jsonOf(await result()),
    listing: () => sample('spoc/spoc-qry-mslink-msname.txt'),
    'type-1 output': () => sample('spoc/type1-dis-act-region-fid.txt'),
  };

  describe.each(Object.keys(kinds))('%s', (kind) => {
    it.each(Object.keys(disguises))('reads the same with %s', async (name) => {
      const text = await kinds[kind]();
      expect(await seen(disguises[name](text))).toEqual(await seen(text));
    });
  });

  it.each([80, 133])('reads a listing in records of %i without line ends', async (length) => {
    expect(await seen(asFixedRecords(kinds.listing(), length))).toEqual(await seen(kinds.listing()));
  });

  it('joins XML that was folded into records', async () => {
    const text = sample('om-xml/query-imsplex-show-all.xml');
    const lines = text.match(/.{1,80}/g);
    expect(await seen(lines.map((line) => line.trimEnd()).join('\r\n'))).toEqual(await seen(text));
    expect(await seen(asFixedRecords(lines.join('\n'), 80))).toEqual(await seen(text));
  });

  it('keeps several replies apart, even after one that broke off', async () => {
    const text = ['cut-mid-row', 'before', 'no-ctl'].map((name) => sample(`om-xml-synthetic/${name}.xml`)).join('');
    expect((await seen(text)).map(({ outcome, rows }) => `${outcome} ${rows.length}`)).toEqual([
      'incomplete 6',
      'ok 9',
      'incomplete 0',
    ]);
  });

  it('reads JSON back with its outcome and errors, in lines or laid out', async () => {
    const line = await kinds.JSON();
    const [original] = await seen(xml());
    expect(await seen(line + line)).toEqual([original, original]);
    expect(await seen(JSON.stringify([JSON.parse(line)], null, 2))).toEqual([original]);
    expect((await open(line)).results[0].reply.errors).toEqual((await result()).reply.errors);
    await expect(open(line + line.slice(0, 99))).rejects.toThrow(/^Line 2: .*cut short/);
  });

  it('gives CSV columns their short labels, and says what it cannot know', async () => {
    expect((await seen(await kinds.CSV()))[0].rows).toEqual((await seen(xml()))[0].rows);
    expect((await open(await kinds.CSV())).caveats).toEqual([expect.stringContaining('no return code')]);
    expect(await open(xml())).toMatchObject({ notes: [], caveats: [] });
  });

  it('tells a deck from results, and shows text that is neither', async () => {
    for (const name of ['create-resources', 'continuation-comment', 'delete-resources', 'type1-cold-start']) {
      expect((await open(sample(`spoc/sysin-${name}.txt`))).kind).toBe('deck');
    }
    await expect(open(sample('om-xml-synthetic/not-xml.txt'))).rejects.toThrow(/no OM reply.*LOAD FAILED FOR MODULE/);
  });
});

describe('exports', () => {
  const value = fc.string({ unit: fc.constantFrom(...'A1 =+-@\'",;|\t\né€\\') });
  const headers = Object.entries({ TRAN: 'Trancode', MBR: 'MbrName', X1: 'Same', X2: 'Same' }).map(([id, label]) =>
    columnHeader(id, { label }),
  );
  const tables = fc
    .array(fc.tuple(value, fc.constant('IMS1'), value, value), { minLength: 1 })
    .map((rows) => tableFromRows(headers, rows));

  it('come back as they were, formula guard undone', async () => {
    await fc.assert(
      fc.asyncProperty(tables, fc.constantFrom(...Object.values(delimiters)), async (table, delimiter) => {
        expect((await seen(csvOf(table, delimiter)))[0].rows).toEqual(records({ table }));
        expect((await seen(joinChunks(jsonChunks(shown(table)))))[0].rows).toEqual(records({ table }));
      }),
    );
  });

  it('survive a spreadsheet', async () => {
    const text = 'sep=;\nMonday;;;;\n;;;;\n"Trancode";"MbrName";"CC";"LLCT";\nA;IMS1;0;65.535;\n;;;;\nB;IMS1;10\n';
    expect(await seen(text)).toMatchObject([
      {
        outcome: 'partial',
        rows: [
          { TRAN: 'A', LLCT: '65535' },
          { TRAN: 'B', CC: '10', LLCT: '' },
        ],
      },
    ]);
  });

  it('are incomplete when cut inside a row', async () => {
    expect(await seen('Trancode,MbrName,CC\nA,IMS1,0\nB,IM')).toMatchObject([
      { outcome: 'incomplete', rows: [{ TRAN: 'A' }] },
    ]);
  });

  it.each([
    ['B,IMS1,0,STOQ,STOSCHD', /^Line 3: "STOSCHD" is under no heading/],
    ['1-Sep,IMS1,0,', /^Line 3: "1-Sep" in Trancode was changed by a spreadsheet/],
    ['B,0,STOQ,', /^Line 3: "STOQ" cannot be a value of CC/],
    ['Total,,0,', /^Line 3: "" cannot be a value of MbrName/],
    ['"B,IMS1,0,', /^Line 3: a quotation mark/],
  ])('name the line of %s', async (line, message) => {
    await expect(open(`Trancode,MbrName,CC,LclStat\nA,IMS1,0,\n${line}\n`)).rejects.toThrow(message);
  });
});

it.each([
  ['', /empty/],
  ['PK\x03\x04', /Save the sheet as CSV/],
  ['{"name":"x"}', /no Plexdesk result/],
])('refuses %j', async (text, message) => {
  await expect(open(text)).rejects.toThrow(message);
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rowRecord } from '../results/table';
import { plainCompare, resultOfXml, resultWith } from '../results/testing/tables';
import { describeWithSamples, readSample } from '../testing/samples';
import { compare, verdicts } from './compare';
import { comparisonTable } from './comparison-table';
import { isInconclusive, notesOn } from './notes';
import { suggestPairs } from './pairing';
import { surveying } from './sources';
import { compared, found, NOTHING_MATCHED, sidesOf, TIMED_OUT, trans } from './testing/sides';
import { finish } from './work';

describeWithSamples('the sample replies', () => {
  const sample = (name) => resultOfXml(readSample(`om-xml-synthetic/${name}.xml`));

  it('finds what changed between before and after, and passes over the queue count', () => {
    expect(found(sample('before'), sample('after'))).toEqual({
      added: ['SKS4 IMS2'],
      removed: ['SKS3 IMS3'],
      changed: ['SKS1 IMS2 LCLS 1>4'],
    });
    expect(found(sample('before'), sample('after'), { include: ['LQ'] }).changed).toHaveLength(2);
  });

  it.each(['silent-member', 'cut-mid-row'])('has three rows unknown and none removed or added with %s', (name) => {
    const counts = { added: 0, removed: 0, changed: 0, unknown: 3, equal: 6 };
    expect(compared(sample('before'), sample(name)).counts).toEqual(counts);
    expect(compared(sample(name), sample('before')).counts).toEqual(counts);
  });

  it('knows nothing from a reply without a return code, and all from one with NUL bytes', () => {
    expect(compared(sample('before'), sample('no-ctl')).counts).toMatchObject({ removed: 0 });
    expect(isInconclusive(compared(sample('before'), sample('no-ctl')))).toBe(true);
    expect(found(sample('before'), sample('nul-bytes'))).toEqual({});
  });
});

describe('a row that one side lacks', () => {
  const both = trans(['A|IMS1|0|1|', 'A|IMS2|0|1|', 'B|IMS1|0|1|']);

  it('is unknown for a member that was not routed to', () => {
    const routed = trans(['A|IMS1|0|1|']);
    expect(found(both, routed)).toEqual({ removed: ['B IMS1'], unknown: ['A IMS2'] });
    expect(notesOn(compared(both, routed))).toEqual(['B has nothing from IMS2, so those rows are unknown.']);
  });

  it('is removed where the member says that nothing matched, even without any column', () => {
    const empty = trans([], { errors: [{ member: 'IMS1', ...NOTHING_MATCHED }] });
    const bare = { ...empty, reply: { ...empty.reply, table: { rowCount: 0, columns: [] } } };
    expect(found(both, bare)).toEqual({ removed: ['A IMS1', 'B IMS1'], unknown: ['A IMS2'] });
  });

  it('is removed where the member says "not found", even before a cut; a pattern not found is no row', () => {
    const cut = trans(['A|IMS1|10||', 'Z*|IMS1|10||'], { whole: false });
    expect(found(both, cut)).toEqual({ removed: ['A IMS1'], unknown: ['A IMS2', 'B IMS1'] });
  });

  it('is unknown if the command did not ask for it, and the commands are named', () => {
    const narrow = trans(['A|IMS1|0|1|', 'A|IMS2|0|1|'], { input: 'QRY TRAN NAME(A*) SHOW(ALL)' });
    expect(found(both, narrow)).toEqual({ unknown: ['B IMS1'] });
    expect(notesOn(compared(both, narrow))[0]).toMatch(/different commands.*NAME\(A\*\).*may still exist/);
    const stopped = trans(['A|IMS1|0|1|'], { input: 'QRY TRAN STATUS(STOQ) SHOW(ALL)' });
    expect(found(both, stopped).removed).toBeUndefined();
  });

  it('has left the list, and no more than that, when both commands pick by state', () => {
    const stopped = (...rows) => trans(rows, { input: 'QRY TRAN STATUS(STOQ)' });
    const comparison = compared(stopped('A|IMS1|0|1|STOQ', 'B|IMS1|0|1|STOQ'), stopped('A|IMS1|0|1|STOQ'));
    expect(comparison.counts.removed).toBe(1);
    expect(notesOn(comparison)[0]).toMatch(/picks rows by STATUS\(STOQ\).*may still exist/);
  });

  it('takes other spellings of one query for the same', () => {
    expect(notesOn(compared(both, trans(['A|IMS1|0|1|', 'A|IMS2|0|1|'], { input: 'query tran show(class)' })))).toEqual(
      [],
    );
  });
});

it('is inconclusive when a member is silent on both sides', () => {
  const partial = trans(['A|IMS1|0|1|'], { errors: [{ member: 'IMS2', ...TIMED_OUT }] });
  expect(compared(partial, partial).counts.unknown).toBe(0);
  expect(isInconclusive(compared(partial, partial))).toBe(true);
});

it('trusts no absence after an error of OM itself, or a time-out that names no member', () => {
  const [all, some] = [['A|IMS1|0|1|', 'B|IMS1|0|1|'], ['A|IMS1|0|1|']];
  expect(found(trans(all), trans(some, { rc: '02000014' }))).toEqual({ unknown: ['B IMS1'] });
  expect(isInconclusive(compared(trans(some), trans(some, TIMED_OUT)))).toBe(true);
});

it('does not take the blanks of a failed row for values', () => {
  const [good, failed] = [trans(['A|IMS1|0|1|STOQ']), trans(['A|IMS1|1A||'])];
  expect(found(good, failed)).toEqual({ changed: ['A IMS1 CC 0>1A'] });
  expect(found(good, failed, { ignore: ['CC'] })).toEqual({ unknown: ['A IMS1'] });
});

it('matches IMSplex-wide rows whichever member was the master', () => {
  const under = (master, status) =>
    trans([`A|${master}|0||${status}`, 'A|IMS1|0|1|', 'A|IMS2|0|1|'], { headers: 'TRAN MBR CC LCLS STT:global' });
  expect(found(under('IMS1', 'STOQ'), under('IMS2', 'STOQ'))).toEqual({});
  expect(found(under('IMS1', 'STOQ'), under('IMS2', 'STOSCHD'))).toEqual({ changed: ['A  STT STOQ>STOSCHD'] });
});

it('reports columns that one side lacks, and duplicate keys, whose order does not matter', () => {
  const left = trans(['A|IMS1|0|1|', 'A|IMS1|0|2|']);
  const right = trans(['A|IMS1|0|2|P', 'A|IMS1|0|1|P'], { headers: 'TRAN MBR CC LCLS PSB' });
  expect(found(left, right)).toEqual({});
  expect(notesOn(compared(left, right))).toEqual([
    'Not compared, since A lacks 1 column: PSB.',
    'Not compared, since B lacks 1 column: LSTT.',
    expect.stringMatching(/^1 key occurs more than once on a side, such as A IMS1/),
  ]);
});

it('matches by chosen keys', () => {
  expect(found(trans(['A|IMS1|0|1|']), trans(['B|IMS1|0|01|']), { keys: ['LCLS', 'MBR'] })).toEqual({
    changed: ['1 IMS1 TRAN A>B'],
  });
});

it('refuses different types of resource, and a side without the member column', () => {
  const programs = resultWith('PGM MBR', ['P|IMS1'], { input: 'QRY PGM' });
  expect(() => compared(trans(['A|IMS1|0|1|']), programs)).toThrow('A holds transactions and B holds programs');
  expect(() => compared(trans(['A|IMS1|0|1|']), trans(['A|1'], { headers: 'TRAN LCLS' }))).toThrow(
    'B has no column MBR',
  );
});

it('compares type-1 output line by line', () => {
  const output = (...lines) => resultWith('X', [], { input: '/DIS ACT', messages: [{ member: 'IMS1', lines }] });
  expect(found(output('one', 'two'), output('two', 'three'))).toEqual({ added: ['three IMS1'], removed: ['one IMS1'] });
});

describe('members', () => {
  it('are suggested by likeness', () => {
    expect(suggestPairs(['IMS2', 'IMS3', 'SYS3', 'SAME'], ['SAME', 'TSY3', 'TST3', 'TST2', 'ZZZZZZ9'])).toEqual([
      ['IMS2', 'TST2'],
      ['IMS3', 'TST3'],
      ['SYS3', 'TSY3'],
    ]);
  });

  it('can be paired, and a namesake is then no partner', () => {
    const [left, right] = [trans(['A|IMS1|0|1|']), trans(['A|IMS1|0|1|', 'A|IMS2|0|2|'])];
    expect(found(left, right, { pairs: [[], [['IMS1', 'IMS2']]] })).toEqual({
      changed: ['A IMS1 LCLS 1>2'],
      unknown: ['A IMS1 (B)'],
    });
  });

  it('are paired unasked only between different IMSplexes', () => {
    const on = (name, member) => {
      const origin = { kind: 'command', plex: { name, address: '' }, members: [] };
      return { kind: 'results', label: name, results: [{ ...trans([`A|${member}|0|1|`]), origin }] };
    };
    expect(finish(surveying([on('P1', 'IMS1'), on('P2', 'TST1')])).counts).toMatchObject({ equal: 1, unknown: 0 });
    expect(finish(surveying([on('P1', 'IMS1'), on('P1', 'IMS2')])).counts).toMatchObject({ equal: 0, unknown: 2 });
  });

  it('can be set against each other within one result', () => {
    const result = trans(['A|IMS1|0|1|', 'A|IMS2|0|2|', 'B|IMS1|0|1|', 'C|IMS3|0|1|']);
    const { counts } = compare(['IMS1', 'IMS2'].map((member) => ({ label: member, result, member })));
    expect(counts).toEqual({ added: 0, removed: 1, changed: 1, unknown: 0, equal: 0 });
  });
});

describe('as a table', () => {
  const sides = sidesOf(
    trans(['A|IMS1|0|1|', 'B|IMS1|0|1|', 'C|IMS1|0|1|']),
    trans(['A|IMS1|0|2|', 'B|IMS1|0|1|']),
    trans(['A|IMS1|0|3|', 'B|IMS1|0|1|'], { whole: false }),
  );
  const shown = (display) =>
    comparisonTable(compare(sides), { verdicts: ['changed', 'removed'], onlyDifferentColumns: true, ...display });

  it('shows each value in turn, and says which side lacks a row', () => {
    const { table, decorations } = shown({ layout: 'inline' });
    expect([0, 1].map((row) => rowRecord(table, row))).toEqual([
      { DIFFERENCE: 'Changed', TRAN: 'A', MBR: 'IMS1', LCLS: '3', NOTE: '' },
      { DIFFERENCE: 'Removed', TRAN: 'C', MBR: 'IMS1', LCLS: '1', NOTE: 'not in B; C is incomplete' },
    ]);
    expect(decorations.cell(0, table.columns[3]).text).toBe('1 → 2 → 3');
    expect(decorations.row(1)).toBe('removed');
  });

  it('gives each side a column', () => {
    const { table } = shown({ layout: 'side-by-side' });
    expect(rowRecord(table, 0)).toMatchObject({ LCLS: '1', 'LCLS:B': '2', 'LCLS:C': '3' });
    expect(rowRecord(table, 1)).toMatchObject({ LCLS: '1', 'LCLS:B': '', 'LCLS:C': '' });
  });
});

it('agrees with a plain comparison of records, for two sides and more', () => {
  const members = ['IMS1', 'IMS2', 'IMS3'];
  const anyRow = fc.record({
    TRAN: fc.constantFrom('A', 'A1', 'B', 'C'),
    MBR: fc.constantFrom(...members),
    CC: fc.constantFrom('0', '0', '0', '0', '10'),
    LCLS: fc.constantFrom('1', '01', '2'),
    LSTT: fc.constantFrom('', 'STOQ,STOSCHD', 'STOSCHD,STOQ'),
    LQ: fc.constantFrom('0', '7'),
  });
  const anySide = fc
    .record({
      rows: fc.uniqueArray(anyRow, { selector: ({ TRAN, MBR }) => TRAN + MBR }),
      silent: fc.subarray(members, { maxLength: 1 }),
      whole: fc.constantFrom(true, true, true, false),
    })
    .map((side) => ({ ...side, rows: side.rows.filter(({ MBR }) => !side.silent.includes(MBR)) }));
  const resultFor = ({ rows, silent, whole }) =>
    trans(
      rows.map(({ TRAN, MBR, CC, LCLS, LSTT, LQ }) => [TRAN, MBR, CC, ...(CC === '10' ? [] : [LCLS, LSTT, LQ])]),
      { headers: 'TRAN MBR CC LCLS:number LSTT LQ', whole, errors: silent.map((member) => ({ member, ...TIMED_OUT })) },
    );

  function plainVerdict(sides, name, member) {
    const states = sides.map(({ rows, whole }) => {
      const row = rows.find(({ TRAN, MBR }) => TRAN === name && MBR === member);
      if (row) return row.CC === '10' ? 'absent' : row;
      return whole && rows.some(({ MBR }) => MBR === member) ? 'absent' : 'unknown';
    });
    const present = states.filter((state) => typeof state === 'object');
    if (present.length === 0) return undefined;
    if (states.includes('absent'))
      return states.find((state) => state !== 'unknown') === 'absent' ? 'added' : 'removed';
    const differs = (id) => present.some((row) => plainCompare(id, row[id], present[0][id]) !== 0);
    if (differs('LCLS') || differs('LSTT')) return 'changed';
    return states.includes('unknown') ? 'unknown' : 'equal';
  }

  fc.assert(
    fc.property(fc.array(anySide, { minLength: 2, maxLength: 4 }), (sides) => {
      const display = { layout: 'inline', verdicts, onlyDifferentColumns: false };
      const { table } = comparisonTable(compare(sidesOf(...sides.map(resultFor))), display);
      const lines = Array.from({ length: table.rowCount }, (_, row) => rowRecord(table, row));
      const expected = ['A', 'A1', 'B', 'C'].flatMap((name) =>
        members.flatMap((member) => {
          const verdict = plainVerdict(sides, name, member);
          return verdict ? [`${name} ${member} ${verdict}`] : [];
        }),
      );
      expect(lines.map(({ TRAN, MBR, DIFFERENCE }) => `${TRAN} ${MBR} ${DIFFERENCE.toLowerCase()}`)).toEqual(expected);
    }),
    { numRuns: 400 },
  );
});

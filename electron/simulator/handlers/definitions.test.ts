import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findResource } from '@shared/commands/catalogue';
import { simulatedIms } from '../testing/simulated';

describe('transactions', () => {
  test('statuses follow START, STOP and LOCK', async () => {
    const { given, first } = simulatedIms();
    const statusAfter = async (action) => {
      await given(`UPD TRAN NAME(SKS1) ${action}`);
      return (await first('QRY TRAN NAME(SKS1) SHOW(STATUS)')).LSTT;
    };
    expect(await statusAfter('STOP(SCHD)')).toBe('STOSCHD');
    expect(await statusAfter('START(SCHD,TRACE) STOP(Q) OPTION(AFFIN)')).toBe('AFFIN,STOQ,TRACE');
    expect(await statusAfter('SET(LOCK(ON))')).toBe('AFFIN,LCK,STOQ,TRACE');
  });

  test('filters are combined, and bring their columns', async () => {
    const { send } = simulatedIms();
    expect((await send('QRY TRAN NAME(SKS*,ATM*) CLASS(01,2) FP(E)')).rows).toEqual([
      { TRAN: 'ATMCASH', MBR: 'IMS2', CC: '0', LCLS: '1', FP: 'E' },
    ]);
    expect((await send('QRY TRAN QCNT(GE,9)')).rows).toMatchObject([{ TRAN: 'PAYAUTH', LQ: '9' }]);
  });

  test('queued work blocks a redefinition and a delete, but not a change of class', async () => {
    const { given, codes, first } = simulatedIms();
    await given(
      'UPD TRAN NAME(SKS1) STOP(SCHD)',
      'QUE TRAN NAME(SKS1) DATA(Hello)',
      'UPD TRAN NAME(SKS1) SET(CLASS(3))',
    );
    expect(await codes('UPD TRAN NAME(SKS1) SET(RESP(Y))')).toBe('F01');
    expect(await codes('DEL TRAN NAME(SKS1)')).toBe('F01');
    expect(await first('QRY TRAN NAME(SKS*) SHOW(WORK)')).toMatchObject({ TRAN: 'SKS1', WRK: 'MESSAGES ARE QUEUED' });
    expect(await codes('QUE TRAN NAME(SKS1) OPTION(DEQALL)')).toContain('F02');
    await given('UPD TRAN NAME(SKS1) STOP(Q)');
    await codes('QUE TRAN NAME(SKS1) OPTION(DEQALL)');
    await given('DEL TRAN NAME(SKS1)');
  });

  test('attributes come from SET, then LIKE, then the default descriptor', async () => {
    const { given, first } = simulatedIms();
    await given(
      'CRE TRANDESC NAME(MINE) SET(CLASS(44) DEFAULT(Y))',
      'CRE TRAN NAME(A1) SET(PGM(STLDDLT1) NPRI(3))',
      'CRE TRAN NAME(A2) LIKE(RSC(SKS5)) SET(LPRI(9))',
      'DEL TRANDESC NAME(MINE)',
    );
    expect(await first('QRY TRAN NAME(A1) SHOW(ALL)')).toMatchObject({
      LCLS: '44',
      LCP: '3',
      MDLN: 'MINE',
      DFNT: 'CREATE',
    });
    expect(await first('QRY TRAN NAME(A2) SHOW(ALL)')).toMatchObject({
      LCLS: '5',
      LLP: '9',
      PSB: 'STLDDLT5',
      MDLT: 'RSC',
    });
    expect(await first('QRY TRANDESC DEFAULT(Y)')).toMatchObject({ DESC: 'DFSDSTR1' });
  });

  test('a Fast Path exclusive transaction brings and takes its routing code', async () => {
    const { given, codes } = simulatedIms();
    await given('CRE TRAN NAME(POS1) SET(PGM(POSFP) FP(E) RESP(Y) MSGTYPE(SNGLSEG))');
    expect(await codes('DEL RTC NAME(POS1)')).toBe('F07');
    await given('DEL TRAN NAME(POS1)');
    expect(await codes('QRY RTC NAME(POS1)')).toBe('10');
  });
});

test.each([
  ['CRE TRAN NAME(SKS1) SET(PGM(STLDDLT1))', '11'],
  ['CRE TRAN NAME(A1)', 'F09'],
  ['CRE TRAN NAME(A1) SET(PGM(NOSUCH))', '6D'],
  ['CRE TRAN NAME(DFSX) SET(PGM(STLDDLT1))', 'F04'],
  ['CRE TRAN NAME(A1) SET(PGM(POSFP))', '3E'],
  ['UPD TRAN NAME(SKS1) SET(MAXRGN(2))', '4F'],
  ['UPD TRAN NAME(SKS1) SET(WFI(Y) CMTMODE(MULT))', '19'],
  ['UPD TRAN NAME(SKS1) SET(REMOTE(Y))', 'F08'],
  ['UPD TRAN NAME(PAYEOD) SET(CPRI(3))', 'F06'],
  ['UPD TRAN NAME(PAYAUTH) SET(RESP(Y))', '8A'],
  ['CRE PGM NAME(A1) SET(DOPT(Y))', '99'],
  ['CRE PGM NAME(A1) SET(LANG(COBOL))', '46'],
  ['CRE PGM NAME(A1) SET(DOPT(Y) SCHDTYPE(SERIAL) LANG(JAVA))', '0'],
  ['UPD PGM NAME(STLDDLT1) SET(BMPTYPE(Y))', 'F02'],
  ['DEL PGM NAME(STLDDLT1)', '71'],
  ['DEL PGM NAME(POSFP)', '70'],
  ['DEL PGM NAME(AUDITBMP)', '73'],
  ['DEL DB NAME(LOANDB)', '6F'],
  ['DEL DB NAME(OLDRATES)', 'F02'],
  ['UPD DB NAME(AUDITDB) STOP(ACCESS)', 'F03'],
  ['UPD DB NAME(CARDDB) STOP(UPDATES)', 'F06'],
  ['CRE RTC NAME(A1) SET(PGM(STLDDLT1))', '7A'],
  ['DEL RTC NAME(ATMMINI)', 'B5'],
  ['DEL PGMDESC NAME(DFSDSPG1)', '48'],
  ['UPD MSLINK NAME(LNKLON) SET(BUFSIZE(8192))', 'F02'],
])('%s gives CC %s', async (command, code) => {
  expect(await simulatedIms().codes(command)).toBe(code);
});

describe('what QUERY prints can be set again', () => {
  const definitionOf = (type, row) => {
    const { columns, attributes } = findResource(type);
    const settable = ({ attribute }) => attributes.some(({ name, updateOnly }) => name === attribute && !updateOnly);
    return columns
      .filter((column) => settable(column) && row[column.id])
      .map(({ attribute, id }) => `${attribute}(${row[id]})`)
      .join(' ');
  };

  test.each(['TRAN', 'PGM', 'RTC', 'DB', 'TRANDESC', 'PGMDESC'])('for every %s of the demo', async (type) => {
    const { send, given, first } = simulatedIms();
    const definitions = new Set(
      (await send(`QRY ${type} SHOW(ALL)`)).rows.filter((row) => !row.AREA).map((row) => definitionOf(type, row)),
    );
    for (const [index, definition] of [...definitions].entries()) {
      await given(`CRE ${type} NAME(COPY${index}) SET(${definition})`);
      expect(definitionOf(type, await first(`QRY ${type} NAME(COPY${index}) SHOW(ALL)`))).toBe(definition);
    }
  });

  test('after any changes to a transaction', async () => {
    const { send, given, first } = simulatedIms();
    const settings = fc.constantFrom(
      ...[
        'CLASS(9)',
        'NPRI(4)',
        'PARLIM(3)',
        'MAXRGN(2)',
        'SERIAL(Y)',
        'WFI(Y)',
        'CMTMODE(MULT)',
        'INQ(Y)',
        'RECOVER(N)',
      ],
      ...['CONV(Y) SPASZ(100) SPATRUNC(R)', 'MSNAME(PATHNYC)', 'SIDR(20) SIDL(10)', 'PGM(PAYBMP)', 'EMHBSZ(100)'],
      'FP(E) PGM(POSFP) RESP(Y) MSGTYPE(SNGLSEG)',
    );
    const show = async () => definitionOf('TRAN', await first('QRY TRAN NAME(SKS1) SHOW(ALL)'));
    const original = await show();
    await fc.assert(
      fc.asyncProperty(fc.array(settings, { maxLength: 5 }), async (changes) => {
        for (const change of changes) await send(`UPD TRAN NAME(SKS1) SET(${change})`);
        await given(
          `CRE TRAN NAME(COPY) SET(${await show()})`,
          'DEL TRAN NAME(COPY)',
          `UPD TRAN NAME(SKS1) SET(${original})`,
        );
        expect(await show()).toBe(original);
      }),
      { numRuns: 30 },
    );
  });
});

test('a new program is unusable until its PSB comes online', async () => {
  const { given, first } = simulatedIms();
  await given('CRE PGM NAME(NEWPGM)');
  expect((await first('QRY PGM STATUS(NOTINIT)')).LSTT).toBe('NOTINIT-26-NOPSB');
  await given('INIT OLC PHASE(PREPARE) TYPE(ACBMBR) NAME(NEWPGM)', 'INIT OLC PHASE(COMMIT)');
  expect((await first('QRY PGM NAME(NEWPGM) SHOW(STATUS)')).LSTT).toBe('');
});

test.each([
  ['CRE PGM NAME(NEW1) SET(LANG(JAVA))', '46'],
  ['CRE PGM NAME(NEW1) SET(LANG(JAVA) GPSB(Y))', '0'],
  ['CRE PGM NAME(NEW1) SET(LANG(JAVA) DOPT(Y) SCHDTYPE(SERIAL))', '0'],
  ['CRE PGMDESC NAME(NEW1) SET(LANG(JAVA))', '46'],
  ['CRE TRAN NAME(LNKLON,PATHLON,PLNKLON) LIKE(RSC(SKS1))', 'F04,F04,F04'],
])('%s gives %s', async (command, expected) => expect(await simulatedIms().codes(command)).toBe(expected));

import { describe, expect, it } from 'vitest';
import { describeWithSamples, readSample } from '../testing/samples';
import { checkCommand } from './check';
import { formatCommand } from './command';
import { parseCommand } from './parse';

const found = (text) =>
  checkCommand(text).map(({ kind, severity, range }) => [kind, severity, text.slice(range.from, range.to)]);

describe('checkCommand', () => {
  it.each([
    ['QYR TRAN', 'unknown-verb', 'QYR'],
    ['QRY', 'unknown-resource', 'QRY'],
    ['CRE AREA NAME(A)', 'unknown-resource', 'AREA'],
    ['QRY TRAN NAME(A', 'syntax', 'NAME('],
    ['QRY TRAN NAME(A))', 'syntax', ')'],
    ['QRY TRAN SKS1', 'stray-word', 'SKS1'],
    ['QRY TRAN NAME(A) NAME(B)', 'repeated-keyword', 'NAME(B)'],
    ['QRY TRAN NAME()', 'missing-value', 'NAME()'],
    ['QRY TRAN NAME(TOOLONG12)', 'bad-value', 'TOOLONG12'],
    ['QRY TRAN QCNT(LT,1)', 'bad-value', 'QCNT(LT,1)'],
    ['QRY TRAN QCNT(GT,0) SHOW(ALL)', 'conflict', 'SHOW(ALL)'],
    ['UPD TRAN STOP(Q)', 'missing-keyword', 'UPD TRAN'],
    ['UPD TRAN NAME(A)', 'missing-keyword', 'UPD TRAN'],
    ['UPD TRAN NMAE(A) STOP(Q)', 'unknown-keyword', 'NMAE'],
    ['UPD TRAN NAME(A) SET(CLASS(1000))', 'bad-value', '1000'],
    ['UPD TRAN NAME(A) SET(CLASS(1,2))', 'bad-value', '2'],
    ['UPD TRAN NAME(A) SET(PARLIM(40000))', 'bad-value', '40000'],
    ['UPD TRAN NAME(A) SET(CLASS(1)) STOP(Q)', 'conflict', 'STOP(Q)'],
    ['UPD TRAN NAME(A) SET(LOCK(ON) CLASS(2))', 'conflict', 'CLASS(2)'],
    ['CRE TRAN NAME(A) SET(CPRI(1))', 'unknown-keyword', 'CPRI'],
    ['CRE TRAN NAME(A) SET(FP(E) RESP(N))', 'attribute-conflict', 'RESP(N)'],
    ['CRE PGM NAME(A) SET(LANG(JAVA) GPSB(N) DOPT(N))', 'attribute-conflict', 'GPSB(N)'],
    ['CRE PGM NAME(A) SET(LANG(PLI) GPSB(N) DOPT(Y))', 'attribute-conflict', 'GPSB(N)'],
    ['UPD TRAN NAME(A) SET(EDITRTN(1X))', 'bad-value', '1X'],
    ['QUE TRAN NAME(A*)', 'bad-value', 'A*'],
    ['UPD DB NAME(A) SET(ACCTYPE(READ))', 'conflict', 'ACCTYPE(READ)'],
    ['INIT OLC PHASE(PREPARE)', 'conflict', 'PHASE(PREPARE)'],
    ['UPD IMSCON NAME(1) START(COMM)', 'missing-keyword', 'UPD IMSCON'],
  ])('%s has an error', (text, kind, culprit) => expect(found(text)).toEqual([[kind, 'error', culprit]]));

  it.each([
    ['UPD TRAN NAME(A) START(Q) STOP(Q)', 'conflict', 'STOP(Q)'],
    ['CRE TRAN NAME(A) SET(WFI(Y) CMTMODE(MULT))', 'attribute-conflict', 'CMTMODE(MULT)'],
    ['QRY STRUCTURE FOO(X)', 'unknown-keyword', 'FOO'],
    ['QRY MSLINK SHOW(OTHER)', 'bad-value', 'OTHER'],
    ['QRY TRAN SHOW(WORK,CLASS)', 'conflict', 'WORK'],
    ['UPD OLREORG NAME(A) OPTION(REL,NOREL)', 'conflict', 'OPTION(REL,NOREL)'],
    ['UPD IMSCON TYPE(PORT) NAME(1) SET(KEEPAV(9999999))', 'bad-value', '9999999'],
    ['CRE RTC NAME(A) SET(OTHER(Y))', 'unknown-keyword', 'OTHER'],
    ['/DIS TRNA A', 'unknown-resource', 'TRNA'],
    ['/STO TRAN NAME(A)', 'syntax', 'NAME'],
    ['/STO TRAN', 'missing-value', 'TRAN'],
  ])('%s rests on an unconfirmed fact, so it only warns', (text, kind, culprit) =>
    expect(found(text)).toEqual([[kind, 'warning', culprit]]),
  );

  it.each([
    'QRY LTERM NAME(A) SHOW(X)',
    'UPD IMSCON TYPE(MSC) NAME(A) STOP(COMM)',
    'CRE PGM NAME(A) SET(LANG(JAVA) GPSB(N) DOPT(Y))',
    'UPD PGM NAME(A) SET(LANG(JAVA) GPSB(N))',
    'QRY OLC LIBRARY(OLCSTAT) SHOW(RSCLIST)',
    'QRY MSLINK SHOW(AFFIN,BACKUP,DEFN)',
    'QRY AREA SHOW(ADS)',
    '/DIS POOL ALL',
    '/DIS TRACE ALL',
    '/CHE',
    '/STA DB A NODBALLOC',
  ])('leaves %s alone', (text) => expect(checkCommand(text)).toEqual([]));

  it('suggests what was meant', () => {
    expect(checkCommand('QRY TRN')[0]).toMatchObject({ remedy: 'TRN: did you mean TRAN?', replacement: 'TRAN' });
    expect(checkCommand('QRY TRAN STATUS(LOCK)')[0].replacement).toBe('LCK');
  });
});

describeWithSamples('published commands', () => {
  it('pass in any case, spacing and form of the verb', () => {
    const lines = readSample('commands.txt')
      .toString()
      .split('\n')
      .filter((line) => line.trim() && !line.startsWith('#'));
    expect(lines.length).toBeGreaterThan(130);
    for (const line of lines) {
      const short = formatCommand(parseCommand(line).command);
      const spaced = `  ${line.replaceAll(' ', '   ').replaceAll('(', ' ( ').replaceAll(')', ' ) ')}`;
      const long = short.replace(
        /^\w+/,
        (verb) => ({ QRY: 'QUERY', UPD: 'UPDATE', CRE: 'CREATE', DEL: 'DELETE', QUE: 'QUEUE' })[verb],
      );
      for (const text of [line, line.toLowerCase(), short, long, spaced, `/${line}`])
        expect([text, checkCommand(text)]).toEqual([text, []]);
    }
  });
});

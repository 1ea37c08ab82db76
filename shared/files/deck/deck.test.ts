import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeWithSamples, readSample } from '../../testing/samples';
import { deckText } from '../open-file';
import { asFixedRecords, disguises } from '../testing/open';
import { checkDeck } from './check-deck';
import { readDeck } from './read-deck';
import { writeDeck } from './write-deck';
import { writeJob } from './write-job';

const routed = (text) => readDeck(text).commands.map(({ text, members }) => ({ text, members }));
const texts = (text) => routed(text).map((command) => command.text);
const numbered = (text, prefix = '') =>
  text
    .trimEnd()
    .split('\n')
    .map((line, index) => line.padEnd(72) + prefix + String(index * 10).padStart(8 - prefix.length, '0'))
    .join('\n');

describeWithSamples('the published decks', () => {
  const sample = (name) => readSample(`spoc/sysin-${name}.txt`).toString();

  it('joins continuations and drops comments', () => {
    expect(texts(sample('continuation-comment'))).toEqual([
      'QRY IMSPLEX SHOW(JOB,TYPE,   STATUS)',
      'QRY TRAN NAME(INV1*) SHOW(ALL)',
    ]);
    expect(texts(sample('type1-cold-start'))).toEqual(['/NRE CHECKPOINT 0 FMT ALL.']);
    expect(texts(sample('delete-resources'))).toHaveLength(30);
  });

  const forms = {
    ...disguises,
    numbered,
    'named numbers': (text) => numbered(text, 'CMD'),
    'fixed records': (text) => asFixedRecords(numbered(text), 80),
  };
  it.each(Object.keys(forms))('reads the same with %s', (name) => {
    const clean = sample('create-resources');
    expect(texts(deckText(Buffer.from(forms[name](clean))))).toEqual(texts(clean));
  });
});

describe('reading', () => {
  it('knows both marks and every kind of comment', () => {
    const deck =
      '# note +\n/* ROUTE=IMS3 is in the PARM, over\n lines */\nQRY TRAN -\n  NAME(A,+ /* why */\n* note\n    B)\n/*\n';
    expect(readDeck(deck)).toMatchObject({
      commands: [{ text: 'QRY TRAN   NAME(A,B)', line: 4, lastLine: 7 }],
      problems: [],
    });
  });

  it('takes only the SYSIN of Batch SPOC steps, with their routes', () => {
    const deck = readDeck(
      [
        "//J JOB (1),'A B'",
        '//CLEAN EXEC PGM=IDCAMS',
        '//SYSIN DD *',
        ' DELETE MY.DATA',
        '//SPOC EXEC PGM=CSLUSPOC,  a comment',
        "//  PARM=('IMSPLEX=PLEX1,ROUTE=(IMS2,IMS3),WAIT=30')",
        '//SYSIN DD *',
        ' QRY TRAN',
        ' QRY PGM /* ROUTE(SYS3) */',
        '/*EOF',
      ].join('\n'),
    );
    expect(deck).toMatchObject({
      commands: [{ text: 'QRY TRAN', members: ['IMS2', 'IMS3'], plex: 'PLEX1' }, { members: ['SYS3'] }],
      problems: [],
      notes: [expect.stringContaining('line 2')],
    });
  });

  it.each([
    ['QRY TRAN +', 'nothing follows'],
    ['QRY TRAN /* oops\nQRY PGM', 'never ends'],
    ['/STO TRAN A /* ROUTE(IMS2 */', 'cannot be read'],
    ['/STO TRAN A /* ROUTE=IMS2 */', 'cannot be read'],
    ['/STO TRAN A /* route IMS2 */', 'cannot be read'],
    ['/STO TRAN A\n /* ROUTE(IMS2) */', 'belongs to no command'],
    ['QRY TRAN NAME(+\n*) +\nSHOW(ALL)', 'comment or a wildcard'],
    ['QRY TRAN\n/*\n/STO TRAN A', 'ends the deck'],
    [`${numbered('QRY TRAN')}\n/STO TRAN A      00000020`, 'sequence number'],
    ['//S EXEC PGM=CSLUSPOC,PARM=(ROUTE=&R)\n//SYSIN DD *\n/STO TRAN A', 'names no members'],
    ['//S EXEC PGM=CSLUSPOC\n//SYSIN DD DSN=A.B', 'in a data set'],
    ['//SYSIN DD *\nQRY TRAN\n/* note */\nQRY PGM', 'outside SYSIN'],
  ])('finds the fault in %j', (deck, message) => expect(readDeck(deck).problems[0].message).toContain(message));

  it('maps a problem back through continuations', () => {
    expect(checkDeck(readDeck('\n QRY TRAN /* x */ NAME(A) +\n      SHOW(CLAS)'))).toMatchObject([
      { line: 3, column: 12, end: { line: 3, column: 16 }, remedy: expect.stringContaining('CLASS') },
    ]);
  });
});

describe('writing', () => {
  const word = fc.constantFrom('NAME(', 'A*', ')', ',', ' ', '/', '+', '-', '00000010', 'X'.repeat(70), ' '.repeat(75));
  const text = fc.array(word, { maxLength: 40 }).map((words) => `/STO ${words.join('')})`);
  const members = (maxLength) => fc.uniqueArray(fc.stringMatching(/^[A-Z#$@]{1,8}$/), { maxLength });
  const widest = (deck) => Math.max(...deck.split('\n').map((line) => line.length));

  it('reads back the same commands and routes, within 72 columns', () => {
    const commands = fc.array(fc.record({ text, members: fc.option(members(20), { nil: undefined }) }));
    fc.assert(
      fc.property(commands, fc.string({ size: 'large' }), (given, comment) => {
        const deck = writeDeck([{ comment }, ...given]);
        expect([routed(deck), readDeck(deck).problems]).toEqual([given, []]);
        expect(widest(deck)).toBeLessThanOrEqual(72);
      }),
      { numRuns: 300 },
    );
  });

  it('exports a job that keeps order and routes', () => {
    fc.assert(
      fc.property(fc.array(fc.record({ text, members: members(7) })), (given) => {
        const job = writeJob(given, { plex: 'CSLPLEX1', members: [], waitSeconds: 300 });
        const expected = given.map(({ text, members }) => ({
          text,
          members: members.length > 0 ? [...members].sort() : undefined,
        }));
        expect([routed(job), readDeck(job).problems]).toEqual([expected, []]);
        expect(widest(job)).toBeLessThanOrEqual(72);
      }),
    );
  });

  it('starts a step only where the route changes', () => {
    const job = writeJob([{ text: 'A' }, { text: 'B', members: ['IMS2'] }, { text: 'C', members: [] }], {
      plex: 'PLEX1',
      members: ['IMS2'],
      waitSeconds: 30,
    });
    expect(job.match(/PARM=.*/g)).toEqual(["PARM='IMSPLEX=PLEX1,ROUTE=IMS2,WAIT=30'", "PARM='IMSPLEX=PLEX1,WAIT=30'"]);
  });

  it('refuses a command that a deck would change', () => {
    expect(() => writeDeck([{ text: 'QUE TRAN NAME(A) DATA(/* x */)' }])).toThrow('cannot hold');
  });
});

import { describe, expect, it } from 'vitest';
import { readDeck } from '../files/deck/read-deck';
import { resultWith } from '../results/testing/tables';
import { compare } from './compare';
import { cureDeck, cureFor, prescribe } from './cure';
import { matchMembers } from './match-members';
import { compared, trans } from './testing/sides';

const lines = ({ commands }) => commands.map(({ command, members }) => `${members} ${command}`);
const cureOf = (comparison, { model = 0, target = 1, deletes = true, entries } = {}) =>
  cureFor([prescribe(comparison, { model, target }, entries)], { deletes });

describe('from a comparison', () => {
  const left = trans(['A|IMS1|0|1|', 'B|IMS1|0|1|', 'C|IMS1|0|1|STOQ']);
  const right = trans(['A|TST1|0|2|', 'B|TST1|0|2|', 'C|TST1|0|01|', 'D|TST1|0|1|']);
  const paired = compared(left, right, { pairs: [[], [['IMS1', 'TST1']]] });

  it('routes to the real members of the target, and deletes only on request', () => {
    expect(lines(cureOf(paired))).toEqual([
      'TST1 UPD TRAN NAME(A,B) SET(CLASS(1))',
      'TST1 DEL TRAN NAME(D)',
      'TST1 UPD TRAN NAME(C) STOP(Q)',
    ]);
    const cautious = cureOf(paired, { deletes: false });
    expect(lines(cautious).join()).not.toContain('DEL');
    expect(cautious.leftovers.map(({ what }) => what)).toEqual(['TRAN D on TST1']);
  });

  it('works the other way, and on chosen rows only', () => {
    expect(lines(cureOf(paired, { model: 1, target: 0, entries: Uint32Array.of(1) }))).toEqual([
      'IMS1 UPD TRAN NAME(B) SET(CLASS(2))',
    ]);
  });

  it('sets one member like another', () => {
    const result = trans(['A|IMS1|0|1|', 'A|IMS2|0|2|']);
    const comparison = compare(['IMS1', 'IMS2'].map((member) => ({ label: member, result, member })));
    expect(lines(cureOf(comparison))).toEqual(['IMS2 UPD TRAN NAME(A) SET(CLASS(1))']);
  });

  const two = ['A|IMS1|0|1|', 'B|IMS1|0|1|'];
  const stopped = { input: 'QRY TRAN STATUS(STOQ)' };
  const programsOf = (...rows) => resultWith('DB MBR CC PGM', rows, { input: 'QRY DB NAME(*) SHOW(PGM)' });
  it.each([
    ['a cut', trans(two.slice(0, 1), { whole: false }), trans(two)],
    ['a filter on both sides', trans(two.slice(0, 1), stopped), trans(two, stopped)],
    ['other names', trans(two.slice(0, 1), { input: 'QRY TRAN NAME(A,B)' }), trans(two)],
    ['a file without a command', trans(two.slice(0, 1), { input: '' }), trans(two)],
    ['a duplicate row', trans(two), trans([...two, two[1]])],
    ['a row for each program', programsOf('D|IMS1|0|P1'), programsOf('D|IMS1|0|P1', 'D|IMS1|0|P2')],
    ['other keys', trans(two.slice(0, 1)), trans(two), { keys: ['TRAN'] }],
  ])('never creates or deletes on the strength of %s', (_, fewer, more, options) => {
    for (const direction of [{}, { model: 1, target: 0 }]) {
      const comparison = compared(fewer, more, options);
      expect(prescribe(comparison, { model: 0, target: 1, ...direction }).wishes).toEqual([]);
      expect(cureOf(comparison, direction).leftovers).toHaveLength(1);
    }
  });

  it('keeps names and values from a file out of the commands', () => {
    const rows = (value) => [
      `A*|IMS1|0|${value}|`,
      `B|IMS1|0|${value}) STOP(Q|`,
      `C\n DEL TRAN NAME(*)|IMS1|0|${value}|`,
    ];
    const cure = cureOf(compared(trans(rows(1)), trans(rows(2))));
    expect(cure.leftovers).toHaveLength(3);
    expect(readDeck(cureDeck(cure, 'x\n DEL TRAN NAME(*)'))).toMatchObject({ commands: [], problems: [] });
  });
});

describe('matching the other members', () => {
  const match = (rows, chosen, parts) => cureFor([...matchMembers(trans(rows, parts), chosen)], { deletes: true });
  const odd = ['A|IMS1|0|2|', 'A|IMS2|0|7|STOSCHD', 'A|IMS3|0|2|'];
  const mended = ['IMS2 UPD TRAN NAME(A) SET(CLASS(2))', 'IMS2 UPD TRAN NAME(A) START(SCHD)'];

  it('changes only the odd member, and only if its row is chosen', () => {
    expect(lines(match(odd, [1]))).toEqual(mended);
    expect(lines(match(odd, [0, 1, 2]))).toEqual(mended);
    expect(match(odd, [0, 2])).toEqual({ commands: [], leftovers: [] });
  });

  it('never swaps two members, and follows the one that is not chosen', () => {
    const pair = ['A|IMS1|0|1|', 'A|IMS2|0|2|'];
    expect(lines(match(pair, [0]))).toEqual(['IMS1 UPD TRAN NAME(A) SET(CLASS(2))']);
    expect(match(pair, [0, 1])).toMatchObject({ commands: [], leftovers: [{ what: 'TRAN A: LCLS' }] });
  });

  it('wishes away what only one of three has, unless the query picks by state', () => {
    const rows = [...odd, 'B|IMS1|0|1|'];
    expect(lines(match(rows, [3]))).toEqual(['IMS1 DEL TRAN NAME(B)']);
    expect(lines(match(rows, [3], { input: 'QRY TRAN CLASS(1,2,7)' }))).toEqual([]);
  });
});

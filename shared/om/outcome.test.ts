import { describe, expect, it } from 'vitest';
import { columnHeader, tableFromRows } from '../results/table';
import { attendanceOf } from './members';
import { outcomeOf } from './outcome';
import { noReply } from './reply';
import { troubleIn } from './trouble';

const columns = ['TRAN', 'MBR', 'CC'].map((id) => columnHeader(id));

/** Rows are `name member cc`, errors `member rc rsn`, codes `rc rsn`. */
function reply(input, codes, rows = [], errors = [], more = {}) {
  const [rc, rsn] = codes.split(' ');
  const [verb, keyword] = input.split(' ');
  const cells = rows.map((row) => row.split(' '));
  return {
    ...noReply,
    ...{ whole: true, master: 'A', input, verb, keyword, rc, rsn, table: tableFromRows(columns, cells) },
    errors: errors.map((error) => error.split(' ')).map(([member, rc, rsn]) => ({ member, rc, rsn, text: '' })),
    ...more,
  };
}

const QRY = 'QRY TRAN NAME(X)';
const UPD = 'UPD TRAN NAME(X) STOP(Q)';
const UPD_ALL = 'UPD TRAN NAME(*) STOP(Q)';
const OK = '00000000 00000000';
const SOME = '0200000C 00003000';
const TIMEOUT = '02000004 00001000';
const NOTHING = '00000004 00001010';
const NOT_FOUND = '0000000C 00003004';

describe('type-2 outcomes', () => {
  it.each([
    ['ok', 'all rows good', reply(QRY, OK, ['X A 0', 'X B 0'])],
    ['ok', 'a change without rows', reply(UPD_ALL, OK)],
    ['warning', 'an empty query', reply(QRY, OK)],
    ['warning', 'nothing matched', reply(QRY, '02000004 00001014', [], [`A ${NOTHING}`])],
    ['warning', 'nothing matched, which OM calls failed', reply(QRY, '0200000C 3004', [], [`A ${NOTHING}`])],
    ['warning', 'one member matched nothing', reply(QRY, SOME, ['X A 0'], [`B ${NOTHING}`])],
    ['warning', 'a pattern matched nothing', reply(QRY, SOME, ['X* A 10'], [`A ${NOT_FOUND}`])],
    ['warning', 'a member left it to the master', reply(UPD, '02000004 1008', ['X A 0'], ['B 02000004 1008'])],
    ['warning', 'acceptable OLC codes', reply('INIT OLC', '02000004 1014', ['- A 0', '- A B2'], ['A 4 100C'])],
    ['partial', 'a bad row under a zero return code', reply(UPD, OK, ['X A 0', 'X B 10'])],
    ['partial', 'a bad member under a zero return code', reply(UPD, OK, ['X A 0'], ['B 00000014 5004'])],
    ['partial', 'a timeout that names nobody', reply(QRY, TIMEOUT, ['X A 0'])],
    ['partial', 'an OM warning for a member, reason unknown', reply(QRY, OK, ['X A 0'], ['B 02000004 1FFF'])],
    ['partial', 'failures only are listed', reply(UPD_ALL, SOME, ['X A 87'], [`A ${NOT_FOUND}`])],
    ['partial', 'the master worked in silence', reply(UPD_ALL, SOME, [], ['B 02000010 4008'])],
    ['partial', 'an error code over good rows', reply(QRY, '02000014 5000', ['X A 0'])],
    ['failed', 'a name that does not exist', reply(QRY, SOME, ['X A 10'], [`A ${NOT_FOUND}`])],
    ['failed', 'a change to a pattern that matches nothing', reply(UPD, SOME, ['X* A 10'], [`A ${NOT_FOUND}`])],
    ['failed', 'bad syntax', reply(UPD, '02000008 2028')],
    ['failed', 'an unknown member', reply(UPD, '02000010 4008', [], ['Z 02000010 4008'])],
    ['failed', 'the input exit refused', reply(UPD, '02000004 1004')],
    ['failed', 'nobody was the master', reply(UPD, '02000004 1008', [], ['A 02000004 1008'])],
    ['failed', 'a security refusal', reply(UPD, OK, [], [], { refusal: {} })],
    ['unknown', 'nobody answered in time', reply(UPD, TIMEOUT, [], [`A ${TIMEOUT}`])],
    ['incomplete', 'cut off', reply(QRY, OK, ['X A 0'], [], { whole: false })],
    ['incomplete', 'a return code that is none', reply(QRY, 'OOPS 0', ['X A 0'])],
  ])('%s: %s', (outcome, _, given) => expect(outcomeOf(given)).toBe(outcome));
});

describe('type-1 outcomes under a zero return code', () => {
  const done = 'DFS058I 10:00:00 STOP COMMAND COMPLETED';
  it.each([
    ['ok', '/STO TRAN X', [done]],
    ['ok', '/DIS TRAN X', ['TRAN     CLS', 'DFSX      1', '*26060/091500*']],
    ['ok', '/STA DB X', ['DFS0488I STA COMMAND COMPLETED. DBN= X RC= 0']],
    ['warning', '/DIS TRAN Z*', ['Z*       GENERIC RESOURCES NOT FOUND']],
    ['warning', '/STO TRAN X', ['DFS9999I SOMETHING NEW']],
    ['partial', '/STO TRAN X Y', [`${done} EXCEPT TRAN Y`]],
    ['partial', '/DIS TRAN X Y', ['X    1', 'Y        IS INVALID']],
    ['partial', '/DBR DB X Y', [0, 12].map((rc) => `DFS0488I DBR COMMAND COMPLETED. DBN= X RC= ${rc}`)],
    ['failed', '/ASS TRAN X TO CLASS 5', [`${done} EXCEPT TRAN X`]],
    ['failed', '/DIS TRAN X', ['TRAN     CLS', 'X        IS INVALID']],
    ['failed', '/STO', ['DFS107 REQUIRED KEYWORD NOT PRESENT']],
  ])('%s: %s %j', (outcome, input, lines) => {
    expect(outcomeOf(reply(input, OK, [], [], { messages: [{ member: 'A', lines }] }))).toBe(outcome);
  });
});

describe('attendance', () => {
  it('counts "nothing matched" as an answer, and a failure as none', () => {
    const errors = [`B ${NOTHING}`, 'C 02000010 4008', `D ${NOT_FOUND}`, 'E 02000004 1008', 'F 00000014 5004'];
    expect(attendanceOf(reply(QRY, SOME, ['X A 0', 'X D 10', 'X F 0'], errors))).toEqual({
      answered: ['A', 'B', 'D'],
      unanswered: ['C', 'F'],
    });
  });

  it('names a routed member that a timeout left out', () => {
    expect(attendanceOf(reply(QRY, TIMEOUT, ['X A 0']), ['A', 'B']).unanswered).toEqual(['B']);
  });
});

it.each([
  ['', reply(QRY, OK, ['X A 0'])],
  ['B: CC 10 No resource has this name.', reply(QRY, SOME, ['X A 0', 'X B 10'], [`B ${NOT_FOUND}`])],
  ['A: DFS108 BAD', reply('/STO', OK, [], [], { messages: [{ member: 'A', lines: ['x', ' DFS108 BAD'] }] })],
  ['Return code 02000008, reason 2028', reply(UPD, '02000008 2028')],
])('names the trouble as %j', (text, given) => expect(troubleIn(given)).toBe(text));

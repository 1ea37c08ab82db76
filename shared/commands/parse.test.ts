import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { profileOf } from './authority';
import { checkCommand } from './check';
import { formatCommand, keyword, nestedKeyword } from './command';
import { completionsAt } from './complete';
import { hoverAt } from './hover';
import { parseCommand } from './parse';
import { tokensOf } from './tokens';

const canonical = (text) => formatCommand(parseCommand(text).command);

describe('parseCommand', () => {
  it.each([
    'update tran name(a,b) set(class(7) npri(2))',
    ' /UPD  TRAN NAME( A , B ),SET (CLASS(7), NPRI (2) ) ',
    'UPD TRAN NAME=(A B) SET(CLASS=7,NPRI=2)',
    'UPD TRAN NAME(A,B)SET(CLASS(7)NPRI(2))',
  ])('reads %j', (text) => expect(canonical(text)).toBe('UPD TRAN NAME(A,B) SET(CLASS(7) NPRI(2))'));

  it('keeps free text as typed', () => {
    expect(canonical('que tran name(a) data( Pay "x", (y)=1 )')).toBe('QUE TRAN NAME(A) DATA( Pay "x", (y)=1 )');
  });

  it.each([
    ['/DIS ACT', 'DIS', 'ACT', []],
    ['display active region', 'DIS', 'ACT', ['REGION']],
    ['/sta database a, b access=up. a comment', 'STA', 'DB', ['A', 'B', 'ACCESS', 'UP']],
    ['/PSTO TRAN A', 'PST', 'TRAN', ['A']],
    ['/CHE.', 'CHE', '', []],
    ['/DELETE PASSWORD X', 'DEL', 'PASSWORD', ['X']],
  ])('reads %j as type-1', (text, verb, first, operands) => {
    expect(parseCommand(text)).toEqual({ kind: 'type-1', verb, keyword: first, operands });
  });

  it.each(['/INITIATE', '/INI', 'INIT'])('reads %s OLREORG as the type-2 command', (verb) => {
    expect(canonical(`${verb} OLREORG NAME(P1)`)).toBe('INIT OLREORG NAME(P1)');
  });

  it('reads back any command that it formats', () => {
    const word = fc.stringMatching(/^[A-Z0-9#$@*%-]{1,8}$/).filter((text) => text !== 'DATA');
    const flat = fc.tuple(word, fc.array(word, { maxLength: 3 })).map(([name, values]) => keyword(name, ...values));
    const nested = fc.tuple(word, fc.array(flat, { maxLength: 3 })).map(([name, inner]) => nestedKeyword(name, inner));
    const command = fc.record({
      verb: fc.constantFrom('QRY', 'UPD', 'CRE', 'INIT'),
      resource: word,
      keywords: fc.array(fc.oneof(flat, nested)),
    });
    fc.assert(
      fc.property(
        command,
        (given) => void expect(parseCommand(formatCommand(given))).toEqual({ kind: 'type-2', command: given }),
      ),
    );
  });

  it('refuses a text past the limit, and survives deep nesting', () => {
    expect(parseCommand(`QRY TRAN NAME(${'A,'.repeat(40_000)})`).problem.message).toMatch(/limit is 65536/);
    expect(parseCommand(`QRY TRAN ${'A('.repeat(30_000)}`).kind).toBe('invalid');
  });

  it('gives ranges inside the text, however broken it is', () => {
    const piece = fc.constantFrom(
      'QRY ',
      'UPD ',
      '/DIS ',
      'TRAN ',
      'IMSCON ',
      'NAME',
      'SET',
      'DATA',
      'TYPE',
      '(',
      ')',
      '=',
      ',',
      ' ',
      '.',
      'ß',
      'a',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 12 }), fc.nat(), (pieces, seed) => {
        const text = pieces.join('');
        const at = seed % (text.length + 1);
        const ranges = [...checkCommand(text), completionsAt(text, at), hoverAt(text, at)].flatMap(
          (each) => each?.range ?? [],
        );
        return [...ranges, ...tokensOf(text)].every(({ from, to }) => from >= 0 && from <= to && to <= text.length);
      }),
      { numRuns: 1000 },
    );
  });
});

it.each([
  ['query tran name(a)', 'IMS.CSLPLEX1.QRY.TRAN', 'READ'],
  ['INITIATE OLC PHASE(COMMIT)', 'IMS.CSLPLEX1.INIT.OLC', 'UPDATE'],
  ['/START DATABASE X', 'IMS.CSLPLEX1.STA.DB', 'UPDATE'],
  ['/CHE', 'IMS.CSLPLEX1.CHE', 'UPDATE'],
])('%s needs %s', (text, profile, access) => expect(profileOf(text, 'PLEX1')).toEqual({ profile, access }));

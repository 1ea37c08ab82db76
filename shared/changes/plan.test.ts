import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { valuesOf } from '../commands/command';
import { parseCommand } from '../commands/parse';
import { planChanges } from './plan';

const wish = (type, name, member, now, wanted) => ({ type, name, member, now, wanted });
const texts = (wishes, options?) =>
  planChanges(wishes, options).commands.map(({ command, members }) => `${members} ${command}`);
const reclass = (name, member, to = '7') => wish('TRAN', name, member, { LCLS: '1' }, { LCLS: to });
const one = (type, now, wanted) =>
  texts([wish(type, 'A', 'M', now, wanted)]).map((text) => text.replace(/.*NAME\(A\) ?/, ''));

describe('a plan', () => {
  it('batches names and routes each command to exactly its members', () => {
    expect(
      texts([reclass('A', 'M1'), reclass('A', 'M2'), reclass('B', 'M1'), reclass('B', 'M2'), reclass('C', 'M2')]),
    ).toEqual(['M1,M2 UPD TRAN NAME(A,B) SET(CLASS(7))', 'M2 UPD TRAN NAME(C) SET(CLASS(7))']);
  });

  it('reaches every wanted cell once, and no other, within the length limit', () => {
    const pair = fc.tuple(fc.integer({ min: 1, max: 30 }), fc.constantFrom('M1', 'M2', 'M3'));
    fc.assert(
      fc.property(fc.uniqueArray(pair, { selector: String, maxLength: 40, size: 'max' }), (pairs) => {
        const { commands } = planChanges(
          pairs.map(([name, member]) => reclass(`T${name}`, member)),
          { longestCommand: 50 },
        );
        const reached = commands.flatMap(({ command, members }) =>
          valuesOf(parseCommand(command).command, 'NAME').flatMap((name) =>
            members.map((member) => `${name} ${member}`),
          ),
        );
        const wanted = pairs.map(([name, member]) => `T${name} ${member}`).sort();
        expect(reached.sort()).toEqual(wanted);
        expect(commands.flatMap(({ cells }) => cells.map(({ name, member }) => `${name} ${member}`)).sort()).toEqual(
          wanted,
        );
        expect(commands.filter(({ command }) => command.length > 50)).toEqual([]);
      }),
    );
  });

  it.each([
    ['TRAN', { LNP: '1', LCP: '1' }, { LNP: '5', LCP: '5' }, ['SET(NPRI(5))']],
    ['TRAN', { LNP: '1', LCP: '1' }, { LNP: '5', LCP: '1' }, ['SET(NPRI(5) CPRI(1))']],
    ['TRAN', { CONV: 'Y', SPASZ: '80' }, { CONV: 'N', SPASZ: '' }, ['SET(CONV(N))']],
    ['TRAN', { LSTT: 'STOQ' }, { LSTT: 'STOSCHD,LCK' }, ['START(Q)', 'STOP(SCHD)', 'SET(LOCK(ON))']],
    ['TRAN', { LSTT: 'STOQ' }, { LSTT: 'STOSCHD' }, ['START(Q) STOP(SCHD)']],
    ['PGM', { DOPT: 'Y', LSTT: '' }, { DOPT: 'N' }, ['STOP(SCHD)', 'SET(DOPT(N))', 'START(SCHD)']],
    ['PGM', { DOPT: 'Y', LSTT: 'STOSCHD' }, { DOPT: 'N' }, ['SET(DOPT(N))']],
    ['PGM', { DOPT: 'Y' }, { DOPT: 'N' }, []],
    ['DB', { LACC: 'UPD', LSTT: 'STOSCHD' }, { LACC: 'READ' }, ['START(ACCESS) SET(ACCTYPE(READ))', 'STOP(SCHD)']],
    ['DBDESC', { LACC: 'UPD', RSDNT: 'N' }, { LACC: 'READ', RSDNT: 'Y' }, ['SET(ACCTYPE(READ))', 'SET(RESIDENT(Y))']],
  ])('takes a %s from %j to %j', (type, now, wanted, expected) => {
    expect(one(type, now, wanted)).toEqual(expected);
  });

  it('deletes only on request, users first', () => {
    const surplus = ['DB', 'PGM', 'TRAN'].map((type) => wish(type, 'A', 'M', { LSTT: '' }, undefined));
    expect(planChanges(surplus)).toMatchObject({
      commands: [],
      unmendable: Array(3).fill({ kind: 'delete-not-requested' }),
    });
    expect(texts(surplus, { deletes: true })).toEqual([
      'M UPD DB NAME(A) STOP(ACCESS)',
      'M DEL TRAN NAME(A)',
      'M DEL PGM NAME(A)',
      'M DEL DB NAME(A)',
    ]);
  });

  it.each([
    [reclass('A*', 'M'), 'bad-value'],
    [reclass('A,B', 'M'), 'bad-value'],
    [reclass('', 'M'), 'bad-value'],
    [reclass('A', '*'), 'bad-value'],
    [reclass('A', ''), 'bad-value'],
    [reclass('A', 'M', '7)) STOP(Q'), 'bad-value'],
    [reclass('A', 'M', '1000'), 'bad-value'],
    [wish('TRAN', 'A', 'M', { PSB: 'P' }, { PSB: 'P%' }), 'bad-value'],
    [wish('TRAN', 'A', 'M', { FP: 'N', RSP: 'N' }, { FP: 'P' }), 'conflict'],
    [wish('TRAN', 'A', 'M', { LQ: '1' }, { LQ: '0' }), 'not-settable'],
    [wish('TRAN', 'A', 'M', { LSTT: '' }, { LSTT: 'Q) STOP(SCHD' }), 'not-settable'],
    [wish('TRAN', 'A', 'M', undefined, { LCLS: '1' }), 'too-little-known'],
    [wish('THING', 'A', 'M', {}, {}), 'not-settable'],
  ])('makes no command of %j', (untrusted, kind) => {
    expect(planChanges([untrusted])).toMatchObject({ commands: [], unmendable: [{ kind }] });
  });
});

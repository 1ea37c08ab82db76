import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { commandSpecById, commandSpecs, findResource } from '../catalogue';
import { choicesFrom, initialChoices, problemsOf, textFrom, toggled, withChoice } from './choices';
import { samplesOf } from '../testing/valid-choices';
import { targetsOf } from './rows';
import { fieldsOf, stepsOf } from './steps';

const query = commandSpecById('QRY TRAN');
const update = commandSpecById('UPD TRAN');

it.each(commandSpecs)('each field of $id changes the command, which reads back as the same choices', (spec) => {
  const start = initialChoices(spec);
  expect(stepsOf(spec).flatMap(({ fields }) => fields)).toHaveLength(fieldsOf(spec).length);
  for (const field of fieldsOf(spec)) {
    const texts = ['', ...samplesOf(field)].map((value) => textFrom(spec, { ...start, [field.id]: value }));
    expect(new Set(texts).size).toBe(texts.length);
    for (const value of samplesOf(field)) {
      const choices = { ...start, [field.id]: value };
      expect(choicesFrom(textFrom(spec, choices))).toEqual({ kind: 'choices', spec, choices });
    }
  }
});

it('lays out steps, or one dialog for a simple command', () => {
  expect(stepsOf(query).map(({ title }) => title)).toEqual(['Name', 'Select', 'Status', 'Show']);
  expect(stepsOf(commandSpecById('DEL TRAN'))).toHaveLength(1);
});

it('lets a query finish at once, and never a change', () => {
  for (const spec of commandSpecs.filter(({ keywords }) => keywords.length > 0)) {
    expect([spec.id, problemsOf(spec, initialChoices(spec)).length > 0]).toEqual([spec.id, spec.effect === 'change']);
  }
});

it('ties a problem to its field', () => {
  expect(problemsOf(update, {})[0].fieldId).toBe('NAME');
  expect(problemsOf(update, { NAME: 'A' })[0].fieldId).toBe('START');
  expect(problemsOf(update, { NAME: 'A', 'SET.NPRI': '1', 'SET.CLASS': '0' })[0].fieldId).toBe('SET.CLASS');
});

it('refuses text that would add keywords', () => {
  expect(problemsOf(update, { NAME: 'A) STOP(Q' })).toMatchObject([{ kind: 'syntax', fieldId: 'NAME' }]);
  expect(problemsOf(commandSpecById('QUE TRAN'), { NAME: 'A', DATA: 'x) OPTION(ENQ' })).toMatchObject([
    { fieldId: 'DATA' },
  ]);
});

it('lets SHOW(ALL) give way', () => {
  const show = fieldsOf(query).find(({ id }) => id === 'SHOW');
  expect(textFrom(query, withChoice(query, initialChoices(query), 'QCNT', 'GT,0'))).toBe('QRY TRAN NAME(*) QCNT(GT,0)');
  expect(toggled(query, show, { SHOW: 'ALL' }, 'CLASS')).toBe('CLASS');
  expect(toggled(query, show, { SHOW: 'ALL' }, 'LOCAL')).toBe('ALL,LOCAL');
  expect(toggled(query, show, { SHOW: 'CLASS,PGM' }, 'WORK')).toBe('WORK');
});

it.each([
  'UPD TRAN NAME(A) CLAS(1) STOP(Q)',
  'UPD TRAN NAME(A) NAME(B)',
  'UPD TRAN NAME(A) STOP(ALL)',
  '/DIS ACT',
  'QRY LTERM',
])('will not open %s, since part of it would be lost', (text) => expect(choicesFrom(text).kind).toBe('refused'));

describe('targetsOf', () => {
  it('covers exactly the chosen rows', () => {
    const row = fc.record({
      TRAN: fc.constantFrom('A', 'B', 'C', 'Z*'),
      MBR: fc.constantFrom('IMS2', 'IMS3', 'SYS3', ''),
    });
    fc.assert(
      fc.property(fc.array(row), (rows) => {
        const reached = targetsOf(findResource('TRAN'), update, rows).flatMap(({ choices, members }) => {
          expect(members).not.toEqual([]);
          return choices.NAME.split(',').flatMap((name) => members.map((member) => `${name} ${member}`));
        });
        const chosen = new Set(
          rows.filter(({ TRAN, MBR }) => MBR && TRAN !== 'Z*').map(({ TRAN, MBR }) => `${TRAN} ${MBR}`),
        );
        expect(reached.sort()).toEqual([...chosen].sort());
      }),
    );
  });

  it('changes a partition or an area, not its owner', () => {
    const rows = [
      { DB: 'HAL', PART: 'P1', MBR: 'IMS2' },
      { DB: 'DEDB', AREA: 'A1', MBR: 'IMS2' },
    ];
    const names = (id) => targetsOf(findResource('DB'), commandSpecById(id), rows).map(({ choices }) => choices.NAME);
    expect([names('UPD DB'), names('UPD AREA'), names('DEL DB')]).toEqual([['P1'], ['A1'], []]);
  });
});

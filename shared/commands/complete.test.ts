import { expect, it } from 'vitest';
import { completionsAt } from './complete';
import { hoverAt } from './hover';
import { nameSource } from './names';
import { fillParameters, parametersOf } from './parameters';
import { tokensOf } from './tokens';

const atBar = (ask, marked) => ask(marked.replace('|', ''), marked.indexOf('|'));

it.each([
  ['q|', 'QRY', 'TRAN'],
  ['/d|', 'DISPLAY', 'QRY'],
  ['CRE |', 'TRAN', 'AREA'],
  ['QRY TRAN NAME(A) |', 'SHOW', 'NAME'],
  ['QRY TRAN SHOW(CLASS,|', 'QCNT', 'CLASS'],
  ['UPD TRAN SET(CLASS(1) |)', 'NPRI', 'CLASS'],
  ['UPD TRAN SET(FP(|))', 'E', 'Y'],
  ['QRY IMSCON |', 'TYPE', 'SHOW'],
  ['QRY IMSCON TYPE(PORT|)', 'CLIENT', 'ALL'],
  ['/DIS |', 'OLDS', 'ALL'],
])('%s offers %s and not %s', (marked, offered, withheld) => {
  const texts = atBar(completionsAt, marked).suggestions.map(({ text }) => text);
  expect(texts).toContain(offered);
  expect(texts).not.toContain(withheld);
});

it('asks for real names where they fit', () => {
  expect(atBar(completionsAt, 'UPD TRAN NAME(A,SK|)')).toMatchObject({ namesOf: 'TRAN', range: { from: 16, to: 18 } });
  expect(atBar(completionsAt, 'UPD TRAN SET(PGM(|').namesOf).toBe('PGM');
  expect(atBar(completionsAt, '/STA DATABASE |').namesOf).toBe('DB');
  expect(atBar(completionsAt, 'CRE TRAN NAME(|').namesOf).toBeUndefined();
  expect(nameSource('IMSCON PORT')).toEqual({ command: 'QRY IMSCON TYPE(PORT) NAME(*)', column: 'PORT' });
});

it('explains the word under the pointer', () => {
  expect(atBar(hoverAt, 'UPD TRAN SET(CL|ASS(7))').lines).toContain('It takes a number from 1 to 999.');
  expect(atBar(hoverAt, 'QRY TRAN STATUS(ST|OQ)').title).toBe('STATUS(STOQ)');
  expect(atBar(hoverAt, '/CHE FRE|EZE').lines[0]).toMatch(/shuts IMS down/);
});

it('tells the parts of a command apart', () => {
  expect(tokensOf('qry tran name(a,b*)').map(({ kind }) => kind)).toEqual([
    'verb',
    'resource',
    'keyword',
    'value',
    'wildcard',
  ]);
});

it('fills parameters, but not with text that would add keywords', () => {
  const template = 'UPD TRAN NAME(&name,&Name) SET(CLASS(&class))';
  expect(parametersOf(template)).toEqual(['NAME', 'CLASS']);
  expect(fillParameters(template, { NAME: ' $A ', CLASS: '1) NPRI(0' })).toBe(
    'UPD TRAN NAME($A,$A) SET(CLASS(&class))',
  );
});

import { expect, it } from 'vitest';
import { settlingQuery } from './settling-query';

it.each([
  ['UPDATE TRAN NAME(A, B*) SET(CLASS(7))', 'QRY TRAN NAME(A,B*) SHOW(ALL)'],
  ['DEL PGM NAME(P1)', 'QRY PGM NAME(P1) SHOW(ALL)'],
  ['UPD IMSCON TYPE(PORT) NAME(9999) STOP(COMM)', 'QRY IMSCON TYPE(PORT) NAME(9999) SHOW(ALL)'],
  ['INIT OLC PHASE(COMMIT)', 'QRY MEMBER TYPE(IMS) SHOW(ALL)'],
  ['/STO TRAN A B', '/DIS TRAN A B'],
  ['DBR DB ACCOUNT NOFEOV', '/DIS DB ACCOUNT'],
  ['/ASS TRAN A TO CLASS 4', '/DIS TRAN A'],
  ['/ASS NPRI 4 TO TRAN A', '/DIS TRAN A'],
  ['/STO REGION 3', '/DIS ACT REGION'],
  ['FROB X', undefined],
])('%s is settled by %s', (change, query) => {
  expect(settlingQuery(change)).toBe(query);
});

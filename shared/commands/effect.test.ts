import fc from 'fast-check';
import { expect, it } from 'vitest';
import { commandSpecs } from './catalogue';
import { effectOf } from './effect';

it.each([
  'QRY TRAN',
  ' /query tran name(a*) show(all)\n',
  '/DIS ACT',
  'dis tran a.',
  'QRY LTERM NAME(X)',
  'QRY TRN',
  'QRY TRAN NAME(DEL)',
  'QRY TRAN NAME(A',
])('%j is a query', (text) => expect(effectOf(text)).toBe('query'));

it.each([
  '',
  'FROB TRAN',
  'QUE TRAN NAME(A)',
  'QUER TRAN',
  'QRYX TRAN',
  '/CHE',
  '/DIAGNOSE SNAP',
  '/RMLIST DBRC',
  'dıs act',
  '//DIS ACT',
  '/* QRY */ DEL TRAN NAME(A)',
  'QRY TRAN) CMD(DEL TRAN NAME(A)',
  'QRY TRAN DEL TRAN NAME(A)',
  '/DIS ACT\nSTO TRAN A',
  '/DIS ACT; STO TRAN A',
  '/DIS ACT. /STO TRAN A',
  '/DIS ACT\u0085STO TRAN A',
  'QRY TRAN\0DEL',
  'QUE TRAN NAME(A) DATA(QRY TRAN)',
])('%j is a change', (text) => expect(effectOf(text)).toBe('change'));

it('calls no text a query that begins with a change', () => {
  const changes = commandSpecs.filter(({ effect }) => effect === 'change').flatMap(({ examples }) => examples);
  fc.assert(
    fc.property(fc.constantFrom(...changes), fc.string(), (change, tail) => effectOf(change + tail) === 'change'),
  );
});

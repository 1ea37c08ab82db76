import fc from 'fast-check';
import { expect, test } from 'vitest';
import { extendColumn, packedColumn, packedValuesOf } from './packed-values';
import { columnHeader } from './table';
import { rankTexts } from './text-ranks';
import { ranksOf } from './values';

const texts = fc.oneof(
  fc.array(fc.string({ unit: 'binary' })),
  fc.array(fc.string({ unit: fc.constantFrom('\0', 'A', 'B', '\uffff'), maxLength: 6 }), { size: 'large' }),
  fc.array(fc.string({ unit: fc.constantFrom('0', '9', 'z'), minLength: 20, maxLength: 30 }), { size: 'large' }),
  fc.array(fc.string({ maxLength: 3 }).map((ending) => 'X'.repeat(23) + ending)),
);

test('texts rank as a plain sort orders them, and equal ones share a rank', () => {
  fc.assert(
    fc.property(texts, (some) => {
      const all = ['', ...some];
      const distinct = [...new Set(all)].sort();
      const { of, count } = rankTexts(all);
      expect([...of]).toEqual(all.map((text) => distinct.indexOf(text)));
      expect(count).toBe(distinct.length);
    }),
    { numRuns: 400 },
  );
});

test('packed time stamps rank as their strings would, and stay packed', () => {
  const stamps = Array.from({ length: 30_000 }, (_, at) => {
    const mixed = String((at * 7919) % 30_011).padStart(5, '0');
    return `202${at % 7}.${mixed.slice(2)} ${mixed.slice(0, 2)}:59:59.99`.slice(0, at % 1000 === 0 ? 11 : undefined);
  });
  const all = ['', ...new Set(stamps)];
  const packed = { bytes: new TextEncoder().encode(all.join('\0')), count: all.length, longest: 20 };
  const codes = Uint16Array.from(all.keys());
  const column = extendColumn(packedColumn({ ...columnHeader('TMAC'), codes }, packed), { kind: 'text' });
  const places = new Map([...all].sort().map((text, place) => [text, place]));
  expect([...ranksOf(column).of]).toEqual(all.map((text) => places.get(text)));
  expect(packedValuesOf(column)).toBeDefined();
});

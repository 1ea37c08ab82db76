import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rankTexts } from './text-ranks';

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

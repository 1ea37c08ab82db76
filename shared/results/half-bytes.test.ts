import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromHalfBytes, toHalfBytes } from './half-bytes';

const encode = (text) => new TextEncoder().encode(text);
const stampText = fc.string({ unit: fc.constantFrom(...'\u00000123456789 .:-/') });

it('holds any text of digits and separators in half the bytes', () => {
  fc.assert(
    fc.property(stampText, (text) => {
      const halves = toHalfBytes(encode(text));
      expect(halves).toHaveLength(Math.ceil(text.length / 2));
      expect(fromHalfBytes(halves, text.length)).toEqual(encode(text));
    }),
  );
});

it('declines a text with any other character, wherever it stands', () => {
  fc.assert(
    fc.property(stampText, fc.constantFrom('A', ',', 'é'), stampText, (before, other, after) => {
      expect(toHalfBytes(encode(before + other + after))).toBeUndefined();
    }),
  );
});

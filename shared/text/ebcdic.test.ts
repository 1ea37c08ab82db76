import { expect, it } from 'vitest';
import { codePages, decodeEbcdic, encodeEbcdic } from './ebcdic';

it.each(codePages)('code page %s maps every byte both ways', (page) => {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  expect(encodeEbcdic(decodeEbcdic(bytes, page), page)).toEqual(bytes);
  expect(Buffer.from(encodeEbcdic('QRY (a*)\n', page)).toString('hex')).toBe('d8d9e8404d815c5d25');
});

it('knows the six bytes in which the pages differ', () => {
  const bytes = Uint8Array.of(0x5f, 0xad, 0xb0, 0xba, 0xbb, 0xbd);
  expect([decodeEbcdic(bytes, '037'), decodeEbcdic(bytes, '1047')]).toEqual(['¬Ý^[]¨', '^[¬Ý¨]']);
});

it('refuses a character that the page cannot hold', () => {
  expect(() => encodeEbcdic('5 €', '037')).toThrow('cannot hold the character € (U+20AC) at position 3');
});

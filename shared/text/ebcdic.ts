export const codePages = ['037', '1047'] as const;
export type CodePage = (typeof codePages)[number];

/** The Latin-1 character of each byte of code page 037. Both pages hold exactly the 256 Latin-1 characters. */
const PAGE_037 = [
  '000102039c09867f978d8e0b0c0d0e0f101112139d8508871819928f1c1d1e1f',
  '80818283840a171b88898a8b8c050607909116939495960498999a9b14159e1a',
  '20a0e2e4e0e1e3e5e7f1a22e3c282b7c26e9eaebe8edeeefecdf21242a293bac',
  '2d2fc2c4c0c1c3c5c7d1a62c255f3e3ff8c9cacbc8cdcecfcc603a2340273d22',
  'd8616263646566676869abbbf0fdfeb1b06a6b6c6d6e6f707172aabae6b8c6a4',
  'b57e737475767778797aa1bfd0dddeae5ea3a5b7a9a7b6bcbdbe5b5dafa8b4d7',
  '7b414243444546474849adf4f6f2f3f57d4a4b4c4d4e4f505152b9fbfcf9faff',
  '5cf7535455565758595ab2d4d6d2d3d530313233343536373839b3dbdcd9da9f',
].join('');

/** Code page 1047 is 037 with these bytes exchanged. */
const EXCHANGED_IN_1047 = [
  [0x5f, 0xb0],
  [0xad, 0xba],
  [0xbb, 0xbd],
] as const;

interface Tables {
  readonly toLatin1: Uint8Array;
  readonly fromLatin1: Uint8Array;
  /** Made at first use. */
  pairsToLatin1?: Uint16Array;
}

function tablesOf(exchanged: readonly (readonly [number, number])[]): Tables {
  const toLatin1 = Uint8Array.from(PAGE_037.match(/../g) ?? [], (pair) => parseInt(pair, 16));
  for (const [a, b] of exchanged) [toLatin1[a], toLatin1[b]] = [toLatin1[b] ?? 0, toLatin1[a] ?? 0];
  return { toLatin1, fromLatin1: toLatin1.map((_, point) => toLatin1.indexOf(point)) };
}

const tables: Record<CodePage, Tables> = { '037': tablesOf([]), '1047': tablesOf(EXCHANGED_IN_1047) };

export class UnencodableError extends Error {
  constructor(
    readonly character: string,
    readonly index: number,
    page: CodePage,
  ) {
    const point = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    super(`Code page ${page} cannot hold the character ${character} (U+${point}) at position ${index + 1}.`);
  }
}

/** Throws `UnencodableError`: a substitute would change the meaning of a command. */
export function encodeEbcdic(text: string, page: CodePage): Uint8Array {
  const { fromLatin1 } = tables[page];
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const byte = fromLatin1[text.charCodeAt(index)];
    if (byte === undefined) throw new UnencodableError(String.fromCodePoint(text.codePointAt(index) ?? 0), index, page);
    bytes[index] = byte;
  }
  return bytes;
}

/** What each two bytes become. */
function pairTable(toLatin1: Uint8Array): Uint16Array {
  return new Uint16Array(0x10000).map((_, pair) => ((toLatin1[pair >> 8] ?? 0) << 8) | (toLatin1[pair & 0xff] ?? 0));
}

/** Four bytes at a time, since every byte of a reply comes through here. Returns all the bits that are set anywhere. */
function translateInPlace(bytes: Uint8Array, table: Tables): number {
  const pairs = (table.pairsToLatin1 ??= pairTable(table.toLatin1));
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const wholeWords = bytes.length - (bytes.length % 4);
  let bits = 0;
  for (let at = 0; at < wholeWords; at += 4) {
    const word = words.getInt32(at, true);
    const translated = ((pairs[word >>> 16] ?? 0) << 16) | (pairs[word & 0xffff] ?? 0);
    words.setInt32(at, translated, true);
    bits |= translated;
  }
  for (let at = wholeWords; at < bytes.length; at++) bits |= bytes[at] = table.toLatin1[bytes[at] ?? 0] ?? 0;
  return bits;
}

/** Needs no state between chunks, since every EBCDIC byte is a whole character. */
export function ebcdicToUtf8(chunk: Uint8Array, page: CodePage): Uint8Array {
  return overwriteWithUtf8(new Uint8Array(chunk), page);
}

/** As `ebcdicToUtf8`, for bytes that are not needed afterwards. A copy of each chunk would keep the collector busy. */
export function overwriteWithUtf8(bytes: Uint8Array, page: CodePage): Uint8Array {
  return (translateInPlace(bytes, tables[page]) & 0x80808080) === 0 ? bytes : utf8OfLatin1(bytes);
}

function utf8OfLatin1(latin1: Uint8Array): Uint8Array {
  const utf8 = new Uint8Array(latin1.reduce((length, point) => length + (point >> 7), latin1.length));
  let length = 0;
  for (const point of latin1) {
    if (point >= 0x80) utf8[length++] = 0xc0 | (point >> 6);
    utf8[length++] = point < 0x80 ? point : 0x80 | (point & 0x3f);
  }
  return utf8;
}

export function decodeEbcdic(bytes: Uint8Array, page: CodePage): string {
  return new TextDecoder().decode(ebcdicToUtf8(bytes, page));
}

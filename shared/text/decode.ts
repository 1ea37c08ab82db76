import { ebcdicToUtf8, type CodePage } from './ebcdic';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | CodePage;

const SAMPLE_BYTES = 64 * 1024;
const CHUNK_BYTES = 4 * 1024 * 1024;

/** Bytes 80 to 9F. Some versions of Node decode `windows-1252` as Latin-1, which lacks these. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The usual record lengths of z/OS decks and listings. */
const RECORD_LENGTHS = [80, 133, 132, 121];

function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}

/** A character that the end of the file cuts in two does not count against it. */
function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (const chunk of chunksOf(bytes)) decoder.decode(chunk, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** Recognises UTF-8 and UTF-16 with or without a mark, Windows-1252, and EBCDIC 037 and 1047. */
export function encodingOf(bytes: Uint8Array): Encoding {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const count = (test: (byte: number, at: number) => boolean) => sample.filter(test).length;
  const [first, second, third] = sample;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';

  const oddZeros = count((byte, at) => byte === 0 && at % 2 === 1);
  const evenZeros = count((byte, at) => byte === 0 && at % 2 === 0);
  if (Math.abs(oddZeros - evenZeros) > sample.length / 4) return oddZeros > evenZeros ? 'utf-16le' : 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';

  // In EBCDIC the blank is 40, and letters and digits lie above 80.
  const ebcdic = count((byte) => byte === 0x40 || byte > 0x80);
  if (ebcdic <= count((byte) => byte >= 0x20 && byte < 0x80 && byte !== 0x40)) return 'windows-1252';
  // Only brackets tell the two code pages apart.
  return count((byte) => byte === 0xad || byte === 0xbd) > count((byte) => byte === 0xba || byte === 0xbb)
    ? '1047'
    : '037';
}

/** Any bytes pass for Windows-1252, so that one is a guess. */
export function encodingNotes(encoding: Encoding): string[] {
  return encoding === 'windows-1252' ? ['The file is not UTF-8, and was read as Windows-1252.'] : [];
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

export function toUtf8(bytes: Uint8Array, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8') return bytes;
  if (encoding === '037' || encoding === '1047') return ebcdicToUtf8(bytes, encoding);
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  const mend = (text: string) =>
    encoding === 'windows-1252'
      ? text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_EXTRAS.charAt(character.charCodeAt(0) - 0x80))
      : text;
  return joinBytes(
    Array.from(chunksOf(bytes), (chunk) => encoder.encode(mend(decoder.decode(chunk, { stream: true })))),
  );
}

/** A data set that was transferred in binary has fixed records and no line ends. */
function splitRecords(text: string): string {
  if (text.includes('\n')) return text;
  for (const length of RECORD_LENGTHS) {
    if (text.length % length !== 0) continue;
    const records = text.match(new RegExp(`.{${length}}`, 'gs')) ?? [];
    const padded = records.filter((record) => /( |\d{4})$/.test(record.slice(-4)));
    const begunEarly = records.filter((record) => !/^ {24,}\S/.test(record.slice(0, 72)));
    if (Math.min(padded.length, begunEarly.length) >= records.length * 0.8) return records.join('\n');
  }
  return text;
}

/** Plain text with `\n` line ends, free of marks, NUL bytes, no-break spaces and the DOS end-of-file sign. */
export function textOfUtf8(bytes: Uint8Array): string {
  const text = new TextDecoder()
    .decode(bytes)
    // eslint-disable-next-line no-control-regex -- these control characters are what is removed
    .replace(/[\0\x1a\ufeff]/g, '')
    .replace(/\r{1,2}\n|\r\u0085|[\r\u0085\u2028]/g, '\n')
    .replaceAll('\u00a0', ' ');
  return splitRecords(text);
}

export const decodeText = (bytes: Uint8Array): string => textOfUtf8(toUtf8(bytes, encodingOf(bytes)));

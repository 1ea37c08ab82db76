import { outcomeOf } from '../om/outcome';
import { ReplyReader } from '../om/reader';
import { joinBytes, textOfUtf8 } from '../text/decode';
import { checkFileSize, FileError, fileLimits } from './file-error';
import type { FileResponse } from './response';

const SLICE_BYTES = 2 * 1024 * 1024;
const SAMPLE_BYTES = 64 * 1024;
const PROLOG_BYTES = 400;
const LONGEST_RECORD = 4096;
const encoder = new TextEncoder();
const OPENING = encoder.encode('<imsout');

function documentStarts(bytes: Uint8Array): number[] {
  const starts: number[] = [];
  for (let at = bytes.indexOf(0x3c); at >= 0; at = bytes.indexOf(0x3c, at + 1)) {
    if (bytes[at + 1] === OPENING[1] && OPENING.every((byte, index) => bytes[at + index] === byte)) starts.push(at);
    if (starts.length > fileLimits.responses)
      throw new FileError(`It holds more than ${fileLimits.responses} responses, the limit.`);
  }
  return starts;
}

/** Where a document begins if its XML declaration and document type are counted. */
function withProlog(bytes: Uint8Array, start: number): number {
  const before = String.fromCharCode(...bytes.subarray(Math.max(start - PROLOG_BYTES, 0), start));
  return start - (/(<\?xml[^<>]*>\s*)?(<!DOCTYPE[^<>]*>\s*)?$/.exec(before)?.[0].length ?? 0);
}

/** The record length, if a host tool folded the document into records without regard to its tags. */
function foldWidth(bytes: Uint8Array): number | undefined {
  const lines = textOfUtf8(bytes.subarray(0, SAMPLE_BYTES)).split('\n').slice(0, -1);
  const width = lines.reduce((longest, line) => Math.max(longest, line.length), 0);
  const broken = lines.filter((line) => line.trim() !== '' && !line.trimEnd().endsWith('>'));
  const full = broken.filter((line) => line.length === width);
  return width <= LONGEST_RECORD && full.length > broken.length / 2 ? width : undefined;
}

function unfolded(bytes: Uint8Array): Uint8Array {
  const width = foldWidth(bytes);
  if (width === undefined) return bytes;
  checkFileSize(bytes.length, fileLimits.textBytes, 'XML that is folded into records');
  const lines = textOfUtf8(bytes).split('\n');
  // A transfer may have dropped the blanks at the end of a record.
  return joinBytes(lines.map((line) => encoder.encode(line === '' ? '' : line.padEnd(width))));
}

/** Every `imsout` document in the file; none if it is no such file. Pauses as it goes, to keep its thread responsive. */
export async function readXmlFile(utf8: Uint8Array): Promise<FileResponse[]> {
  if (documentStarts(utf8.subarray(0, fileLimits.deckBytes)).length === 0) return [];
  const bytes = unfolded(utf8);
  const starts = documentStarts(bytes).map((start) => withProlog(bytes, start));
  const responses: FileResponse[] = [];
  for (const [index, start] of starts.entries()) {
    const source = bytes.subarray(start, starts[index + 1]);
    const reader = new ReplyReader();
    for (let at = 0; at < source.length; at += SLICE_BYTES) {
      if (at > 0) await new Promise((resume) => setTimeout(resume));
      reader.push(source.subarray(at, at + SLICE_BYTES));
    }
    const reply = reader.finish();
    responses.push({ reply, outcome: outcomeOf(reply), xml: source });
  }
  return responses;
}

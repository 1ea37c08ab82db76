import { parseCommand } from '../commands/parse';
import { counted } from '../results/presentation';
import { resultOf, type Result } from '../results/result';
import { decodeText, encodingNotes, encodingOf, textOfUtf8, toUtf8 } from '../text/decode';
import { readCsvFile } from './csv-file';
import { readDeck } from './deck/read-deck';
import { checkFileSize, excerpt, FileError, fileLimits } from './file-error';
import { readJsonFile } from './json-file';
import { readListing } from './listing/read-listing';
import type { FileResponse } from './response';
import { readXmlFile } from './xml-file';

export interface FileResult {
  readonly result: Result;
  /** The reply as it stands in the file, in UTF-8, where that is XML. */
  readonly xml?: Uint8Array;
}

type FileContent =
  | {
      readonly kind: 'results';
      readonly results: readonly FileResult[];
      readonly notes: readonly string[];
      /** For the command line. A window shows these beside the rows, for as long as it shows those. */
      readonly caveats: readonly string[];
    }
  | { readonly kind: 'deck'; readonly text: string };

const packedFormats = [
  ['PK\x03\x04', 'a workbook or a zip archive. Save the sheet as CSV, or unpack the archive'],
  ['\xd0\xcf\x11\xe0', 'an Excel 97 workbook. Save the sheet as CSV'],
  ['\x1f\x8b', 'compressed with gzip. Unpack it'],
  ['%PDF', 'a PDF document. Open the reply or listing that it was made from'],
  ['\xff\xfe\0\0', 'in UTF-32. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'in UTF-32. Save it as UTF-8'],
] as const;

function refusePacked(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 4));
  const format = packedFormats.find(([signature]) => head.startsWith(signature));
  if (format) throw new FileError(`It is ${format[1]}.`);
}

function isDeck(text: string): boolean {
  if (text.length > fileLimits.deckBytes) return false;
  const { commands } = readDeck(text);
  const valid = commands.filter((command) => parseCommand(command.text).kind !== 'invalid');
  return (valid.length > 0 && valid.length * 2 >= commands.length) || /^\/\/.*CSLUSPOC/m.test(text);
}

function responsesIn(text: string): readonly FileResponse[] {
  const json = readJsonFile(text);
  if (json.length > 0) return json;
  const table = /\b(Response|Log) for:/i.test(text.slice(0, 10_000)) ? [] : readCsvFile(text);
  return table.length > 0 ? table : readListing(text);
}

function filterNotes(responses: readonly FileResponse[]): string[] {
  return responses.flatMap(({ reply, filteredFrom }) => {
    if (filteredFrom === undefined) return [];
    const share = `${reply.table.rowCount.toLocaleString('en-US')} of ${counted(filteredFrom, 'row')}`;
    return `The file is an export of a filtered view, with ${share}. A row that it lacks may still exist.`;
  });
}

function returnCodeNotes(responses: readonly FileResponse[]): string[] {
  if (!responses.some(({ reply, outcome }) => reply.rc === '' && reply.whole && outcome !== 'incomplete')) return [];
  return [
    'The file holds no return code. The outcome rests on its completion codes and messages alone, and a member that did not answer would not show.',
  ];
}

/** Decodes a file and finds out what it is, from its content alone. Throws an error that is fit to show. */
export async function readFileContent(bytes: Uint8Array, fileName: string, newId: () => string): Promise<FileContent> {
  checkFileSize(bytes.length, fileLimits.xmlBytes);
  refusePacked(bytes);
  const encoding = encodingOf(bytes);
  const utf8 = toUtf8(bytes, encoding);
  let responses: readonly FileResponse[] = await readXmlFile(utf8);
  if (responses.length === 0) {
    checkFileSize(utf8.length, fileLimits.textBytes, 'a file that is not OM XML');
    const text = textOfUtf8(utf8);
    if (text.trim() === '') throw new FileError('It is empty.');
    responses = responsesIn(text);
    if (responses.length === 0) {
      if (isDeck(text)) return { kind: 'deck', text };
      throw new FileError(`This is no OM reply, SPOC listing or Plexdesk export. It reads: ${excerpt(text)}`);
    }
  }
  if (responses.length > fileLimits.responses)
    throw new FileError(`It holds more than ${fileLimits.responses} responses, the limit.`);

  const now = Date.now();
  const results = responses.map(({ reply, outcome, xml }) => ({
    xml,
    result: resultOf(reply, {
      id: newId(),
      origin: { kind: 'file', fileName },
      command: reply.input,
      outcome,
      startedAt: now,
      finishedAt: now,
    }),
  }));
  const notes = [...encodingNotes(encoding), ...filterNotes(responses)];
  return { kind: 'results', results, notes, caveats: returnCodeNotes(responses) };
}

/** The text of a file that the user says is a deck. */
export function deckText(bytes: Uint8Array): string {
  checkFileSize(bytes.length, fileLimits.deckBytes, 'a deck');
  refusePacked(bytes);
  return decodeText(bytes);
}

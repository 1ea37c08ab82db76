import { randomUUID } from 'node:crypto';
import { rowRecord } from '../../results/table';
import { encodeEbcdic } from '../../text/ebcdic';
import { readFileContent } from '../open-file';

export async function open(source) {
  const content = await readFileContent(Buffer.from(source), 'test', randomUUID);
  return { ...content, results: content.results?.map(({ result }) => result) };
}

export const records = ({ table }) => Array.from({ length: table.rowCount }, (_, row) => rowRecord(table, row));

/** What a user sees of each result in a file. */
export async function seen(source) {
  const { results } = await open(source);
  return results.map(({ command, outcome, reply }) => ({
    command,
    outcome,
    rows: records(reply),
    messages: reply.messages,
  }));
}

const eachLine = (text, change) => text.replace(/\n$/, '').split('\n').map(change);
const padded = (line) => line.padEnd(80);

/** The ways in which editors and file transfers change a text without changing what it says. */
export const disguises = {
  'UTF-8 with a mark': (text) => `\ufeff${text}`,
  'UTF-16 with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big-endian, no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  'EBCDIC 037': (text) => encodeEbcdic(text, '037'),
  'EBCDIC 1047 with NEL': (text) => encodeEbcdic(text.replaceAll('\n', '\u0085'), '1047'),
  'CRLF and an end-of-file sign': (text) => `${text.replaceAll('\n', '\r\n')}\x1a`,
  CR: (text) => text.replaceAll('\n', '\r'),
  '80 columns': (text) => `${eachLine(text, padded).join('\n')}\n`,
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n\n')}`,
};

export const asFixedRecords = (text, length) =>
  encodeEbcdic(eachLine(text, (line) => line.padEnd(length)).join(''), '037');

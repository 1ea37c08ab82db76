import { z } from 'zod';
import { parseExportedJson } from '../files/exported-json';
import { checkFileSize, FileError, fileLimits } from '../files/file-error';
import { replyLimits } from '../om/limits';
import { resultOf, type Result } from '../results/result';
import { resultSchema } from '../results/result-schema';
import { buildColumn, cell } from '../results/table';
import { decodeText } from '../text/decode';
import { baselineFacts, baselineTypes, flawIn, scopeOf, type Snapshot } from './baseline';

const VERSION = 1;
const MARK = /"format"\s*:\s*"plexdesk-baseline"/;
/** A tool that sorts the keys puts the comment before the mark. */
export const SNIFFED_BYTES = 16_384;

export const baselineFileName = (name: string): string =>
  `${name.replace(/[^\p{L}\p{N}_-]+/gu, '-').replace(/^-|-$/g, '') || 'plexdesk'}.baseline.json`;

/** JSON with a line for each row, so that version control shows what changed. */
export function writeBaselineFile({ name, comment, plex, takenAt, results }: Snapshot): Uint8Array {
  const open = (value: object) => JSON.stringify(value).slice(0, -1);
  const sections = results.map(({ reply: { table, ...reply }, ...summary }) => {
    const columns = table.columns.map((column) => ({ ...column, values: undefined, codes: undefined }));
    const rows = Array.from({ length: table.rowCount }, (_, row) =>
      JSON.stringify(table.columns.map((column) => cell(column, row))),
    );
    return `${open({ ...summary, reply })},\n"columns":${JSON.stringify(columns)},\n"rows":[\n${rows.join(',\n')}\n]}`;
  });
  const head = open({ format: 'plexdesk-baseline', version: VERSION, name, comment, plex, takenAt });
  const bytes = new TextEncoder().encode(`${head},"results":[\n${sections.join(',\n')}\n]}\n`);
  checkFileSize(bytes.length, fileLimits.textBytes, 'a baseline file');
  return bytes;
}

export function isBaselineFile(bytes: Uint8Array): boolean {
  return MARK.test(decodeText(bytes.subarray(0, SNIFFED_BYTES)));
}

// Checked in place: a schema for each cell would copy every row.
const rows = z.custom<readonly (readonly string[])[]>(
  (list) =>
    Array.isArray(list) && list.every((row) => Array.isArray(row) && row.every((value) => typeof value === 'string')),
  'expected rows of texts',
);

const section = z.looseObject({
  reply: z.looseObject({}),
  columns: z.array(z.looseObject({ id: z.string() })).max(replyLimits.columns),
  rows,
  rowCount: z.int(),
});

function checked<T>(schema: z.ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const { path = [], message = '' } = parsed.error.issues[0] ?? {};
  throw new FileError(`The baseline is damaged (${[path.join('.'), message].filter(Boolean).join(': ')}).`);
}

function resultIn({ reply, columns, rows, ...summary }: z.infer<typeof section>, at: number): Result {
  const damaged = (cause: string) => new FileError(`The baseline is damaged (result ${at + 1}: ${cause}).`);
  if (rows.length !== summary.rowCount) throw damaged(`it has ${rows.length} of its ${summary.rowCount} rows`);
  const uneven = rows.findIndex((row) => row.length !== columns.length);
  if (uneven >= 0) throw damaged(`row ${uneven + 1} does not have ${columns.length} values`);
  if (new Set(columns.map(({ id }) => id)).size < columns.length) throw damaged('two columns have one id');
  const blank = { values: [''], codes: new Uint8Array() };
  const table = { rowCount: 0, columns: columns.map((header) => ({ ...header, ...blank })) };
  const { reply: bare, ...facts } = checked(resultSchema, { ...summary, reply: { ...reply, table } });
  const filled = bare.table.columns.map((header, index) =>
    buildColumn(header, rows.length, (row) => rows[row]?.[index] ?? ''),
  );
  const result = resultOf({ ...bare, table: { rowCount: rows.length, columns: filled } }, facts);
  const flaw = flawIn(result);
  if (flaw) throw damaged(flaw);
  return result;
}

export function readBaselineFile(bytes: Uint8Array): Snapshot {
  checkFileSize(bytes.length, fileLimits.textBytes, 'a baseline file');
  if (!isBaselineFile(bytes)) throw new FileError('It is not a baseline that Plexdesk exported.');
  const content = parseExportedJson(bytes);
  const { version } = checked(z.object({ version: z.int().min(1) }), content);
  if (version > VERSION) {
    throw new FileError(`The baseline has format ${version}, and this Plexdesk reads up to ${VERSION}.`);
  }
  const sections = z.array(section).min(1).max(baselineTypes.length);
  const { results, ...facts } = checked(baselineFacts.extend({ results: sections }), content);
  const snapshot = { ...facts, results: results.map(resultIn) };
  if (new Set(scopeOf(snapshot).contents.map(({ type }) => type)).size < results.length) {
    throw new FileError(`The baseline is damaged (it may hold one result each for ${baselineTypes.join(', ')}).`);
  }
  return snapshot;
}

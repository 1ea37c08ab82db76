import Papa from 'papaparse';
import { delimiters, withoutFormulaGuard } from '../results/export/csv';
import { buildColumn, cell, type Column } from '../results/table';
import { excerpt, FileError } from './file-error';
import { canHold, isKnownHeading, judged, replyFrom, tableOf, type FileResponse, type Heading } from './response';

/** People put a title above the headings, and Excel a `sep=` line. */
const LINES_ABOVE_HEADINGS = 10;
const SPREADSHEET_REMEDY = 'Export it again, or import the column into the spreadsheet as text.';

interface CsvRow {
  readonly line: number;
  readonly fields: readonly string[];
}

/** An export adds the short label where two columns share a long one: `Status (STT)`. */
function headingOf(field: string): Heading {
  const [, label, id] = /^(.+) \((\S+)\)$/.exec(field) ?? [];
  return label && id ? { id, label } : { label: field };
}

function findHeadings(text: string): { readonly index: number; readonly delimiter: string } | undefined {
  let best = { index: 0, delimiter: '', known: 0 };
  for (const [index, line] of text.split('\n', LINES_ABOVE_HEADINGS).entries()) {
    for (const delimiter of Object.values(delimiters)) {
      const fields = line.split(delimiter, 2000).map((field) =>
        field
          .trim()
          .replace(/^"(.*)"$/, '$1')
          .trim(),
      );
      // Several labels in one field, or a label beside a gap of tabs, is a listing whose blanks became tabs.
      if (fields.some((field) => /MbrName\s|\sMbrName/i.test(field) && !field.includes('('))) continue;
      if (fields.length === 1 && index > 0) continue;
      const known = fields.filter((field) => isKnownHeading(headingOf(field).label)).length;
      const plausible = known * 3 > fields.filter(Boolean).length || fields.includes('MbrName');
      if (plausible && known > best.known) best = { index, delimiter, known };
    }
    if (best.known > 1) break;
  }
  return best.known > 0 ? best : undefined;
}

function parseRows(text: string, delimiter: string, firstLine: number): CsvRow[] {
  const rows: CsvRow[] = [];
  let line = firstLine;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data, errors }) => {
      if (errors.length > 0)
        throw new FileError('a quotation mark is not closed, or text follows a closing one.', line);
      const fields = data.map((field) => withoutFormulaGuard(field.trim()));
      if (fields.some((field) => field !== '')) rows.push({ line, fields });
      line += data.reduce((count, field) => count + (field.includes('\n') ? field.split('\n').length - 1 : 0), 1);
    },
  });
  return rows;
}

/** IMS has only whole numbers, so `65,535`, `65.535` and `4.00` each have one reading. */
function plainNumber(value: string): string {
  const whole = value.replace(/(?<=\d)[.,]0{1,2}$/, '');
  if (/^\d{1,3}([.,' \u202f’]\d{3})+$/.test(whole)) return whole.replace(/\D/g, '');
  return /^\d+$/.test(whole) ? whole : value;
}

/** What a spreadsheet makes of a value such as `1E5` or `SEP1`. It cannot be undone. */
const isMangled = (value: string) =>
  /^(\d([.,]\d+)?E\+\d+|\d\d?-[A-Z][a-z]{2}|[A-Z][a-z]{2}-\d\d|#NAME\?)$/.test(value);

function restored(column: Column, rows: readonly CsvRow[]): Column {
  const numeric = column.type === 'number' || column.id === 'CC';
  const values = numeric ? column.values.map(plainNumber) : column.values;
  values.forEach((value, code) => {
    const mangled = isMangled(value);
    if (!mangled && (canHold(column.label, value) || !column.codes.includes(code))) return;
    const fault = mangled
      ? `in ${column.label} was changed by a spreadsheet. ${SPREADSHEET_REMEDY}`
      : `cannot be a value of ${column.label}. Correct the row, or remove it if it is a total or a note.`;
    throw new FileError(`"${excerpt(value)}" ${fault}`, rows[column.codes.indexOf(code)]?.line);
  });
  if (values.every((value, code) => value === column.values[code])) return column;
  return buildColumn(column, rows.length, (row) => cell({ ...column, values }, row));
}

/** A CSV export, also one that a spreadsheet saved again; none if the text has no heading that IMS uses. */
export function readCsvFile(text: string): FileResponse[] {
  const found = findHeadings(text);
  if (!found) return [];
  const above = text.split('\n', found.index).reduce((length, line) => length + line.length + 1, 0);
  const [head, ...body] = parseRows(text.slice(above).replace(/(?<! ) +$/, ''), found.delimiter, found.index + 1);
  const labels = head?.fields ?? [];
  const used = labels.flatMap((label, index) => (label === '' ? [] : [index]));
  const rows = body.filter(({ fields }) => !used.every((index) => fields[index] === labels[index]));

  const cut = !/\n\s*$/.test(text.slice(-1000)) && (rows.at(-1)?.fields.length ?? Infinity) <= (used.at(-1) ?? 0);
  if (cut) rows.pop();
  for (const { line, fields } of rows) {
    const stray = fields.find((field, index) => field !== '' && !labels[index]);
    if (stray !== undefined) {
      throw new FileError(
        `"${excerpt(stray)}" is under no heading. Put quotation marks around a value that holds the delimiter.`,
        line,
      );
    }
    // A spreadsheet may drop empty cells at the end of a row, but then the completion code is still there.
    if (fields.length <= labels.indexOf('CC') || (fields.length === 1 && used.length > 2)) {
      throw new FileError(`it has ${fields.length} of ${used.length} values. Complete it or remove it.`, line);
    }
  }
  const headings = used.map((index) => headingOf(labels[index] ?? ''));
  const table = tableOf(headings, '', rows.length, (row, column) => rows[row]?.fields[used[column] ?? 0] ?? '');
  const columns = table.columns.map((column) => restored(column, rows));
  return [judged(replyFrom({ whole: !cut, table: { ...table, columns } }))];
}

import Papa from 'papaparse';
import { distinctLabel } from '../described-table';
import type { Presentation } from '../presentation';
import { cellWriter, inChunks, type Chunk } from './chunks';

export const delimiters = { comma: ',', semicolon: ';', tab: '\t', bar: '|' } as const;

export interface CsvOptions {
  readonly delimiter: string;
  readonly newline: '\n' | '\r\n';
  readonly header?: 'labels' | 'none';
}

/** What a spreadsheet would run, and what looks as if it were already guarded. A negative number is harmless. */
const FORMULA = /^(?!-\d+(\.\d+)?$)'*[=+\-@\t\r]/;

/** A leading apostrophe keeps a value such as `=1+1` text. */
export function csvField(value: string, delimiter: string): string {
  return /^\w*$/.test(value) ? value : Papa.unparse([[value]], { delimiter, escapeFormulae: FORMULA });
}

/** The value that `csvField` was given, from the field as a CSV parser reads it. */
export function withoutFormulaGuard(field: string): string {
  return field.startsWith("'") && FORMULA.test(field.slice(1)) ? field.slice(1) : field;
}

/** A line of column labels, then a line for each row. Groups set the order but add no lines. */
export function csvChunks(
  shown: Pick<Presentation, 'table' | 'columns' | 'rows' | 'decorations'>,
  { delimiter, newline, header = 'labels' }: CsvOptions,
): Generator<Chunk> {
  const field = (value: string) => csvField(value, delimiter);
  const labels = shown.columns.map((column) => field(distinctLabel(shown.table, column)));
  const writers = shown.columns.map((column) => cellWriter(shown, column, field));
  const head = header === 'none' || labels.length === 0 ? '' : labels.join(delimiter) + newline;
  return inChunks(head, shown.rows, (row) => writers.map((write) => write(row)).join(delimiter) + newline);
}

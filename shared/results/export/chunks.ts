import type { DescribedColumn } from '../described-table';
import type { Presentation } from '../presentation';
import { cell, type RowIndex } from '../table';

/** Exports come a piece at a time, so that a caller can stream them, show progress and stop. */
export interface Chunk<Data = string> {
  readonly data: Data;
  /** How much of the export is done, from 0 to 1. */
  readonly progress: number;
}

const LINES_PER_CHUNK = 500;

export function* inChunks(
  head: string,
  lines: Uint32Array | Int32Array,
  write: (line: number, index: number) => string,
  tail = '',
): Generator<Chunk> {
  yield { data: head, progress: 0 };
  for (let from = 0; from < lines.length; from += LINES_PER_CHUNK) {
    const to = Math.min(from + LINES_PER_CHUNK, lines.length);
    let data = '';
    for (let at = from; at < to; at++) data += write(lines[at] ?? 0, at);
    yield { data, progress: to / lines.length };
  }
  yield { data: tail, progress: 1 };
}

export function joinChunks(chunks: Iterable<Chunk>): string {
  return Array.from(chunks, ({ data }) => data).join('');
}

/** Writes a column's cells, encoding each distinct value once. A decoration's text stands in for the value. */
export function cellWriter(
  { decorations }: Pick<Presentation, 'decorations'>,
  column: DescribedColumn,
  encode: (text: string) => string,
): (row: RowIndex) => string {
  const encoded = new Array<string | undefined>(column.values.length);
  return (row) => {
    const text = decorations.cell(row, column)?.text;
    return text === undefined ? (encoded[column.codes[row] ?? 0] ??= encode(cell(column, row))) : encode(text);
  };
}

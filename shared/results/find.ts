import { rowsWhere, type RowTest } from './filter';
import type { Column } from './table';

/** Some of a table's cells, by column id. */
export type CellSet = ReadonlyMap<string, RowTest>;

/** A cell by its place among the rows and columns shown. */
export interface Place {
  readonly position: number;
  readonly column: number;
}

export function findText(columns: readonly Column[], text: string): CellSet {
  const part = text.trim().toUpperCase();
  const holds = (value: string) => value.toUpperCase().includes(part);
  const found = part === '' ? [] : columns.filter((column) => column.values.some(holds));
  return new Map(found.map((column) => [column.id, rowsWhere(column, holds)]));
}

/** With `upTo`, only the cells up to that one in reading order. */
export function countCells(cells: CellSet, rows: Uint32Array, columns: readonly Column[], upTo?: Place): number {
  let count = 0;
  columns.forEach(({ id }, column) => {
    const test = cells.get(id);
    const end = upTo ? upTo.position + Number(column <= upTo.column) : rows.length;
    if (test) for (let at = 0; at < end; at++) if (test(rows[at] ?? 0)) count++;
  });
  return count;
}

/** The next (1) or previous (-1) of the cells in reading order, going round at the ends. */
export function stepThrough(
  cells: CellSet,
  rows: Uint32Array,
  columns: readonly Column[],
  from: Place | undefined,
  step: 1 | -1,
): Place | undefined {
  const tests = columns.flatMap(({ id }, column) => {
    const test = cells.get(id);
    return test ? [{ test, column }] : [];
  });
  if (rows.length === 0 || tests.length === 0) return undefined;
  if (step < 0) tests.reverse();
  const origin = from ?? (step > 0 ? { position: 0, column: -1 } : { position: rows.length - 1, column: Infinity });
  for (let moved = 0; moved <= rows.length; moved++) {
    const position = (origin.position + moved * step + rows.length) % rows.length;
    for (const { test, column } of tests) {
      const passed = moved === 0 && (column - origin.column) * step <= 0;
      if (!passed && test(rows[position] ?? 0)) return { position, column };
    }
  }
  return undefined;
}

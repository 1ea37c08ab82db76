import type { DescribedColumn, DescribedTable } from './described-table';
import { cached, ranksOf } from './values';

export interface Ordering {
  readonly column: DescribedColumn;
  readonly direction: 'ascending' | 'descending';
}

export function allRows(rowCount: number): Uint32Array {
  const rows = new Uint32Array(rowCount);
  for (let row = 0; row < rowCount; row++) rows[row] = row;
  return rows;
}

/** Stable: one counting sort for each level, the last level first. `rows` is left as it is. */
export function sortRows(rows: Uint32Array, levels: readonly Ordering[]): Uint32Array {
  return levels.reduceRight(countingSort, rows);
}

function countingSort(rows: Uint32Array, { column, direction }: Ordering): Uint32Array {
  const { of, count } = ranksOf(column);
  const bucketOf = direction === 'ascending' ? of : of.map((rank) => count - 1 - rank);
  const { codes } = column;
  const next = new Uint32Array(count + 1);
  const buckets = new Uint32Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const after = (buckets[at] = bucketOf[codes[rows[at] ?? 0] ?? 0] ?? 0) + 1;
    next[after] = (next[after] ?? 0) + 1;
  }
  for (let bucket = 1; bucket < count; bucket++) next[bucket] = (next[bucket] ?? 0) + (next[bucket - 1] ?? 0);
  const sorted = new Uint32Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const bucket = buckets[at] ?? 0;
    const place = next[bucket] ?? 0;
    sorted[place] = rows[at] ?? 0;
    next[bucket] = place + 1;
  }
  return sorted;
}

export function ascending(columns: readonly DescribedColumn[]): Ordering[] {
  return columns.map((column) => ({ column, direction: 'ascending' }));
}

/** The order that the reply's headers ask for; OM leaves the sorting to its client. */
export const naturalOrder = cached((table: DescribedTable) =>
  sortRows(
    allRows(table.rowCount),
    table.columns
      .filter((column) => column.sortPriority > 0)
      .sort((left, right) => left.sortPriority - right.sortPriority)
      .map((column) => ({ column, direction: column.sortDirection })),
  ),
);

/** For sorted rows: 1 + the first of `columns` in which a row differs from the one before it, or 0 in none. */
export function breaksIn(rows: Uint32Array, columns: readonly DescribedColumn[]): Uint8Array {
  const breaks = new Uint8Array(rows.length);
  columns.forEach((column, level) => {
    const { of } = ranksOf(column);
    const { codes } = column;
    let previous = -1;
    for (let at = 0; at < rows.length; at++) {
      const rank = of[codes[rows[at] ?? 0] ?? 0] ?? 0;
      if (rank !== previous && breaks[at] === 0) breaks[at] = level + 1;
      previous = rank;
    }
  });
  return breaks;
}

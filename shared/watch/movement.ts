import type { DescribedColumn, DescribedTable } from '../results/described-table';
import { conditionTest } from '../results/filter';
import { matchRows } from '../results/resources';
import { cell, type RowIndex } from '../results/table';
import { compareValues, numbersOf } from '../results/values';
import { resolveColumn, type Condition } from '../results/view';

export const TREND_LENGTH = 12;

/** How a watched table has moved since the polls before. */
export interface Movement {
  readonly table: DescribedTable;
  readonly earlier?: DescribedTable;
  /** For each row, the same resource and member in `earlier`, or -1. */
  readonly earlierRow: Int32Array;
  /** Earlier rows that are no longer listed. */
  readonly goneCount: number;
  /** For each counter column, its last values, oldest first; each sample is by row of `table`, NaN where unknown. */
  readonly samples: ReadonlyMap<string, readonly Float32Array[]>;
}

export function track(table: DescribedTable, previous?: Movement): Movement {
  const earlier = previous?.table;
  const earlierRow = earlier ? matchRows(table, earlier) : new Int32Array(0);
  const byRow = (valueOf: (row: RowIndex) => number | undefined) =>
    new Float32Array(table.rowCount).map((_, row) => valueOf(row) ?? NaN);
  const samples = new Map<string, Float32Array[]>();
  for (const column of table.columns.filter(({ role, kind }) => role === 'counter' && kind === 'number')) {
    const numbers = numbersOf(column);
    const kept = previous?.samples.get(column.id)?.slice(1 - TREND_LENGTH) ?? [];
    samples.set(column.id, [
      ...kept.map((sample) => byRow((row) => sample[earlierRow[row] ?? -1])),
      byRow((row) => numbers[column.codes[row] ?? 0]),
    ]);
  }
  const matched = earlierRow.reduce((count, row) => count + Number(row >= 0), 0);
  return { table, earlier, earlierRow, goneCount: (earlier?.rowCount ?? 0) - matched, samples };
}

export function isNewRow({ earlierRow }: Movement, row: RowIndex): boolean {
  return earlierRow[row] === -1;
}

/** What the cell held at the poll before, if that was something else. */
export function earlierValue(movement: Movement, row: RowIndex, column: DescribedColumn): string | undefined {
  const earlierRow = movement.earlierRow[row] ?? -1;
  if (earlierRow < 0) return undefined;
  const was = cell(
    movement.earlier?.columns.find(({ id }) => id === column.id),
    earlierRow,
  );
  return compareValues(column.kind, was, cell(column, row)) === 0 ? undefined : was;
}

export function trendOf({ samples }: Movement, row: RowIndex, column: DescribedColumn): number[] {
  return (samples.get(column.id) ?? []).map((sample) => sample[row] ?? NaN).filter((value) => !Number.isNaN(value));
}

/** The rows that meet a condition now and did not at the poll before. */
export function newlyMeeting({ table, earlier, earlierRow }: Movement, condition: Condition): RowIndex[] {
  const testOf = (subject: DescribedTable | undefined) => {
    const column = subject && resolveColumn(subject, condition.column);
    return column ? conditionTest(column, condition) : () => false;
  };
  const [meets, met] = [testOf(table), testOf(earlier)];
  const rows: RowIndex[] = [];
  earlierRow.forEach((was, row) => {
    if (meets(row) && (was < 0 || !met(was))) rows.push(row);
  });
  return rows;
}

import { keepRows } from '@shared/results/filter';

export interface Selection {
  /** By row of the table: 1 where selected. Empty while nothing is. */
  readonly mask: Uint8Array;
  /** Column ids, where the selection is a block of cells rather than whole rows. */
  readonly block?: readonly string[];
}

export const noSelection: Selection = { mask: new Uint8Array(0) };

/** Negative numbers, which stand for group headings among the lines, are passed over. */
export function maskOf(rowCount: number, rows: Iterable<number>, base?: Uint8Array): Uint8Array {
  const mask = new Uint8Array(rowCount);
  if (base) mask.set(base);
  for (const row of rows) if (row >= 0) mask[row] = 1;
  return mask;
}

/** A row that the filter hides is never among them, so no action can reach it. */
export function selectedAmong(rows: Uint32Array, { mask }: Selection): Uint32Array {
  return mask.length === 0 ? new Uint32Array(0) : keepRows(rows, (row) => mask[row] === 1);
}

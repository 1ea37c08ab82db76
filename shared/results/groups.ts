import type { DescribedColumn } from './described-table';
import { breaksIn } from './sort';
import { cell } from './table';
import { canonical, numbersOf } from './values';
import type { Aggregate } from './view';

/** Nested groups in the order shown. Group `g` holds `rows[start[g]]` up to, but without, `rows[end[g]]`. */
export interface Groups {
  readonly columns: readonly DescribedColumn[];
  readonly rows: Uint32Array;
  readonly level: Uint8Array;
  readonly start: Uint32Array;
  readonly end: Uint32Array;
}

/** `rows` must be sorted by `columns`. */
export function groupRows(rows: Uint32Array, columns: readonly DescribedColumn[]): Groups {
  const depth = columns.length;
  const breaks = breaksIn(depth === 0 ? new Uint32Array(0) : rows, columns);
  const count = breaks.reduce((sum, first) => (first === 0 ? sum : sum + depth - first + 1), 0);
  const level = new Uint8Array(count);
  const start = new Uint32Array(count);
  const end = new Uint32Array(count).fill(rows.length);
  const open = new Uint32Array(depth);
  let group = 0;
  for (let at = 0; at < breaks.length; at++) {
    const first = breaks[at] ?? 0;
    if (first === 0) continue;
    for (let inner = first - 1; inner < depth; inner++, group++) {
      if (at > 0) end[open[inner] ?? 0] = at;
      open[inner] = group;
      level[group] = inner;
      start[group] = at;
    }
  }
  return { columns, rows, level, start, end };
}

export function rowsOfGroup({ rows, start, end }: Groups, group: number): Uint32Array {
  return rows.subarray(start[group], end[group]);
}

export function groupColumn({ columns, level }: Groups, group: number): DescribedColumn | undefined {
  return columns[level[group] ?? 0];
}

/** Names a group by its values, so that it is known again after a new sort or a newer result. */
function groupPath({ columns, rows, level, start }: Groups, group: number): string {
  const row = rows[start[group] ?? 0] ?? 0;
  const outer = columns.slice(0, (level[group] ?? 0) + 1);
  return outer.map((column) => `${column.id}=${canonical(column.kind, cell(column, row))}`).join('\n');
}

export interface Folding {
  readonly mostly: 'expanded' | 'collapsed';
  /** The paths of the groups that are the other way. */
  readonly except: ReadonlySet<string>;
}

export const allExpanded: Folding = { mostly: 'expanded', except: new Set() };
export const allCollapsed: Folding = { mostly: 'collapsed', except: new Set() };

export function isCollapsed(groups: Groups, group: number, { mostly, except }: Folding): boolean {
  return (mostly === 'collapsed') !== (except.size > 0 && except.has(groupPath(groups, group)));
}

export function toggleGroup(groups: Groups, group: number, folding: Folding): Folding {
  const except = new Set(folding.except);
  const path = groupPath(groups, group);
  if (!except.delete(path)) except.add(path);
  return { ...folding, except };
}

/** Expands the groups around `rows[position]`. */
export function reveal(groups: Groups, position: number, folding: Folding): Folding {
  let result = folding;
  for (let group = 0; (groups.start[group] ?? Infinity) <= position; group++) {
    const hides = (groups.end[group] ?? 0) > position && isCollapsed(groups, group, result);
    if (hides) result = toggleGroup(groups, group, result);
  }
  return result;
}

/** What is shown, top to bottom: a row's index, or `~g` (negative) for the heading of group `g`. */
export function linesOf(groups: Groups, folding: Folding): Int32Array {
  const { rows, level, start, end, columns } = groups;
  if (columns.length === 0) return new Int32Array(rows.buffer, rows.byteOffset, rows.length);
  const lines = new Int32Array(rows.length + level.length);
  let count = 0;
  let hiddenBelow = Infinity;
  for (let group = 0; group < level.length; group++) {
    const depth = level[group] ?? 0;
    if (depth > hiddenBelow) continue;
    lines[count++] = ~group;
    hiddenBelow = isCollapsed(groups, group, folding) ? depth : Infinity;
    if (hiddenBelow === depth || depth < columns.length - 1) continue;
    for (let at = start[group] ?? 0, stop = end[group] ?? 0; at < stop; at++) lines[count++] = rows[at] ?? 0;
  }
  return lines.subarray(0, count);
}

/** Nothing where none of the rows holds a number. */
export function aggregate(column: DescribedColumn, rows: Uint32Array, of: Aggregate['of']): number | undefined {
  const numbers = numbersOf(column);
  const combine = (left: number, right: number) => (of === 'sum' ? left + right : Math[of](left, right));
  let result: number | undefined;
  for (const row of rows) {
    const number = numbers[column.codes[row] ?? 0] ?? NaN;
    if (!Number.isNaN(number)) result = result === undefined ? number : combine(result, number);
  }
  return result;
}

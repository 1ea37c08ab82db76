import { isFailureCode } from '../om/outcome';
import {
  columnsWithRole,
  completionColumn,
  isBlank,
  memberColumn,
  type DescribedColumn,
  type DescribedTable,
} from './described-table';
import { anyOf, rowsWhere } from './filter';
import { allRows, ascending, breaksIn, sortRows } from './sort';
import { cell, type RowIndex } from './table';
import { cached, canonical } from './values';

/** What a row says about its resource on its member. */
export const rowKinds = {
  /** The member's own values. */
  local: 0,
  /** A failing completion code and no values. */
  failed: 1,
  /** The member says that it has no such resource. */
  notFound: 2,
  /** IMSplex-wide values, which the command master alone adds. */
  global: 3,
} as const;

const NOT_FOUND = '10';

/** The rows by resource, then member. Resource `r` has `rows[start[r]]` up to, but without, `rows[start[r + 1]]`. */
export interface Resources {
  readonly count: number;
  readonly rows: Uint32Array;
  readonly start: Uint32Array;
  /** By row. */
  readonly resourceOf: Uint32Array;
  readonly kindOf: Uint8Array;
  /** Whether some member has a global row beside its local one, which shows that the two are never merged. */
  readonly globalRowsApart: boolean;
}

export const resourcesOf = cached((table: DescribedTable): Resources => {
  const keys = columnsWithRole(table, 'key');
  const identity = identityColumns(table);
  const rows = sortRows(allRows(table.rowCount), ascending(identity));
  const breaks = breaksIn(rows, identity);
  const { kindOf, isEmpty } = classifyRows(table);
  const start = new Uint32Array(rows.length + 1);
  const resourceOf = new Uint32Array(rows.length);
  let count = 0;
  let globalRowsApart = false;
  for (let at = 0, end = 1; at < rows.length; at = end++) {
    if (at === 0 || (breaks[at] ?? 0) <= keys.length) start[count++] = at;
    while (breaks[end] === 0) end++;
    for (let each = at; each < end; each++) resourceOf[rows[each] ?? 0] = count - 1;
    if (end - at > 1 && settleSiblings(rows.subarray(at, end), kindOf, isEmpty)) globalRowsApart = true;
  }
  start[count] = rows.length;
  return { count, rows, start: start.slice(0, count + 1), resourceOf, kindOf, globalRowsApart };
});

/** Beside a row with values, a member's row without any is the master's global row with nothing to report. */
function settleSiblings(rows: Uint32Array, kindOf: Uint8Array, isEmpty: (row: RowIndex) => boolean): boolean {
  const isLocal = (row: RowIndex) => kindOf[row] === rowKinds.local;
  const kept = rows.find((row) => isLocal(row) && !isEmpty(row)) ?? rows.find(isLocal);
  if (kept === undefined) return false;
  for (const row of rows) if (row !== kept && isEmpty(row)) kindOf[row] = rowKinds.global;
  return rows.some((row) => kindOf[row] === rowKinds.global);
}

function classifyRows(table: DescribedTable) {
  const data = table.columns.filter((column) => holdsValues(column) && !isBlank(column));
  const isGlobal = ({ scope, id }: DescribedColumn) => scope === 'global' || id === 'GBL';
  const local = data.filter((column) => !isGlobal(column));
  const isEmpty = (row: RowIndex) => local.every(({ codes }) => codes[row] === 0);
  const hasGlobal = anyOf(data.filter(isGlobal).map((column) => rowsWhere(column, (value) => value !== '')));
  const completion = completionColumn(table);
  const kindOf = new Uint8Array(table.rowCount);
  for (let row = 0; row < table.rowCount; row++) {
    if (!isEmpty(row)) continue;
    const code = cell(completion, row);
    if (hasGlobal(row)) kindOf[row] = rowKinds.global;
    else if (isFailureCode(code))
      kindOf[row] = canonical('hex', code) === NOT_FOUND ? rowKinds.notFound : rowKinds.failed;
  }
  return { kindOf, isEmpty };
}

export function holdsValues({ role }: DescribedColumn): boolean {
  return role !== 'key' && role !== 'member' && role !== 'code';
}

/** The key columns, then the member. */
export function identityColumns(table: DescribedTable): DescribedColumn[] {
  const member = memberColumn(table);
  return [...columnsWithRole(table, 'key'), ...(member ? [member] : [])];
}

export function resourceKey(table: DescribedTable, row: RowIndex): string[] {
  return columnsWithRole(table, 'key').map((column) => cell(column, row));
}

/** Such as "SKS1 on IMS2". */
export function rowName(table: DescribedTable, row: RowIndex): string {
  const resource = resourceKey(table, row).filter(Boolean).join(' / ');
  return [resource, cell(memberColumn(table), row)].filter(Boolean).join(' on ');
}

/** All rows of the resource that `row` belongs to. */
export function siblingRows(table: DescribedTable, row: RowIndex): Uint32Array {
  const { rows, start, resourceOf } = resourcesOf(table);
  const resource = resourceOf[row] ?? 0;
  return rows.subarray(start[resource], start[resource + 1]);
}

/** For each row of `before`, the row of `after` with the same resource and member, or -1. Twins pair off in order. */
export function matchRows(before: DescribedTable, after: DescribedTable): Int32Array {
  const matches = new Int32Array(before.rowCount).fill(-1);
  const oldColumns = identityColumns(before);
  const newColumns = oldColumns.map(({ id }) => after.columns.find((column) => column.id === id));
  const keyOf = (columns: readonly (DescribedColumn | undefined)[], row: RowIndex) =>
    columns.map((column) => cell(column, row)).join('\n');
  if (oldColumns.length === 0) return matches;
  const first = new Map<string, RowIndex>();
  const next = new Int32Array(after.rowCount);
  for (let row = after.rowCount - 1; row >= 0; row--) {
    const key = keyOf(newColumns, row);
    next[row] = first.get(key) ?? -1;
    first.set(key, row);
  }
  for (let row = 0; row < before.rowCount; row++) {
    const key = keyOf(oldColumns, row);
    const match = first.get(key) ?? -1;
    matches[row] = match;
    if (match >= 0) first.set(key, next[match] ?? -1);
  }
  return matches;
}

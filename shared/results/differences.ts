import {
  completionColumn,
  isBlank,
  isVolatile,
  memberColumn,
  type DescribedColumn,
  type DescribedTable,
} from './described-table';
import { holdsValues, resourceKey, resourcesOf, rowKinds, type Resources } from './resources';
import { cell, type RowIndex } from './table';
import { ranksOf } from './values';
import type { View } from './view';

/** What the lack of a row proves. */
export interface Coverage {
  /** The members whose every row is in the table. */
  readonly complete: readonly string[];
  /** `unlisted` where the command picks rows by their state, so that a resource without a row may well exist. */
  readonly absence: 'missing' | 'unlisted';
}

export interface Differences {
  /** For each column that differs somewhere: 1 at each highlighted row. */
  readonly cells: ReadonlyMap<string, Uint8Array>;
  readonly cellCount: number;
  /** The members that lack a resource, by resource number. */
  readonly missing: ReadonlyMap<number, readonly string[]>;
  readonly absence: Coverage['absence'];
  readonly resources: Resources;
  /** By resource number. */
  readonly differs: Uint8Array;
  readonly differingCount: number;
}

export type DifferenceSettings = Pick<View['differences'], 'scope' | 'columns' | 'includeVolatile'>;

export function isComparable(table: DescribedTable, column: DescribedColumn): boolean {
  return column === completionColumn(table) || (holdsValues(column) && column.scope === 'local');
}

export function findDifferences(table: DescribedTable, settings: DifferenceSettings, coverage: Coverage): Differences {
  const resources = resourcesOf(table);
  const member = memberColumn(table);
  const wanted = (column: DescribedColumn) =>
    settings.scope === 'selected'
      ? settings.columns.includes(column.id)
      : settings.includeVolatile || !isVolatile(column);
  const differs = new Uint8Array(resources.count);
  const cells = new Map<string, Uint8Array>();
  const missing = member ? findMissing(resources, member, coverage.complete) : new Map<number, string[]>();
  let cellCount = 0;
  if (member) {
    const withValues = selectRows(resources, (kind) => kind === rowKinds.local);
    const withCode = selectRows(resources, (kind) => kind !== rowKinds.global);
    for (const column of table.columns) {
      if (isBlank(column) || !isComparable(table, column) || !wanted(column)) continue;
      const found = compareColumn(column, member, column.role === 'code' ? withCode : withValues, differs);
      if (found) cells.set(column.id, found.marks);
      cellCount += found?.count ?? 0;
    }
  }
  for (const resource of missing.keys()) differs[resource] = 1;
  const differingCount = differs.reduce((sum, flag) => sum + flag, 0);
  return { cells, cellCount, missing, absence: coverage.absence, resources, differs, differingCount };
}

type Selection = Pick<Resources, 'rows' | 'start'>;

function selectRows(resources: Resources, accept: (kind: number | undefined) => boolean): Selection {
  const rows = new Uint32Array(resources.rows.length);
  const start = new Uint32Array(resources.count + 1);
  let count = 0;
  for (const row of resources.rows) {
    if (accept(resources.kindOf[row])) rows[count++] = row;
    start[(resources.resourceOf[row] ?? 0) + 1] = count;
  }
  return { rows, start };
}

const NOBODY = -1;
const EVERYBODY = -2;

function compareColumn(column: DescribedColumn, member: DescribedColumn, selection: Selection, differs: Uint8Array) {
  const { rows, start } = selection;
  const { codes } = column;
  let marks: Uint8Array | undefined;
  let count = 0;
  for (let resource = 0; resource < differs.length; resource++) {
    const from = start[resource] ?? 0;
    const to = start[resource + 1] ?? 0;
    const first = codes[rows[from] ?? 0];
    let at = from + 1;
    while (at < to && codes[rows[at] ?? 0] === first) at++;
    if (at >= to) continue;

    const odd = dissenter(rows, from, to, column, member);
    if (odd === NOBODY) continue;
    marks ??= new Uint8Array(codes.length);
    differs[resource] = 1;
    for (at = from; at < to; at++) {
      const row = rows[at] ?? 0;
      if (odd !== EVERYBODY && member.codes[row] !== odd) continue;
      marks[row] = 1;
      count++;
    }
  }
  return marks && { marks, count };
}

/** The code of the one member that differs from two or more that agree; else NOBODY or EVERYBODY. */
function dissenter(rows: Uint32Array, from: number, to: number, column: DescribedColumn, member: DescribedColumn) {
  const { of } = ranksOf(column);
  const rankAt = (at: number) => of[column.codes[rows[at] ?? 0] ?? 0] ?? 0;
  let first: number | string | undefined;
  let second: typeof first;
  let [firstCount, secondCount, firstMember, secondMember] = [0, 0, 0, 0];
  for (let at = from, end = from + 1; at < to; at = end++) {
    const who = member.codes[rows[at] ?? 0] ?? 0;
    while (end < to && member.codes[rows[end] ?? 0] === who) end++;
    const value = end - at === 1 ? rankAt(at) : setOf(at, end, rankAt);
    if (value === (first ??= value)) {
      firstCount++;
      firstMember = who;
    } else if (value === (second ??= value)) {
      secondCount++;
      secondMember = who;
    } else return EVERYBODY;
  }
  if (secondCount === 0) return NOBODY;
  if ((firstCount === 1) === (secondCount === 1)) return EVERYBODY;
  return firstCount === 1 ? firstMember : secondMember;
}

/** Rows of one member that no key tells apart come in no set order, so they count as a set of values. */
function setOf(from: number, to: number, rankAt: (at: number) => number): number | string {
  const ranks = new Set<number>();
  for (let at = from; at < to; at++) ranks.add(rankAt(at));
  return ranks.size === 1 ? rankAt(from) : [...ranks].sort().join();
}

function findMissing(resources: Resources, member: DescribedColumn, complete: readonly string[]) {
  const { rows, start, kindOf, globalRowsApart } = resources;
  const members = [...new Set([...member.values.slice(1), ...complete])].sort().map((name) => ({
    name,
    code: member.values.indexOf(name),
    complete: complete.includes(name),
  }));
  const listedFor = new Int32Array(member.values.length).fill(-1);
  const deniedFor = new Int32Array(member.values.length).fill(-1);
  const missing = new Map<number, string[]>();
  for (let resource = 0; resource < resources.count; resource++) {
    let exists = false;
    for (let at = start[resource] ?? 0, end = start[resource + 1] ?? 0; at < end; at++) {
      const row = rows[at] ?? 0;
      const kind = kindOf[row];
      const code = member.codes[row] ?? 0;
      if (kind === rowKinds.notFound) deniedFor[code] = resource;
      else if (kind !== rowKinds.global || !globalRowsApart) listedFor[code] = resource;
      exists ||= kind === rowKinds.local;
    }
    if (!exists) continue;
    for (const { name, code, complete } of members) {
      if (listedFor[code] === resource || !(complete || deniedFor[code] === resource)) continue;
      missing.set(resource, [...(missing.get(resource) ?? []), name]);
    }
  }
  return missing;
}

export function rowDiffers({ differs, resources }: Differences, row: RowIndex): boolean {
  return differs[resources.resourceOf[row] ?? 0] === 1;
}

export function missingFor({ missing, resources }: Differences, row: RowIndex): readonly string[] {
  return missing.get(resources.resourceOf[row] ?? 0) ?? [];
}

export function absenceText({ absence }: Pick<Differences, 'absence'>, members: Iterable<string>): string {
  return `${absence === 'missing' ? 'missing on' : 'not listed by'} ${[...members].join(', ')}`;
}

/** The highlighted cells among `rows`. */
export function* differingCells(table: DescribedTable, differences: Differences, rows: Uint32Array) {
  const member = memberColumn(table);
  for (const row of rows) {
    if (!rowDiffers(differences, row)) continue;
    for (const [column, marks] of differences.cells) {
      if (marks[row]) yield { key: resourceKey(table, row), member: cell(member, row), column };
    }
  }
}

/** Each resource among `rows` with each member that lacks it. */
export function* missingResources(table: DescribedTable, differences: Differences, rows: Uint32Array) {
  const told = new Set<readonly string[]>();
  for (const row of rows) {
    const members = missingFor(differences, row);
    if (members.length === 0 || told.has(members)) continue;
    told.add(members);
    for (const member of members) yield { key: resourceKey(table, row), member };
  }
}

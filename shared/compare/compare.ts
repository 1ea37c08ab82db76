import type { ResourceSpec } from '../commands/catalogue/types';
import type { DescribedColumn } from '../results/described-table';
import { rowKinds } from '../results/resources';
import { cell } from '../results/table';
import { align, type Alignment } from './align';
import { joinColumns, type JoinedColumn } from './columns';
import { gaps, isLacking, isUnknown } from './gaps';
import { CannotCompare, MOST_SIDES, type CompareOptions } from './options';
import { pairedTwice } from './pairing';
import { studySide, type Side, type StudiedSide } from './sides';
import { finish, type Work } from './work';

/** How the later sides stand to the first. */
export const verdicts = ['added', 'removed', 'changed', 'unknown', 'equal'] as const;
export type Verdict = (typeof verdicts)[number];
export type Counts = Readonly<Record<Verdict, number>>;

export interface Comparison extends Alignment {
  readonly sides: readonly StudiedSide[];
  readonly options: CompareOptions;
  readonly resource: ResourceSpec | undefined;
  readonly columns: readonly JoinedColumn[];
  /** For each column that differs somewhere: 1 at each entry where it does. */
  readonly changed: ReadonlyMap<string, Uint8Array>;
  /** By entry: an index into `verdicts`. */
  readonly verdictOf: Uint8Array;
  readonly counts: Counts;
}

export function compare(sides: readonly Side[], options: CompareOptions = {}): Comparison {
  return finish(comparing(sides, options));
}

export function* comparing(given: readonly Side[], options: CompareOptions = {}): Work<Comparison> {
  const sides: StudiedSide[] = [];
  for (const side of given) {
    sides.push(studySide(side, options.pairs?.[sides.length] ?? []));
    yield;
  }
  checkSides(sides, options);
  const resource = sides.map(({ table }) => table.resource).find(Boolean);
  const columns = joinColumns(sides, resource, options);
  const alignment = yield* align(sides, columns);
  // A row that failed has a completion code and no values.
  const withValues = sides.map(({ kindOf }, side) =>
    (alignment.rows[side] ?? new Int32Array()).map((row) =>
      row >= 0 && kindOf[row] === rowKinds.failed ? gaps.failed : row,
    ),
  );
  const changed = new Map<string, Uint8Array>();
  for (const column of columns.filter(({ use }) => use === 'compared')) {
    const marks = changedEntries(column, column.model.role === 'code' ? alignment.rows : withValues);
    if (marks) changed.set(column.id, marks);
    yield;
  }
  return { ...alignment, sides, options, resource, columns, changed, ...judge(alignment, withValues, changed) };
}

function checkSides(sides: readonly StudiedSide[], { pairs = [] }: CompareOptions): void {
  if (sides.length < 2 || sides.length > MOST_SIDES) throw new CannotCompare(`Choose 2 to ${MOST_SIDES} sides.`);
  if (new Set(sides.map(({ member }) => member === undefined)).size > 1) {
    throw new CannotCompare('Choose a member for every side, or for none.');
  }
  const twice = pairs.map(pairedTwice).find(Boolean);
  if (twice) throw new CannotCompare(`${twice} is in two pairs. A member can have only one partner.`);
  const [first, ...others] = sides.filter(({ table }) => table.resourceType && table.columns.length > 0);
  const other = others.find(({ table }) => table.resourceType !== first?.table.resourceType);
  const holds = ({ label, table }: StudiedSide) => `${label} holds ${table.resource?.plural ?? table.resourceType}`;
  if (first && other) throw new CannotCompare(`${holds(first)} and ${holds(other)}, so no row could match.`);
}

/** Works on dictionary codes: two texts are looked at only when their codes first meet. */
function equality({ essence }: JoinedColumn, left: DescribedColumn, right: DescribedColumn) {
  const lastEqual = new Int32Array(left.values.length).fill(-1);
  const essenceIn = ({ values }: DescribedColumn) => {
    const known = new Map<number, string>();
    return (code: number) => known.get(code) ?? known.set(code, essence(values[code] ?? '')).get(code);
  };
  const [leftEssence, rightEssence] = [essenceIn(left), essenceIn(right)];
  const areEqual = (a: number, b: number) => {
    const equal = left.values[a] === right.values[b] || leftEssence(a) === rightEssence(b);
    if (equal) lastEqual[a] = b;
    return equal;
  };
  return { lastEqual, areEqual };
}

function changedEntries(column: JoinedColumn, rows: readonly Int32Array[]): Uint8Array | undefined {
  const holders = rows.flatMap((entries, side) => {
    const own = column.bySide[side];
    return own ? [{ own, entries }] : [];
  });
  let marks: Uint8Array | undefined;
  holders.forEach(({ own: left, entries: leftRows }, at) => {
    for (const { own: right, entries: rightRows } of holders.slice(at + 1)) {
      const { lastEqual, areEqual } = equality(column, left, right);
      const [leftCodes, rightCodes] = [left.codes, right.codes];
      for (let entry = 0; entry < leftRows.length; entry++) {
        const leftRow = leftRows[entry] ?? -1;
        const rightRow = rightRows[entry] ?? -1;
        if (leftRow < 0 || rightRow < 0) continue;
        const a = leftCodes[leftRow] ?? 0;
        const b = rightCodes[rightRow] ?? 0;
        if (lastEqual[a] !== b && !areEqual(a, b)) (marks ??= new Uint8Array(leftRows.length))[entry] = 1;
      }
    }
  });
  return marks;
}

function judge({ count, rows }: Alignment, withValues: readonly Int32Array[], changed: Comparison['changed']) {
  const anyChange = new Uint8Array(count);
  for (const marks of changed.values())
    for (let entry = 0; entry < count; entry++) if (marks[entry]) anyChange[entry] = 1;
  const verdictAt = (entry: number): Verdict => {
    let [lacking, unknown, failed] = [0, 0, 0];
    for (let side = 0; side < rows.length; side++) {
      const row = rows[side]?.[entry] ?? 0;
      if (isLacking(row)) lacking++;
      else if (isUnknown(row)) unknown++;
      else if (withValues[side]?.[entry] !== row) failed++;
    }
    if (lacking > 0) {
      const earliest = rows.map((entries) => entries[entry] ?? 0).find((row) => !isUnknown(row)) ?? 0;
      return earliest >= 0 ? 'removed' : 'added';
    }
    if (anyChange[entry]) return 'changed';
    return unknown > 0 || (failed > 0 && failed < rows.length) ? 'unknown' : 'equal';
  };
  const verdictOf = new Uint8Array(count);
  const tally = verdicts.map(() => 0);
  for (let entry = 0; entry < count; entry++) {
    const index = (verdictOf[entry] = verdicts.indexOf(verdictAt(entry)));
    tally[index] = (tally[index] ?? 0) + 1;
  }
  return { verdictOf, counts: countsOf((verdict) => tally[verdicts.indexOf(verdict)] ?? 0) };
}

export function countsOf(count: (verdict: Verdict) => number): Counts {
  return Object.fromEntries(verdicts.map((verdict) => [verdict, count(verdict)])) as Record<Verdict, number>;
}

export const differenceCount = ({ added, removed, changed }: Counts): number => added + removed + changed;

/** A row of the side's table, or one of the `gaps`. */
export const rowOf = ({ rows }: Comparison, side: number, entry: number): number => rows[side]?.[entry] ?? gaps.failed;

/** Nothing where the side lacks the row or the column, or the row failed. */
export function valueOf(comparison: Comparison, { bySide, model }: JoinedColumn, side: number, entry: number) {
  const row = rowOf(comparison, side, entry);
  const failed = comparison.sides[side]?.kindOf[row] === rowKinds.failed && model.role !== 'code';
  return row < 0 || failed || !bySide[side] ? undefined : cell(bySide[side], row);
}

/** The first side that has the entry. */
function holderOf(comparison: Comparison, entry: number) {
  const index = comparison.rows.findIndex((rows) => (rows[entry] ?? -1) >= 0);
  return { index, side: comparison.sides[index], row: rowOf(comparison, index, entry) };
}

/** The entry's member as the first side calls it; blank for IMSplex-wide values. */
export function aliasAt(comparison: Comparison, entry: number): string {
  const { side, row } = holderOf(comparison, entry);
  return !side || side.isPlexWide(row) ? '' : side.aliasOf(cell(side.memberColumn, row));
}

export function keyAt(comparison: Comparison, entry: number): string[] {
  const { index, row } = holderOf(comparison, entry);
  return comparison.columns
    .filter(({ use }) => use === 'key')
    .map(({ model, bySide }) => (model.role === 'member' ? aliasAt(comparison, entry) : cell(bySide[index], row)));
}

export function entriesWith({ count, verdictOf }: Comparison, wanted: readonly Verdict[]): Uint32Array {
  const accepted = verdicts.map((verdict) => wanted.includes(verdict));
  const entries = new Uint32Array(count);
  let found = 0;
  for (let entry = 0; entry < count; entry++) if (accepted[verdictOf[entry] ?? 0]) entries[found++] = entry;
  return entries.slice(0, found);
}

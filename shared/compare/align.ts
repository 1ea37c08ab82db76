import type { DescribedColumn } from '../results/described-table';
import { rowKinds } from '../results/resources';
import { allRows, ascending, breaksIn, sortRows } from '../results/sort';
import { cell, type RowIndex } from '../results/table';
import { identifies, type JoinedColumn } from './columns';
import { gapFinder, gaps, isUnknown } from './gaps';
import type { StudiedSide } from './sides';
import type { Work } from './work';

/** The sides' rows set against each other in key order. One line of that is an *entry*. */
export interface Alignment {
  readonly count: number;
  /** By side, then entry: a row of that side's table, or one of the `gaps`. */
  readonly rows: readonly Int32Array[];
  /** By entry: 1 where a side has several rows with its key. */
  readonly duplicate: Uint8Array;
  readonly duplicateKeys: number;
}

const ROWS_PER_STEP = 30_000;

/** A key column with the rows of all sides one after another, so that one sort brings equal keys together. */
function stack({ model, bySide }: JoinedColumn, sides: readonly StudiedSide[], total: number): DescribedColumn {
  const codeOf = new Map([['', 0]]);
  const codes = new Uint32Array(total);
  const isMember = model.role === 'member';
  let at = 0;
  sides.forEach(({ rows, aliasOf, isPlexWide }, side) => {
    const column = bySide[side];
    const shared = new Uint32Array(column?.values.length ?? 1);
    column?.values.forEach((own, code) => {
      const value = isMember ? aliasOf(own) : own;
      let known = codeOf.get(value);
      if (known === undefined) codeOf.set(value, (known = codeOf.size));
      shared[code] = known;
    });
    for (const row of rows) codes[at++] = isMember && isPlexWide(row) ? 0 : (shared[column?.codes[row] ?? 0] ?? 0);
  });
  return { ...model, values: [...codeOf.keys()], codes };
}

/** Rows with one key come in no set order: those that are alike pair off first, and the rest in turn. */
function pairTwins(twins: readonly RowIndex[][], columns: readonly JoinedColumn[]): (RowIndex | undefined)[][] {
  const compared = columns.filter(({ use, bySide }) => use === 'compared' && bySide.every(Boolean));
  const lines: { readonly signature: string; readonly rows: (RowIndex | undefined)[] }[] = [];
  twins.forEach((rows, side) => {
    const waiting = new Map<string, typeof lines>();
    for (const line of [...lines].reverse()) {
      const alike = waiting.get(line.signature);
      if (alike) alike.push(line);
      else waiting.set(line.signature, [line]);
    }
    const unmatched = rows.flatMap((row) => {
      const signature = compared.map(({ bySide, essence }) => essence(cell(bySide[side], row))).join('\n');
      const line = waiting.get(signature)?.pop();
      if (line) line.rows[side] = row;
      return line ? [] : [{ row, signature }];
    });
    const vacant = lines.filter((line) => line.rows[side] === undefined);
    unmatched.forEach(({ row, signature }, at) => {
      const line = vacant[at] ?? { signature, rows: [] };
      if (at >= vacant.length) lines.push(line);
      line.rows[side] = row;
    });
  });
  return lines.map(({ rows }) => rows);
}

export function* align(sides: readonly StudiedSide[], columns: readonly JoinedColumn[]): Work<Alignment> {
  const total = sides.reduce((sum, { rows }) => sum + rows.length, 0);
  const sideAt = new Uint8Array(total);
  const rowAt = new Uint32Array(total);
  sides.reduce((from, { rows }, side) => {
    sideAt.fill(side, from, from + rows.length);
    rowAt.set(rows, from);
    return from + rows.length;
  }, 0);
  const keys: DescribedColumn[] = [];
  for (const column of columns.filter(({ use }) => use === 'key')) {
    keys.push(stack(column, sides, total));
    yield;
  }
  const order = sortRows(allRows(total), ascending(keys));
  yield;
  const breaks = breaksIn(order, keys);
  // Under other keys, "not found" says nothing about the rows that happen to share its key.
  const trustsDenials = hasOwnKeys(columns);
  const finders = sides.map((side) => sides.map((holder) => gapFinder(side, holder)));
  const aligned = sides.map(() => new Int32Array(total));
  const duplicate = new Uint8Array(total);
  const denied = new Uint8Array(sides.length);
  const line: (RowIndex | undefined)[] = sides.map(() => undefined);
  let count = 0;
  let duplicateKeys = 0;

  function addEntry(rows: readonly (RowIndex | undefined)[], isTwin: boolean): void {
    const holder = rows.findIndex((row) => row !== undefined);
    if (holder < 0) return;
    aligned.forEach((entries, side) => {
      const row = rows[side] ?? (denied[side] ? gaps.absent : (finders[side]?.[holder]?.(rows[holder] ?? 0) ?? 0));
      entries[count] = isTwin && row < 0 && !isUnknown(row) ? gaps.unlisted : row;
    });
    duplicate[count++] = Number(isTwin);
  }

  for (let at = 0, end = 1, pauseAt = 0; at < total; at = end++) {
    while (end < total && breaks[end] === 0) end++;
    let twins: RowIndex[][] | undefined;
    for (let side = 0; side < sides.length; side++) [line[side], denied[side]] = [undefined, 0];
    for (let each = at; each < end; each++) {
      const stacked = order[each] ?? 0;
      const side = sideAt[stacked] ?? 0;
      const row = rowAt[stacked] ?? 0;
      if (sides[side]?.kindOf[row] === rowKinds.notFound) denied[side] = Number(trustsDenials);
      else if (!twins && line[side] === undefined) line[side] = row;
      else (twins ??= line.map((first) => (first === undefined ? [] : [first])))[side]?.push(row);
    }
    if (twins) {
      duplicateKeys++;
      for (const rows of pairTwins(twins, columns)) addEntry(rows, true);
    } else addEntry(line, false);
    if (end < pauseAt) continue;
    pauseAt = end + ROWS_PER_STEP;
    yield;
  }
  const rows = aligned.map((entries) => entries.slice(0, count));
  return { count, rows, duplicate: duplicate.slice(0, count), duplicateKeys };
}

/** Whether the keys are the resource and the member, so that an entry is one resource in one place. */
export function hasOwnKeys(columns: readonly JoinedColumn[]): boolean {
  return columns.every(({ use, model }) => (use === 'key') === identifies(model));
}

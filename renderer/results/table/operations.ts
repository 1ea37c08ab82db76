import { flagColumn } from '@shared/results/decorations';
import type { DescribedColumn } from '@shared/results/described-table';
import { missingFor } from '@shared/results/differences';
import { joinChunks } from '@shared/results/export/chunks';
import { csvChunks } from '@shared/results/export/csv';
import type { RowTest } from '@shared/results/filter';
import { stepThrough, type CellSet, type Place } from '@shared/results/find';
import { reveal } from '@shared/results/groups';
import { MOST_CONDITIONS, MOST_SORT_LEVELS, type Condition, type SortLevel } from '@shared/results/view';
import { host } from '../../host/host';
import { notify } from '../../ui/notifications';
import { t } from './messages';
import { maskOf } from './selection';
import { refersTo, type TableState, type TableStore } from './table-store';

/** Ascending, descending, then unsorted. Groups stay; `add` keeps the other levels too. */
export function cycleSort(store: TableStore, id: string, mode: 'only' | 'add'): void {
  const current = store.getState().view.sort.find(refersTo(store.getState(), id));
  const last = current?.group ? 'ascending' : undefined;
  setSort(store, id, !current ? 'ascending' : current.direction === 'ascending' ? 'descending' : last, mode);
}

export function setSort(
  store: TableStore,
  id: string,
  direction: SortLevel['direction'] | undefined,
  mode: 'only' | 'add',
): void {
  const { sort } = store.getState().view;
  const isThis = refersTo(store.getState(), id);
  const keepsOthers = mode === 'add' || sort.find(isThis)?.group;
  const levels = sort.some(isThis) ? sort : [...sort, { column: id, direction: 'ascending', group: false } as const];
  const changed = levels.flatMap((level) => {
    if (isThis(level)) return direction ? { ...level, direction } : [];
    return keepsOthers || level.group ? level : [];
  });
  store.changeView({ sort: changed.slice(0, MOST_SORT_LEVELS) });
}

export function toggleGrouping(store: TableStore, id: string): void {
  const { sort } = store.getState().view;
  const current = sort.find(refersTo(store.getState(), id));
  const others = sort.filter((level) => level !== current);
  const added = current?.group ? [] : [{ column: id, direction: current?.direction ?? 'ascending', group: true }];
  const levels = [...others.filter(({ group }) => group), ...added, ...others.filter(({ group }) => !group)];
  store.changeView({ sort: levels.slice(0, MOST_SORT_LEVELS) });
}

/** Under "any", one more condition would show more rows rather than fewer, so it takes the place of the others. */
export function narrowBy(store: TableStore, condition: Condition): void {
  const { match, conditions } = store.getState().view.filter;
  const kept = match === 'any' && conditions.length > 1 ? [] : conditions;
  const others = kept.filter((other) => JSON.stringify(other) !== JSON.stringify(condition));
  store.adjust('filter', { match: 'all', conditions: [...others, condition].slice(-MOST_CONDITIONS) });
}

export function selectRows(store: TableStore, rows: Iterable<number>): void {
  store.update({ selection: { mask: maskOf(store.getState().source.table.rowCount, rows) } });
}

export function cursorPlace({ cursor, shown }: Pick<TableState, 'cursor' | 'shown'>): Place | undefined {
  const position = cursor ? shown.rows.indexOf(cursor.row) : -1;
  return position < 0 ? undefined : { position, column: shown.columns.findIndex(({ id }) => id === cursor?.column) };
}

/** Selects the next or previous of `cells` and scrolls to it. False if the view shows none of them. */
export function stepTo(store: TableStore, cells: CellSet, step: 1 | -1): boolean {
  const state = store.getState();
  const { rows, columns, groups, table } = state.shown;
  const place = stepThrough(cells, rows, columns, cursorPlace(state), step);
  if (!place) return false;
  const cursor = { row: rows[place.position] ?? 0, column: columns[place.column]?.id ?? '' };
  store.update({
    cursor,
    target: cursor,
    selection: { mask: maskOf(table.rowCount, [cursor.row]) },
    folding: reveal(groups, place.position, state.folding),
  });
  return true;
}

export function stepToDifference(store: TableStore, step: 1 | -1): void {
  const { differences, table, rows } = store.getState().shown;
  if (!differences) return;
  const cells = new Map<string, RowTest>([...differences.cells].map(([id, marks]) => [id, (row) => marks[row] === 1]));
  // A missing resource is one stop, at the first of its rows.
  const firstRows = new Map<readonly string[], number>();
  for (const row of differences.missing.size > 0 ? rows : []) {
    const members = missingFor(differences, row);
    if (members.length > 0 && !firstRows.has(members)) firstRows.set(members, row);
  }
  const flagged = flagColumn(table);
  if (flagged) cells.set(flagged.id, (row) => firstRows.get(missingFor(differences, row)) === row);
  if (!stepTo(store, cells, step)) notify(t('noDifferenceShown'), 'info');
}

const MOST_COPIED_CELLS = 2_000_000;

/** Tab-separated, as spreadsheets paste it. */
export async function copyCells(
  { shown }: TableState,
  rows: Uint32Array,
  columns: readonly DescribedColumn[],
  header: 'labels' | 'none',
): Promise<void> {
  if (rows.length * columns.length > MOST_COPIED_CELLS)
    throw new Error(t('tooManyCells', { count: MOST_COPIED_CELLS }));
  const text = joinChunks(csvChunks({ ...shown, rows, columns }, { delimiter: '\t', newline: '\n', header }));
  await host.copyText(text.slice(0, -1));
}

/** Whole rows come with a line of labels; a block of cells comes bare. */
export async function copySelection(store: TableStore): Promise<void> {
  const state = store.getState();
  const { selectedRows, selection, shown } = state;
  if (selectedRows.length === 0) return;
  const columns = shown.columns.filter(({ id }) => selection.block?.includes(id) ?? true);
  await copyCells(state, selectedRows, columns, selection.block ? 'none' : 'labels');
  if (!selection.block) notify(t('copiedRows', { count: selectedRows.length }));
}

import { createStore, type StoreApi } from 'zustand';
import type { Decorations } from '@shared/results/decorations';
import type { DescribedTable } from '@shared/results/described-table';
import { findDifferences, type Coverage, type Differences } from '@shared/results/differences';
import type { Report } from '@shared/results/export/report';
import { findText, type CellSet } from '@shared/results/find';
import { allExpanded, linesOf, type Folding } from '@shared/results/groups';
import { arrange, presentArranged, type Presentation } from '@shared/results/presentation';
import { matchRows } from '@shared/results/resources';
import type { Result } from '@shared/results/result';
import type { RowIndex } from '@shared/results/table';
import { resolveColumn, type View } from '@shared/results/view';
import { maskOf, noSelection, selectedAmong, type Selection } from './selection';

/** What a table shows. Give a new object to show something newer: view, scroll and selection carry over. */
export interface TableSource {
  readonly table: DescribedTable;
  /** Heads exports and prints. */
  readonly report: Report;
  /** With this, the table offers to highlight differences between members. */
  readonly coverage?: Coverage;
  readonly decorations?: Decorations;
  /** With this, a JSON export has the command, outcome and errors too. */
  readonly result?: Result;
}

export interface NamedView {
  /** The saved view that this one started from. */
  readonly viewName?: string | undefined;
  readonly view: View;
}

export interface CellAddress {
  readonly row: RowIndex;
  readonly column: string;
}

interface Inputs extends NamedView {
  readonly source: TableSource;
  readonly folding: Folding;
  readonly findText: string;
  readonly selection: Selection;
  /** The cell that was last moved to; Find and Next difference go on from it. */
  readonly cursor?: CellAddress | undefined;
  /** A new object makes the grid scroll to this cell. */
  readonly target?: CellAddress;
}

export interface TableState extends Inputs {
  readonly shown: Presentation;
  readonly lines: Int32Array;
  readonly matches: CellSet;
  /** In the order shown. */
  readonly selectedRows: Uint32Array;
}

export interface TableStore extends Pick<StoreApi<TableState>, 'getState' | 'getInitialState' | 'subscribe'> {
  readonly update: (change: Partial<Omit<Inputs, 'source'>>) => void;
  readonly setSource: (source: TableSource) => void;
  readonly changeView: (change: Partial<View>) => void;
  /** Changes some settings of the view's filter, columns or differences. */
  readonly adjust: <Part extends 'filter' | 'columns' | 'differences'>(part: Part, change: Partial<View[Part]>) => void;
}

/** Computes again only when an argument is a different object. */
function lastOf<Arguments extends unknown[], T>(compute: (...inputs: Arguments) => T): (...inputs: Arguments) => T {
  let last: { inputs: Arguments; result: T } | undefined;
  return (...inputs) => {
    if (!last || last.inputs.some((input, at) => input !== inputs[at])) last = { inputs, result: compute(...inputs) };
    return last.result;
  };
}

function createDeriver(): (inputs: Inputs) => TableState {
  type Settings = View['differences'];
  const differencesOf = lastOf(
    (
      table: DescribedTable,
      coverage: Coverage | undefined,
      scope: Settings['scope'],
      columns: string[],
      includeVolatile: boolean,
    ) =>
      coverage && scope !== 'off' ? findDifferences(table, { scope, columns, includeVolatile }, coverage) : undefined,
  );
  const groupsOf = lastOf(arrange);
  const shownOf = lastOf((source: TableSource, view: View, differences: Differences | undefined) => {
    const groups = groupsOf(source.table, view.filter, view.sort, view.differences.onlyRows ? differences : undefined);
    return presentArranged(source.table, view, groups, { differences, decorations: source.decorations });
  });
  const [linesFor, matchesOf, selectedOf] = [lastOf(linesOf), lastOf(findText), lastOf(selectedAmong)];
  return (inputs) => {
    const { source, view } = inputs;
    const { scope, columns, includeVolatile } = view.differences;
    const shown = shownOf(source, view, differencesOf(source.table, source.coverage, scope, columns, includeVolatile));
    return {
      ...inputs,
      shown,
      lines: linesFor(shown.groups, inputs.folding),
      matches: matchesOf(shown.columns, inputs.findText),
      selectedRows: selectedOf(shown.rows, inputs.selection),
    };
  };
}

export function createTableStore(source: TableSource, initial: NamedView): TableStore {
  const derive = createDeriver();
  const store = createStore(() =>
    derive({ ...initial, source, folding: allExpanded, findText: '', selection: noSelection }),
  );
  const { getState, subscribe } = store;
  const update = (change: Partial<Inputs>) => store.setState(derive({ ...getState(), ...change }), true);
  const changeView = (change: Partial<View>) => update({ view: { ...getState().view, ...change } });
  return {
    getState,
    // Zustand would keep the first state, and with it the first table, for as long as the store lives.
    getInitialState: getState,
    subscribe,
    update,
    changeView,
    adjust: (part, change) => changeView({ [part]: { ...getState().view[part], ...change } }),
    setSource(next) {
      if (next !== getState().source) update({ source: next, ...carriedOver(getState(), next.table) });
    },
  };
}

function carriedOver({ source, selection, selectedRows, cursor }: TableState, table: DescribedTable): Partial<Inputs> {
  if (source.table === table) return {};
  if (selectedRows.length === 0) return { selection: noSelection, cursor: undefined };
  const matches = matchRows(source.table, table);
  const row = matches[cursor?.row ?? -1] ?? -1;
  const rows = Int32Array.from(selectedRows, (selected) => matches[selected] ?? -1);
  return {
    selection: { ...selection, mask: maskOf(table.rowCount, rows) },
    cursor: cursor && row >= 0 ? { ...cursor, row } : undefined,
  };
}

/** Whether every cell has the same content in both states. */
export function drawsAlike(one: TableState, other: TableState): boolean {
  return one.shown === other.shown && one.lines === other.lines && one.findText === other.findText;
}

/** Whether a view's reference, which may be an alias, means the column with this id. */
export function refersTo({ source }: TableState, id: string): (item: { readonly column: string }) => boolean {
  return ({ column }) => resolveColumn(source.table, column)?.id === id;
}

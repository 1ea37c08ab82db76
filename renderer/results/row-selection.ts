import { currentContext, type Context, type RowSelection } from '../workbench/context';
import type { TableState, TableStore } from './table/table-store';

export function rowSelectionOf({
  source: { result },
  selectedRows,
  cursor,
}: Pick<TableState, 'source' | 'selectedRows' | 'cursor'>): RowSelection | undefined {
  return result && selectedRows.length > 0
    ? { result, rows: Array.from(selectedRows), columnId: cursor?.column }
    : undefined;
}

/** Actions on rows go where the rows came from, whatever the editor or the navigator points at by now. */
export function rowsContext(store: TableStore): Context {
  const state = store.getState();
  const { result } = state.source;
  const { part, target } = currentContext();
  const origin = result?.origin;
  return {
    part,
    result,
    table: store,
    rows: rowSelectionOf(state),
    target: origin?.kind === 'command' ? { plexId: origin.plex.id, route: origin.route } : target,
  };
}

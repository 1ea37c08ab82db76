import { createGrid, type GridApi } from 'ag-grid-community';
import { useEffect, useEffectEvent, useRef } from 'react';
import { matchRows } from '@shared/results/resources';
import { columnDefinitions } from './column-definitions';
import { GridInput, type GridHandlers } from './grid-input';
import { gridModules, gridOptions, GROUP_ROW, paintSelection, ROW_PIXELS, rowClass } from './grid-options';
import { t } from './messages';
import { drawsAlike, type TableState, type TableStore } from './table-store';

export function Grid({ store, ...handlers }: GridHandlers & { readonly store: TableStore }) {
  const container = useRef<HTMLDivElement>(null);
  const onMenu = useEffectEvent(handlers.onMenu);
  const onOpen = useEffectEvent(handlers.onOpen);

  useEffect(() => {
    const element = container.current;
    if (!element) return;
    const life = new AbortController();
    const input = new GridInput(
      element,
      store,
      { onMenu: (...all) => onMenu(...all), onOpen: (at) => onOpen(at) },
      life.signal,
    );
    const options = { ...gridOptions(store), onCellFocused: () => input.focusMoved(api) };
    const api: GridApi = createGrid(element, options, { modules: gridModules });
    api.setGridAriaProperty('label', t('rowsLabel'));
    api.setGridAriaProperty('multiselectable', 'true');
    const stop = store.subscribe((state, before) => {
      if (state.lines !== before.lines || state.target !== before.target) input.linesChanged();
      if (state.shown !== before.shown) updateColumns(api, state, before);
      if (!drawsAlike(state, before)) redraw(api, element, state, before);
      if (state.selection !== before.selection || state.lines !== before.lines) {
        for (const row of element.querySelectorAll('[row-index]'))
          paintSelection(store, row, Number(row.getAttribute('row-index')));
      }
      const stepped = state.cursor === state.target || before.cursor === before.target;
      if (state.selection.block !== before.selection.block || (stepped && state.cursor !== before.cursor))
        api.refreshCells();
      if (state.target !== before.target) goToTarget(api, state);
    });
    return () => {
      stop();
      life.abort();
      api.destroy();
    };
  }, [store]);

  return <div ref={container} className="grid" />;
}

function updateColumns(api: GridApi, state: TableState, before: TableState): void {
  const columnDefs = columnDefinitions(state);
  if (JSON.stringify(columnDefs) !== JSON.stringify(columnDefinitions(before)))
    api.setGridOption('columnDefs', columnDefs);
}

function redraw(api: GridApi, element: HTMLElement, state: TableState, before: TableState): void {
  const focused =
    document.activeElement?.closest('[row-index]') && element.contains(document.activeElement) && api.getFocusedCell();
  const top = Math.round(api.getVerticalPixelRange().top / ROW_PIXELS);
  const follow = lineFollower(state, before, top > 0 || Boolean(focused));
  if (state.lines.length !== before.lines.length) api.setRowCount(state.lines.length, true);
  if (api.getRenderedNodes().every(({ rowIndex }) => canBeRefilled(state, before, rowIndex ?? 0))) api.refreshCells();
  else api.redrawRows();
  if (state.lines.length === 0) return;
  const rearranged = state.shown.groups !== before.shown.groups && state.source === before.source;
  const newTop = rearranged || top === 0 ? 0 : follow(top);
  if (newTop !== top) api.ensureIndexVisible(newTop, 'top');
  if (focused) api.setFocusedCell(rearranged ? 0 : follow(focused.rowIndex), focused.column);
}

/** New values in the cells that are there cost a fraction of new rows. */
function canBeRefilled(state: TableState, before: TableState, index: number): boolean {
  const kind = rowClass(state, index);
  return kind !== GROUP_ROW && kind === rowClass(before, index) && index < before.lines.length;
}

/** Where a line of the earlier state is now. In a newer table, a row is known by its resource and member. */
function lineFollower(state: TableState, before: TableState, needed: boolean): (index: number) => number {
  const [oldTable, newTable] = [before.source.table, state.source.table];
  const matches = needed && oldTable !== newTable ? matchRows(oldTable, newTable) : undefined;
  return (index) => {
    const offset = before.lines.subarray(index).findIndex((line) => line >= 0);
    const row = matches?.[before.lines[index + offset] ?? -1] ?? -1;
    const found = row < 0 ? -1 : state.lines.indexOf(row);
    return Math.min(found < 0 ? index : Math.max(found - offset, 0), state.lines.length - 1);
  };
}

function goToTarget(api: GridApi, { target, lines }: TableState): void {
  const index = target ? lines.indexOf(target.row) : -1;
  if (!target || index < 0) return;
  const { top, bottom } = api.getVerticalPixelRange();
  if (index * ROW_PIXELS < top || (index + 3) * ROW_PIXELS > bottom) api.ensureIndexVisible(index, 'middle');
  api.ensureColumnVisible(target.column);
  // The keyboard follows, so that the row's menu is one key away; but not out of the control that is doing the stepping.
  if (!document.activeElement?.closest('.find-box, .table-footer')) api.setFocusedCell(index, target.column);
}

import {
  CellStyleModule,
  ColumnApiModule,
  createTheme,
  InfiniteRowModelModule,
  RenderApiModule,
  RowApiModule,
  RowStyleModule,
  ScrollApiModule,
  type ColumnEvent,
  type GridOptions,
} from 'ag-grid-community';
import { isPinned, orderedColumns } from '@shared/results/presentation';
import { columnDefinitions } from './column-definitions';
import { ColumnHeader } from './column-header';
import { LineRenderer } from './line-renderer';
import type { TableState, TableStore } from './table-store';

export const gridModules = [
  InfiniteRowModelModule,
  CellStyleModule,
  RowStyleModule,
  ColumnApiModule,
  RowApiModule,
  RenderApiModule,
  ScrollApiModule,
];

export const ROW_PIXELS = 24;

// No icon set: the built-in icons draw as black squares on older Chromium.
const theme = createTheme().withParams({
  backgroundColor: 'var(--surface)',
  foregroundColor: 'var(--text)',
  accentColor: 'var(--accent)',
  borderColor: 'var(--border)',
  headerBackgroundColor: 'var(--surface-muted)',
  browserColorScheme: 'inherit',
  fontFamily: 'inherit',
  fontSize: 13,
  headerFontSize: 12,
  headerFontWeight: 700,
  cellHorizontalPadding: 0,
  rowBorder: { color: 'var(--border-soft)' },
  rowHoverColor: 'transparent',
  pinnedColumnBorder: { color: 'var(--border)' },
  headerColumnResizeHandleColor: 'var(--border)',
  headerColumnResizeHandleWidth: 1,
  wrapperBorder: false,
  wrapperBorderRadius: 0,
});

const icon = (path: string) =>
  `<svg width="14" height="14" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2"><path d="${path}"/></svg>`;
const moveIcon = icon('M2 12h20M6 8l-4 4 4 4M18 8l4 4-4 4');
const refusedIcon = icon('M5 5l14 14M19 5L5 19');

/**
 * The grid's rows hold no data: each cell is drawn from the store by its row number. So a new sort or filter needs
 * no loading, and nothing flickers.
 */
export function gridOptions(store: TableStore): GridOptions {
  const lineAt = (index: number | null) => store.getState().lines[index ?? -1] ?? 0;
  const placeholder = {};
  return {
    theme,
    context: store,
    rowModelType: 'infinite',
    infiniteInitialRowCount: store.getState().lines.length,
    maxBlocksInCache: 6,
    datasource: {
      getRows(block) {
        block.successCallback(
          new Array<object>(block.endRow - block.startRow).fill(placeholder),
          store.getState().lines.length,
        );
      },
    },
    rowHeight: ROW_PIXELS,
    headerHeight: 28,
    rowBuffer: 4,
    animateRows: false,
    // Cells are cheap, so they are drawn with their rows rather than some frames later.
    suppressAnimationFrame: true,
    suppressColumnMoveAnimation: true,
    suppressDragLeaveHidesColumns: true,
    suppressNoRowsOverlay: true,
    suppressScrollOnNewData: true,
    icons: {
      columnMoveMove: moveIcon,
      columnMoveLeft: moveIcon,
      columnMoveRight: moveIcon,
      columnMovePin: icon('M4 3v18M21 12H8M12 8l-4 4 4 4'),
      columnMoveHide: refusedIcon,
      dropNotAllowed: refusedIcon,
    },
    columnDefs: columnDefinitions(store.getState()),
    defaultColDef: {
      sortable: false,
      minWidth: 32,
      cellDataType: false,
      headerComponent: ColumnHeader,
      cellRenderer: LineRenderer,
      cellClassRules: {
        'in-block': ({ column }) => store.getState().selection.block?.includes(column.getColId()) ?? true,
        // The cell that Find or Next difference is at, even where the keyboard is elsewhere.
        target({ column, node }) {
          const { target, cursor } = store.getState();
          return target === cursor && target?.column === column.getColId() && target.row === lineAt(node.rowIndex);
        },
      },
    },
    isFullWidthRow: ({ rowNode }) => lineAt(rowNode.rowIndex) < 0,
    fullWidthCellRenderer: LineRenderer,
    getRowClass: ({ rowIndex }) => rowClass(store.getState(), rowIndex),
    processRowPostCreate: ({ eRow, rowIndex }) => paintSelection(store, eRow, rowIndex),
    // Tab leaves the grid, rather than visiting each of a million cells.
    tabToNextCell: () => false,
    tabToNextHeader: () => false,
    onColumnResized(event) {
      if (!event.finished || event.source !== 'uiColumnResized') return;
      const resized = (event.columns ?? []).map(
        (column) => [column.getColId(), Math.min(Math.round(column.getActualWidth()), 5000)] as const,
      );
      store.adjust('columns', { widths: { ...store.getState().view.columns.widths, ...Object.fromEntries(resized) } });
    },
    onColumnMoved(event) {
      if (event.finished && event.source.startsWith('ui')) keepArrangement(store, event);
    },
    onDragStopped(event) {
      if (!event.target.classList.contains('ag-header-cell-resize')) keepArrangement(store, event);
    },
  };
}

export const GROUP_ROW = 'group-row';

export function rowClass({ lines, shown }: TableState, index: number): string | undefined {
  const line = lines[index] ?? 0;
  if (line < 0) return GROUP_ROW;
  const mark = shown.decorations.row(line);
  return mark && `marked-row mark-${mark}`;
}

export function paintSelection(store: TableStore, rowElement: Element, index: number): void {
  const { lines, selection } = store.getState();
  rowElement.setAttribute('aria-selected', String(selection.mask[lines[index] ?? -1] === 1));
}

/** Writes the order and pins that the user dragged into the view. Hidden columns keep their places. */
function keepArrangement(store: TableStore, { api }: Pick<ColumnEvent, 'api'>): void {
  const { view, shown } = store.getState();
  const displayed = api.getAllDisplayedColumns();
  const pinned = { ...view.columns.pinned };
  let changed = false;
  for (const [at, column] of shown.columns.entries()) {
    const now = api.getColumn(column.id)?.getPinned() === 'left';
    if (now !== isPinned(view, column)) pinned[column.id] = now;
    changed ||= now !== isPinned(view, column) || displayed[at]?.getColId() !== column.id;
  }
  if (!changed) return;
  const ids = displayed.map((column) => column.getColId());
  const order = orderedColumns(shown.table, view).map(
    (column) => (shown.columns.includes(column) && ids.shift()) || column.id,
  );
  store.adjust('columns', { order, pinned });
}

import type { GridApi } from 'ag-grid-community';
import { isCollapsed, rowsOfGroup, toggleGroup } from '@shared/results/groups';
import { attempt } from '../../ui/notifications';
import { copySelection, cycleSort, selectRows } from './operations';
import { maskOf, noSelection } from './selection';
import type { CellAddress, TableStore } from './table-store';

/** A place in the grid: the number of a line, and a column's id (blank on a group's heading). */
interface Spot {
  readonly index: number;
  readonly column: string;
}

export type MenuSubject =
  | { readonly kind: 'header'; readonly column: string }
  | { readonly kind: 'group' }
  | ({ readonly kind: 'cell' } & CellAddress);

export interface GridHandlers {
  readonly onMenu: (event: MouseEvent, subject: MenuSubject) => void;
  /** A double click, or Enter. */
  readonly onOpen: (address: CellAddress) => void;
}

const attributeAround = (target: EventTarget | null, name: string) =>
  target instanceof Element ? target.closest(`[${name}]`)?.getAttribute(name) : undefined;

function spotOf({ target }: Event): Spot | undefined {
  const index = attributeAround(target, 'row-index');
  return index ? { index: Number(index), column: attributeAround(target, 'col-id') ?? '' } : undefined;
}

function headerOf({ target }: Event): string | undefined {
  return (target instanceof Element && target.closest('.ag-header-cell')?.getAttribute('col-id')) || undefined;
}

const MOVING_KEYS = /^(Arrow|Page|Home|End)/;

/** Selection by mouse and keyboard as in a spreadsheet, which Community AG Grid lacks. */
export class GridInput {
  private anchor: Spot | undefined;
  private dragging = false;
  /** How the key that is moving the focus wants the selection to follow. */
  private following: 'select' | 'extend-rows' | 'extend-block' | undefined;

  constructor(
    element: HTMLElement,
    private readonly store: TableStore,
    private readonly handlers: GridHandlers,
    signal: AbortSignal,
  ) {
    element.addEventListener('mousedown', (event) => this.press(event), { signal, capture: true });
    element.addEventListener('mouseover', (event) => this.drag(event), { signal });
    element.addEventListener('click', (event) => this.fold(spotOf(event)), { signal });
    element.addEventListener('dblclick', (event) => this.open(spotOf(event)), { signal });
    element.addEventListener('keydown', (event) => this.key(event), { signal, capture: true });
    element.addEventListener('contextmenu', (event) => this.menu(event), { signal });
  }

  /** Line numbers mean something else now. */
  linesChanged(): void {
    this.anchor = undefined;
    this.following = undefined;
  }

  focusMoved(api: GridApi): void {
    const focused = api.getFocusedCell();
    const how = this.following;
    if (!focused || !how) return;
    const spot = { index: focused.rowIndex, column: focused.column.getColId() };
    if (how === 'select') this.select(spot);
    else this.extend(spot, how === 'extend-block' || this.store.getState().selection.block !== undefined);
  }

  private line({ index }: Spot): number {
    return this.store.getState().lines[index] ?? 0;
  }

  private cursorAt(spot: Spot): CellAddress | undefined {
    const row = this.line(spot);
    return row < 0 ? undefined : { row, column: spot.column };
  }

  private select(spot: Spot, mode: 'only' | 'toggle' = 'only'): void {
    const { source, selection } = this.store.getState();
    const row = this.line(spot);
    const mask = maskOf(source.table.rowCount, [row], mode === 'toggle' ? selection.mask : undefined);
    if (mode === 'toggle' && selection.mask[row]) mask[row] = 0;
    this.anchor = spot;
    this.store.update({ selection: { mask }, cursor: this.cursorAt(spot) });
  }

  private extend(spot: Spot, asBlock: boolean): void {
    const { source, lines, shown, cursor } = this.store.getState();
    const atCursor = cursor && lines.includes(cursor.row) ? { ...cursor, index: lines.indexOf(cursor.row) } : spot;
    const anchor = (this.anchor ??= atCursor);
    const between = lines.subarray(Math.min(anchor.index, spot.index), Math.max(anchor.index, spot.index) + 1);
    const ids = shown.columns.map(({ id }) => id);
    const ends = [anchor, spot].map(({ column }) => ids.indexOf(column)).filter((at) => at >= 0);
    const block = asBlock && ends.length > 0 ? ids.slice(Math.min(...ends), Math.max(...ends) + 1) : undefined;
    this.store.update({
      selection: { mask: maskOf(source.table.rowCount, between), block },
      cursor: this.cursorAt(spot),
    });
  }

  private press(event: MouseEvent): void {
    const spot = spotOf(event);
    this.following = undefined;
    this.dragging = false;
    if (!spot || event.button !== 0 || this.line(spot) < 0) return;
    if (event.shiftKey) this.extend(spot, this.store.getState().selection.block !== undefined);
    else if (event.ctrlKey || event.metaKey) this.select(spot, 'toggle');
    else {
      this.select(spot);
      this.dragging = true;
    }
  }

  private drag(event: MouseEvent): void {
    this.dragging &&= event.buttons === 1;
    const spot = spotOf(event);
    if (!this.dragging || !spot?.column) return;
    const moved = spot.index !== this.anchor?.index || spot.column !== this.anchor.column;
    if (moved || this.store.getState().selection.block) this.extend(spot, true);
  }

  private fold(spot: Spot | undefined, only?: 'collapse' | 'expand'): void {
    const line = spot ? this.line(spot) : 0;
    if (line >= 0) return;
    const { shown, folding } = this.store.getState();
    if (only && isCollapsed(shown.groups, ~line, folding) === (only === 'collapse')) return;
    this.store.update({ folding: toggleGroup(shown.groups, ~line, folding) });
  }

  private open(spot: Spot | undefined): void {
    const address = spot && this.cursorAt(spot);
    if (address) this.handlers.onOpen(address);
  }

  private key(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const sideways = /^(ArrowLeft|ArrowRight)$/.test(key);
    const extension = sideways ? 'extend-block' : 'extend-rows';
    const keepsSelection = (event.ctrlKey || event.metaKey) && /^Arrow/.test(key) && !shiftKey;
    this.following = MOVING_KEYS.test(key) && !keepsSelection ? (shiftKey ? extension : 'select') : undefined;
    const action = this.actionOf(event);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    attempt(action);
  }

  private actionOf(event: KeyboardEvent): (() => unknown) | undefined {
    const { store } = this;
    const { key } = event;
    const control = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey;
    if (control && key.toLowerCase() === 'a') return () => selectRows(store, store.getState().shown.rows);
    if (control && key.toLowerCase() === 'c') return () => copySelection(store);
    const header = headerOf(event);
    if (header && key === 'Enter' && !control) return () => cycleSort(store, header, event.shiftKey ? 'add' : 'only');
    const spot = spotOf(event);
    if (!spot) return undefined;
    if (key === 'Escape' && store.getState().selectedRows.length > 0)
      return () => store.update({ selection: noSelection });
    if (this.line(spot) >= 0) {
      if (key === 'Enter' && !control) return () => this.open(spot);
      return key === ' ' ? () => this.select(spot, 'toggle') : undefined;
    }
    if (key === 'ArrowLeft' || key === 'ArrowRight')
      return () => this.fold(spot, key === 'ArrowLeft' ? 'collapse' : 'expand');
    return (key === 'Enter' && !control) || key === ' ' ? () => this.fold(spot) : undefined;
  }

  private menu(event: MouseEvent): void {
    const header = headerOf(event);
    const spot = spotOf(event);
    if (header) this.handlers.onMenu(event, { kind: 'header', column: header });
    if (!spot) return;
    const line = this.line(spot);
    const { selection, shown } = this.store.getState();
    if (line < 0) selectRows(this.store, rowsOfGroup(shown.groups, ~line));
    else if (selection.mask[line]) this.store.update({ cursor: this.cursorAt(spot) });
    else this.select(spot);
    this.handlers.onMenu(event, line < 0 ? { kind: 'group' } : { kind: 'cell', row: line, column: spot.column });
  }
}

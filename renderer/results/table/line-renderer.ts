import type { ICellRendererComp, ICellRendererParams } from 'ag-grid-community';
import { cellContent, groupContent, span } from './cells';
import type { TableStore } from './table-store';

/** Draws a cell, or with no column a group's heading, from the line that its row number stands for. */
export class LineRenderer implements ICellRendererComp {
  private element?: HTMLElement;

  init({ context, node, column }: ICellRendererParams<unknown, unknown, TableStore>): void {
    const state = context.getState();
    const line = state.lines[node.rowIndex ?? -1];
    const described = state.shown.columns.find(({ id }) => id === column?.getColId());
    if (line === undefined) return;
    if (line < 0) this.element = groupContent(state, ~line);
    else if (described) this.element = cellContent(state, line, described);
  }

  getGui(): HTMLElement {
    return (this.element ??= span(''));
  }

  /** The grid asks when a row's placeholder has loaded, which changes nothing. Real changes redraw the rows. */
  refresh(): boolean {
    return true;
  }
}

import type { IHeaderComp, IHeaderParams } from 'ag-grid-community';
import type { DescribedColumn } from '@shared/results/described-table';
import { span } from './cells';
import { t } from './messages';
import { cycleSort } from './operations';
import { refersTo, type TableStore } from './table-store';

/** A press that moved further than this was a drag. */
const CLICK_PIXELS = 4;

function helpOf({ title, id, help, scope }: DescribedColumn): string {
  return [`${title} (${id})`, help, scope === 'global' && t('globalColumn')].filter(Boolean).join('\n');
}

/** Shows the view's sorting and filtering; the grid itself does neither. */
export class ColumnHeader implements IHeaderComp {
  private readonly element = span('column-header');
  private displayName = '';
  private stop?: () => void;

  init({ context: store, column, displayName, eGridHeader }: IHeaderParams<unknown, TableStore>): void {
    const id = column.getColId();
    this.displayName = displayName;
    const paint = () => {
      const state = store.getState();
      const { sort, filter } = state.view;
      const at = sort.findIndex(refersTo(state, id));
      const direction = sort[at]?.direction;
      const arrow = direction && `${direction === 'ascending' ? '↑' : '↓'}${sort.length > 1 ? at + 1 : ''}`;
      this.element.replaceChildren(span('ellipsis', displayName), arrow ? span('sort-arrow', arrow) : '');
      this.element.classList.toggle('filtered', filter.conditions.some(refersTo(state, id)));
      const described = state.source.table.columns.find((each) => each.id === id);
      this.element.title = described ? helpOf(described) : '';
      eGridHeader.setAttribute('aria-sort', direction ?? 'none');
    };
    // The grid clears aria-sort while it sets a header up.
    queueMicrotask(paint);
    this.stop = store.subscribe((state, before) => state.shown !== before.shown && paint());

    let pressedAt = 0;
    this.element.addEventListener('mousedown', (event) => (pressedAt = event.clientX));
    this.element.addEventListener('click', (event) => {
      if (Math.abs(event.clientX - pressedAt) <= CLICK_PIXELS) cycleSort(store, id, event.shiftKey ? 'add' : 'only');
    });
  }

  getGui(): HTMLElement {
    return this.element;
  }

  /** False makes the grid build the header afresh. */
  refresh({ displayName }: IHeaderParams): boolean {
    return displayName === this.displayName;
  }

  destroy(): void {
    this.stop?.();
  }
}

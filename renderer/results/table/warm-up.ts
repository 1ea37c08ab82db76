import { createGrid } from 'ag-grid-community';
import { describeTable } from '@shared/results/describe';
import { columnHeader, tableFromRows } from '@shared/results/table';
import { plainView } from '@shared/results/view';
import { onEvent } from '../../host/backend';
import { gridModules, gridOptions } from './grid-options';
import { createTableStore } from './table-store';

function drawUnseenGrid(): void {
  const headers = ['A', 'B', 'C', 'D'].map((id, at) => columnHeader(id, { pinned: at === 0, sortPriority: at + 1 }));
  const rows = Array.from({ length: 20 }, (_, row) => headers.map(({ id }) => `${id}${row}`));
  const table = describeTable(tableFromRows(headers, rows));
  const store = createTableStore({ table, report: { title: '', facts: [] } }, { view: plainView });
  const element = document.body.appendChild(document.createElement('div'));
  element.className = 'unseen-grid';
  try {
    createGrid(element, gridOptions(store), { modules: gridModules }).destroy();
  } finally {
    element.remove();
  }
}

/** A window's first grid is slow, as its code must be compiled. That is got over with while a long reply comes in. */
export function warmUpDuringFirstLongReply(): void {
  const stop = onEvent('commands.progress', () => {
    stop();
    drawUnseenGrid();
  });
}

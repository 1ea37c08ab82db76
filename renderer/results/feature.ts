import './results.css';
import { allViews } from '@shared/results/saved-view';
import { plainView } from '@shared/results/view';
import { exportTable, tableFormats } from '../export/export-menu';
import { editColourRules } from '../views/colour-rules-dialog';
import { editColumns } from '../views/columns-dialog';
import { editFilter } from '../views/filter-dialog';
import { library } from '../views/library';
import { editSort } from '../views/sort-dialog';
import { saveView, switchView } from '../views/view-menu';
import type { Context } from '../workbench/context';
import type { Action, Feature } from '../workbench/registry';
import { t } from './messages';
import { canHighlight } from './table/menus';
import { stepToDifference } from './table/operations';
import type { TableStore } from './table/table-store';
import { warmUpDuringFirstLongReply } from './table/warm-up';

/** An action on the table in front. */
function tableAction(action: Omit<Action, 'run'>, run: (store: TableStore) => unknown): Action {
  return {
    when: ({ table }) => table !== undefined,
    placements: [{ menu: 'view', order: 20, submenu: t('tableMenu') }],
    ...action,
    run: ({ table }) => table && run(table),
  };
}

const comparable = ({ table }: Context) => table !== undefined && canHighlight(table);

function stepAction(id: string, title: string, keys: string, step: 1 | -1): Action {
  return tableAction({ id, title, keys, when: comparable }, (store) => {
    if (!store.getState().shown.differences) store.adjust('differences', { scope: 'all' });
    stepToDifference(store, step);
  });
}

const actions: readonly Action[] = [
  tableAction({ id: 'table.filter', title: t('filterAction') }, editFilter),
  tableAction({ id: 'table.sort', title: t('sortAction') }, editSort),
  tableAction({ id: 'table.columns', title: t('columnsAction') }, editColumns),
  tableAction({ id: 'table.colours', title: t('coloursAction') }, editColourRules),
  tableAction({ id: 'table.problems', title: t('problemsAction') }, (store) =>
    store.adjust('filter', { problemsOnly: !store.getState().view.filter.problemsOnly }),
  ),
  tableAction({ id: 'table.differences', title: t('highlightAction'), when: comparable }, (store) =>
    store.adjust('differences', store.getState().shown.differences ? plainView.differences : { scope: 'all' }),
  ),
  stepAction('table.next-difference', t('nextDifference'), 'F8', 1),
  stepAction('table.previous-difference', t('previousDifference'), 'Shift+F8', -1),
  tableAction({ id: 'table.save-view', title: t('saveView') }, saveView),
  ...tableFormats.map((format) => {
    const isPrint = format === 'print';
    const placement = isPrint ? { order: 36 } : { order: 35, submenu: t('exportMenu') };
    return tableAction(
      {
        id: `table.${format}`,
        title: t(format),
        keys: isPrint ? 'Ctrl+P' : undefined,
        placements: [{ menu: 'file', ...placement }],
      },
      (store) => exportTable(store, format),
    );
  }),
];

function viewActions(): Action[] {
  return allViews(library.get()).map(({ name }) =>
    tableAction({ id: `table.view.${name}`, title: t('viewAction', { name }), placements: [] }, (store) =>
      switchView(store, name),
    ),
  );
}

export const feature: Feature = {
  actions: () => [...actions, ...viewActions()],
  start() {
    warmUpDuringFirstLongReply();
    return library.load();
  },
};

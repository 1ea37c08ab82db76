import { useLayoutEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { differencesSummary, lackingNotice } from '@shared/results/export/report';
import { plainView } from '@shared/results/view';
import { Button } from '../../ui/button';
import { Banner, EmptyState } from '../../ui/feedback';
import { showContextMenu, type MenuSections } from '../../ui/menu';
import { editColumns } from '../../views/columns-dialog';
import { FilterChips } from '../../views/filter-chips';
import { defaultViewFor } from '../../views/library';
import { usePublish } from '../../workbench/context';
import { Grid } from './grid';
import { contextSections } from './menus';
import { t } from './messages';
import { TableFooter, TableToolbar } from './table-bars';
import { createTableStore, type CellAddress, type NamedView, type TableSource, type TableStore } from './table-store';
import './table.css';

declare module '../../workbench/context' {
  interface Context {
    /** The table in the part in front. */
    readonly table?: TableStore;
  }
}

/** The state of one table, for as long as the calling component lives. `source` must be memoised. */
export function useTableStore(source: TableSource, initial?: NamedView): TableStore {
  const [store] = useState(() => createTableStore(source, initial ?? defaultViewFor(source.table)));
  useLayoutEffect(() => store.setSource(source), [store, source]);
  return store;
}

interface Props {
  readonly store: TableStore;
  /** More controls for the toolbar and the footer. */
  readonly toolbar?: ReactNode;
  readonly footer?: ReactNode;
  /** Heads the menu of the selected rows. */
  readonly rowMenu?: () => MenuSections;
  /** A double click, or Enter, on a cell. */
  readonly onOpen?: (address: CellAddress) => void;
}

/** Any table, with find, filter, sort and group, columns, saved views, export and print. */
export function TableView({ store, toolbar, footer, rowMenu, onOpen }: Props) {
  const shown = useStore(store, (state) => state.shown);
  usePublish('table', store);
  const lacking = lackingNotice(shown);
  return (
    <div className="fill table-view">
      <TableToolbar store={store}>{toolbar}</TableToolbar>
      <FilterChips store={store} />
      {lacking && <Banner tone="warning">{lacking}</Banner>}
      <div className="fill grid-frame">
        <Grid
          store={store}
          onOpen={(address) => onOpen?.(address)}
          onMenu={(event, subject) =>
            showContextMenu(event, [
              ...((subject.kind !== 'header' && rowMenu?.()) || []),
              ...contextSections(store, subject),
            ])
          }
        />
        <NothingShown store={store} />
      </div>
      <TableFooter store={store}>{footer}</TableFooter>
    </div>
  );
}

function NothingShown({ store }: Pick<Props, 'store'>) {
  const shown = useStore(store, (state) => state.shown);
  const { table, rows, columns, differences, view } = shown;
  if (columns.length === 0 && table.columns.length > 0) {
    const choose = <Button onPress={() => void editColumns(store)}>{t('customize')}</Button>;
    return <EmptyState title={t('noColumnShown')} actions={choose} />;
  }
  if (rows.length > 0 || table.rowCount === 0) return null;
  const alike = view.differences.onlyRows && differences?.differingCount === 0;
  const showAll = () =>
    store.changeView({
      filter: plainView.filter,
      differences: { ...view.differences, onlyRows: false, onlyColumns: false },
    });
  return (
    <EmptyState
      title={t(alike ? 'nothingDiffers' : 'noRowShown')}
      actions={<Button onPress={showAll}>{t('showAllRows')}</Button>}
    >
      {alike ? t('nothingDiffersHelp', { summary: differencesSummary(shown).join('; ') }) : t('noRowShownHelp')}
    </EmptyState>
  );
}

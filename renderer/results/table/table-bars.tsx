import { ChevronDown, ChevronsDownUp, ChevronsUpDown, ChevronUp, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { differencesSummary, rowsSummary } from '@shared/results/export/report';
import { countCells } from '@shared/results/find';
import { allCollapsed, allExpanded } from '@shared/results/groups';
import { ExportMenu } from '../../export/export-menu';
import { Button, IconButton, Toggle } from '../../ui/button';
import { MenuButton } from '../../ui/menu';
import { editColumns } from '../../views/columns-dialog';
import { editFilter } from '../../views/filter-dialog';
import { editSort } from '../../views/sort-dialog';
import { ViewMenu } from '../../views/view-menu';
import { FindBox } from './find-box';
import { canHighlight, differenceSections } from './menus';
import { t } from './messages';
import { cursorPlace, stepTo, stepToDifference } from './operations';
import type { TableStore } from './table-store';

interface Props {
  readonly store: TableStore;
  readonly children?: ReactNode;
}

function TableFind({ store }: Props) {
  const { findText, matches, shown, cursor } = useStore(store);
  const count = useMemo(() => countCells(matches, shown.rows, shown.columns), [matches, shown]);
  const at = useMemo(() => {
    const place = cursor && matches.get(cursor.column)?.(cursor.row) ? cursorPlace({ cursor, shown }) : undefined;
    return place ? countCells(matches, shown.rows, shown.columns, place) : 0;
  }, [matches, shown, cursor]);
  return (
    <FindBox
      text={findText}
      onChange={(text) => store.update({ findText: text })}
      count={count}
      at={at}
      onStep={(step) => stepTo(store, matches, step)}
    />
  );
}

export function TableToolbar({ store, children }: Props) {
  const { view, differences } = useStore(store, ({ shown }) => shown);
  const opener = (label: string, inUse: boolean, open: (store: TableStore) => unknown) => (
    <Button variant="quiet" className={inUse ? 'active' : ''} onPress={() => open(store)}>
      {label}
    </Button>
  );
  return (
    <div className="toolbar table-toolbar">
      <TableFind store={store} />
      {opener(t('filter'), view.filter.conditions.length > 0, editFilter)}
      {opener(t('sortAndGroup'), view.sort.length > 0, editSort)}
      {opener(t('columns'), view.columns.hidden.length > 0 || view.columns.hideBlank, editColumns)}
      {canHighlight(store) && (
        <MenuButton
          label={t('differences')}
          className={differences ? 'active' : ''}
          sections={() => differenceSections(store)}
        />
      )}
      {children}
      <div className="row toolbar-end">
        <ViewMenu store={store} />
        <ExportMenu store={store} />
      </div>
    </div>
  );
}

export function TableFooter({ store, children }: Props) {
  const shown = useStore(store, (state) => state.shown);
  const count = useStore(store, ({ selectedRows }) => selectedRows.length);
  const summary = [
    rowsSummary(shown),
    ...(count > 1 ? [t('selected', { count })] : []),
    ...differencesSummary(shown),
  ].join(' · ');
  return (
    <div className="row table-footer">
      <span className="grow ellipsis muted" role="status" title={summary}>
        {summary}
      </span>
      {children}
      {Boolean(shown.differences?.differingCount) && (
        <>
          <IconButton icon={ChevronUp} label={t('previousDifference')} onPress={() => stepToDifference(store, -1)} />
          <IconButton icon={ChevronDown} label={t('nextDifference')} onPress={() => stepToDifference(store, 1)} />
        </>
      )}
      {shown.groups.columns.length > 0 && (
        <>
          <IconButton
            icon={ChevronsUpDown}
            label={t('expandAll')}
            onPress={() => store.update({ folding: allExpanded })}
          />
          <IconButton
            icon={ChevronsDownUp}
            label={t('collapseAll')}
            onPress={() => store.update({ folding: allCollapsed })}
          />
        </>
      )}
      <Toggle
        icon={TriangleAlert}
        isSelected={shown.view.filter.problemsOnly}
        onChange={(problemsOnly) => store.adjust('filter', { problemsOnly })}
      >
        {t('problemsOnly')}
      </Toggle>
    </div>
  );
}

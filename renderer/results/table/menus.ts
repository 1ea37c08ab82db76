import { CircleHelp, Copy, Funnel, FunnelX } from 'lucide-react';
import { memberColumn, type DescribedColumn } from '@shared/results/described-table';
import { isComparable } from '@shared/results/differences';
import { allCollapsed, allExpanded } from '@shared/results/groups';
import { isPinned } from '@shared/results/presentation';
import { cell } from '@shared/results/table';
import { plainView, type View } from '@shared/results/view';
import { openHelp } from '../../help/open-help';
import type { MenuItem, MenuSections } from '../../ui/menu';
import { chooseComparedColumns } from '../../views/compared-columns-dialog';
import { editColumns } from '../../views/columns-dialog';
import { editFilter } from '../../views/filter-dialog';
import { helpOnCell } from '../cell-help';
import type { MenuSubject } from './grid-input';
import { t } from './messages';
import {
  copyCells,
  copySelection,
  narrowBy,
  selectRows,
  setSort,
  stepToDifference,
  toggleGrouping,
} from './operations';
import { refersTo, type TableStore } from './table-store';

export function contextSections(store: TableStore, subject: MenuSubject): MenuSections {
  const state = store.getState();
  const { selectedRows, selection, shown } = state;
  const copy: MenuItem = {
    label: selection.block ? t('copyCells') : t('copyRows', { count: selectedRows.length }),
    icon: Copy,
    keys: 'Ctrl+C',
    run: () => copySelection(store),
  };
  if (subject.kind === 'group') return [[copy], foldingItems(store)];
  const column = shown.columns.find(({ id }) => id === subject.column);
  if (!column) return [];
  if (subject.kind === 'header') return headerSections(store, column);
  const condition = { column: column.id, values: [cell(column, subject.row)] };
  return [
    [
      { label: t('filterTo'), icon: Funnel, run: () => narrowBy(store, { ...condition, operator: 'in' }) },
      { label: t('filterOut'), icon: FunnelX, run: () => narrowBy(store, { ...condition, operator: 'not-in' }) },
    ],
    [
      { label: t('copyCell'), run: () => copyCells(state, Uint32Array.of(subject.row), [column], 'none') },
      copy,
      { label: t('selectAll'), keys: 'Ctrl+A', run: () => selectRows(store, shown.rows) },
    ],
    helpOnCell(shown.table, subject.row, column).map((help) => ({
      label: t('explain', { subject: help.name }),
      icon: CircleHelp,
      run: () => openHelp(help.subject),
    })),
  ];
}

function foldingItems(store: TableStore): MenuItem[] {
  return [
    { label: t('expandAll'), run: () => store.update({ folding: allExpanded }) },
    { label: t('collapseAll'), run: () => store.update({ folding: allCollapsed }) },
  ];
}

function headerSections(store: TableStore, column: DescribedColumn): MenuSections {
  const state = store.getState();
  const { view, source } = state;
  const { id } = column;
  const { pinned, hidden, hideBlank } = view.columns;
  const level = view.sort.find(refersTo(state, id));
  const compared = view.differences.scope === 'selected' ? view.differences.columns : [];
  const highlight: MenuItem = {
    label: t('highlightColumn'),
    checked: compared.includes(id),
    run() {
      const columns = compared.includes(id) ? compared.filter((other) => other !== id) : [...compared, id];
      store.adjust('differences', { scope: columns.length > 0 ? 'selected' : 'off', columns });
    },
  };
  const pin = !isPinned(view, column);
  return [
    [
      ...(['ascending', 'descending'] as const).map((direction) => ({
        label: t(direction),
        checked: level?.direction === direction,
        run: () => setSort(store, id, level?.direction === direction && !level.group ? undefined : direction, 'only'),
      })),
      { label: t('groupBy'), checked: level?.group ?? false, run: () => toggleGrouping(store, id) },
    ],
    [
      { label: t('filterColumn'), icon: Funnel, run: () => editFilter(store, column) },
      ...(canHighlight(store) && isComparable(source.table, column) ? [highlight] : []),
    ],
    [
      { label: t('pin'), checked: !pin, run: () => store.adjust('columns', { pinned: { ...pinned, [id]: pin } }) },
      { label: t('hide'), run: () => store.adjust('columns', { hidden: [...hidden, id] }) },
      { label: t('hideBlank'), checked: hideBlank, run: () => store.adjust('columns', { hideBlank: !hideBlank }) },
      { label: t('customize'), run: () => editColumns(store) },
    ],
  ];
}

export function canHighlight(store: TableStore): boolean {
  const { coverage, table } = store.getState().source;
  return coverage !== undefined && memberColumn(table) !== undefined;
}

export function differenceSections(store: TableStore): MenuSections {
  const settings = store.getState().view.differences;
  const { scope } = settings;
  const off = scope === 'off';
  const adjust = (change: Partial<View['differences']>) => () => store.adjust('differences', change);
  const option = (name: 'onlyRows' | 'onlyColumns' | 'includeVolatile'): MenuItem => ({
    label: t(name),
    checked: !off && settings[name],
    run: adjust(off ? { scope: 'all', [name]: true } : { [name]: !settings[name] }),
  });
  return [
    [
      { label: t('highlightAll'), checked: scope === 'all', run: adjust({ scope: 'all', columns: [] }) },
      { label: t('highlightSelected'), checked: scope === 'selected', run: () => chooseComparedColumns(store) },
      { label: t('clearHighlights'), disabled: off, run: adjust(plainView.differences) },
    ],
    [option('onlyRows'), option('onlyColumns'), { ...option('includeVolatile'), disabled: scope === 'selected' }],
    [
      { label: t('nextDifference'), keys: 'F8', disabled: off, run: () => stepToDifference(store, 1) },
      { label: t('previousDifference'), keys: 'Shift+F8', disabled: off, run: () => stepToDifference(store, -1) },
    ],
  ];
}

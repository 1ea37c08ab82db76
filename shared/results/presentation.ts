import { colourDecorations, differenceDecorations, layered, type Decorations, type Layers } from './decorations';
import { isBlank, memberColumn, type DescribedColumn, type DescribedTable } from './described-table';
import { absenceText, missingFor, rowDiffers, type Differences } from './differences';
import { filterRows, keepRows } from './filter';
import { aggregate, groupColumn, groupRows, rowsOfGroup, type Groups } from './groups';
import { naturalOrder, sortRows } from './sort';
import { cell } from './table';
import { resolveAll, type View } from './view';

/** A table as a view shows it. The grid, the command line and every export draw from this. */
export interface Presentation {
  readonly table: DescribedTable;
  readonly view: View;
  readonly columns: readonly DescribedColumn[];
  /** Filtered and sorted. */
  readonly rows: Uint32Array;
  readonly groups: Groups;
  readonly differences: Differences | undefined;
  readonly decorations: Layers;
}

interface Extras {
  readonly differences?: Differences | undefined;
  readonly decorations?: Decorations | undefined;
}

export function present(table: DescribedTable, view: View, { differences, decorations }: Extras = {}): Presentation {
  const groups = arrange(table, view.filter, view.sort, view.differences.onlyRows ? differences : undefined);
  return presentArranged(table, view, groups, { differences, decorations });
}

/** For a caller that keeps the rows while only their looks change. */
export function presentArranged(table: DescribedTable, view: View, groups: Groups, extras: Extras): Presentation {
  const { differences } = extras;
  return {
    table,
    view,
    columns: shownColumns(table, view, differences),
    rows: groups.rows,
    groups,
    differences,
    decorations: layered([
      extras.decorations,
      differences && differenceDecorations(table, differences),
      colourDecorations(table, view.colourRules),
    ]),
  };
}

/** With `only`, just the rows of the resources that differ. */
export function arrange(table: DescribedTable, filter: View['filter'], sort: View['sort'], only?: Differences): Groups {
  const filtered = filterRows(table, naturalOrder(table), filter);
  const rows = only ? keepRows(filtered, (row) => rowDiffers(only, row)) : filtered;
  const levels = resolveAll(table, sort);
  const grouped = levels.filter(({ group }) => group);
  const sorted = sortRows(rows, [...grouped, ...levels.filter(({ group }) => !group)]);
  return groupRows(
    sorted,
    grouped.map(({ column }) => column),
  );
}

export function isPinned({ columns }: View, column: DescribedColumn): boolean {
  const chosen = Object.hasOwn(columns.pinned, column.id) ? columns.pinned[column.id] : undefined;
  return chosen ?? (column.pinned || column.role === 'key' || column.role === 'member');
}

/** Hidden ones too. Columns that the view does not place follow in the reply's order. */
export function orderedColumns(table: DescribedTable, { columns: { order } }: View): DescribedColumn[] {
  const place = ({ id }: DescribedColumn) => (order.includes(id) ? order.indexOf(id) : order.length);
  return [...table.columns].sort((left, right) => place(left) - place(right));
}

export function pinnedFirst(view: View, columns: readonly DescribedColumn[]): DescribedColumn[] {
  return [...columns].sort((left, right) => Number(isPinned(view, right)) - Number(isPinned(view, left)));
}

function shownColumns(table: DescribedTable, view: View, differences: Differences | undefined): DescribedColumn[] {
  const { hidden, hideBlank } = view.columns;
  const narrowed = view.differences.onlyColumns ? differences : undefined;
  const isShown = (column: DescribedColumn) => {
    if (hidden.includes(column.id)) return false;
    if (table.rowCount > 0 && isBlank(column) && (hideBlank || column.hideWhenBlank)) return false;
    return !narrowed || narrowed.cells.has(column.id) || column.role === 'key' || column.role === 'member';
  };
  return pinnedFirst(view, orderedColumns(table, view).filter(isShown));
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

export interface GroupHeading {
  readonly level: number;
  readonly title: string;
  /** Such as "3 members · 1 column differs". */
  readonly summary: string;
}

export function groupHeading({ table, view, groups, differences }: Presentation, group: number): GroupHeading {
  const rows = rowsOfGroup(groups, group);
  const column = groupColumn(groups, group);
  const value = cell(column, rows[0] ?? 0) || '(blank)';
  const isResource = column?.role === 'key';
  const totals = resolveAll(table, view.aggregates).flatMap(({ column, of }) => {
    const total = aggregate(column, rows, of);
    return total === undefined ? [] : `${of} ${column.label} ${total.toLocaleString('en-US')}`;
  });
  const notes = isResource && differences ? differenceNotes(differences, rows) : [];
  return {
    level: groups.level[group] ?? 0,
    title: isResource && value !== '(blank)' ? value : `${column?.label ?? ''}: ${value}`,
    summary: [
      counted(rows.length, isResource && isRowPerMember(table, rows) ? 'member' : 'row'),
      ...notes,
      ...totals,
    ].join(' · '),
  };
}

function isRowPerMember(table: DescribedTable, rows: Uint32Array): boolean {
  const member = memberColumn(table);
  if (!member || rows.length > member.values.length) return false;
  return new Set(rows.map((row) => member.codes[row] ?? 0)).size === rows.length;
}

function differenceNotes(differences: Differences, rows: Uint32Array): string[] {
  const columns = [...differences.cells.values()].filter((marks) => rows.some((row) => marks[row])).length;
  const lacking = new Set<string>();
  for (const row of rows) for (const member of missingFor(differences, row)) lacking.add(member);
  // The group may be a database, and what is lacking just one of its areas.
  const inPart = rows.some((row) => missingFor(differences, row).length < lacking.size) ? 'partly ' : '';
  return [
    ...(columns > 0 ? [counted(columns, 'column differs', 'columns differ')] : []),
    ...(lacking.size > 0 ? [inPart + absenceText(differences, lacking)] : []),
  ];
}

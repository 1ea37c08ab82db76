import type { ColumnSpec, ResourceSpec } from '../commands/catalogue/types';
import { valueCount } from './packed-values';
import type { Column, Table } from './table';

export type Role = ColumnSpec['role'];

/** How values are ordered and when two are equal. A `list` is a set of comma-separated items. */
export type ValueKind = 'text' | 'number' | 'hex' | 'list';

export interface ColumnMeaning {
  readonly role: Role;
  readonly kind: ValueKind;
  /** The column in plain words. */
  readonly title: string;
  readonly help: string;
}

export interface DescribedColumn extends Column, ColumnMeaning {}

/** A table whose columns have meanings: what views, differences, exports and the grid work on. */
export interface DescribedTable extends Table {
  readonly columns: readonly DescribedColumn[];
  readonly resource?: ResourceSpec | undefined;
  /** What the rows are, such as `TRAN`, whether or not the catalogue knows it. Default views go by this. */
  readonly resourceType?: string | undefined;
}

export function columnsWithRole(table: DescribedTable, role: Role): DescribedColumn[] {
  return table.columns.filter((column) => column.role === role);
}

export function memberColumn(table: DescribedTable): DescribedColumn | undefined {
  return table.columns.find((column) => column.role === 'member');
}

export function completionColumn(table: DescribedTable): DescribedColumn | undefined {
  return table.columns.find((column) => column.role === 'code' && column.kind === 'hex');
}

/** Differs between members and from one moment to the next, with nothing wrong. */
export function isVolatile(column: ColumnMeaning): boolean {
  return column.role === 'counter' || column.role === 'timestamp';
}

export function isBlank(column: Column): boolean {
  return valueCount(column) === 1;
}

/** OM may give a local and a global column the same label. */
export function distinctLabel(table: Table, column: Column): string {
  const shared = table.columns.some((other) => other.id !== column.id && other.label === column.label);
  return shared ? `${column.label} (${column.id})` : column.label;
}

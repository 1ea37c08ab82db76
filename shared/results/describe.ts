import type { ColumnSpec, ResourceSpec } from '../commands/catalogue/types';
import type { ColumnMeaning, DescribedColumn, DescribedTable, Role, ValueKind } from './described-table';
import { extendColumn } from './packed-values';
import { allRows, ascending, breaksIn, sortRows } from './sort';
import type { Column, Table } from './table';
import { numberOf } from './values';

const commonColumns = new Map<string, Omit<ColumnMeaning, 'kind'>>([
  ['MBR', { role: 'member', title: 'Member', help: 'The member that gave this row.' }],
  ['CC', { role: 'code', title: 'Completion code', help: 'The result for this row, in hexadecimal; 0 is success.' }],
  ['CCTXT', { role: 'code', title: 'Completion text', help: 'Why the completion code is not 0.' }],
  ['ERRT', { role: 'code', title: 'Error text', help: 'More about what went wrong.' }],
]);

/** Parts of a resource that take a row each. */
const partIds = new Set(['AREA', 'PART', 'ADS', 'MSN']);
const TIME_STAMP = /^\d{4}\.\d{3} +\d\d:\d\d/;

/** Gives each column a meaning: the catalogue's where it has one, else what the header and values suggest. */
export function describeTable(table: Table, resource?: ResourceSpec): DescribedTable {
  const specs = new Map(resource?.columns.map((spec) => [spec.id, spec]));
  const columns = table.columns.map((column) => extendColumn(column, meaningOf(column, specs.get(column.id))));
  const keyed = resource !== undefined || columns.length === 0;
  const keys = keyed ? columns.filter(({ id }) => !specs.has(id) && partIds.has(id)) : inferKeys(columns, table);
  return {
    rowCount: table.rowCount,
    columns: columns.map((column) => (keys.includes(column) ? { ...column, role: 'key' } : column)),
    resource,
  };
}

function meaningOf(column: Column, spec: ColumnSpec | undefined): ColumnMeaning & Pick<Column, 'scope'> {
  const { role, title, help } = spec ?? commonColumns.get(column.id) ?? inferMeaning(column);
  return { role, title, help, kind: kindOf(column, role, spec), scope: spec?.scope ?? column.scope };
}

function kindOf(column: Column, role: Role, spec: ColumnSpec | undefined): ValueKind {
  if (column.id === 'CC') return 'hex';
  if (role === 'status') return 'list';
  if (column.type === 'number' || spec?.type === 'number') return 'number';
  // Listings and CSV files have no types.
  return !spec && role !== 'member' && allValues(column, isDecimal) ? 'number' : 'text';
}

function isDecimal(value: string): boolean {
  return !Number.isNaN(numberOf('number', value));
}

function allValues({ values }: Column, test: (value: string) => boolean): boolean {
  return values.length > 1 && values.every((value) => value === '' || test(value));
}

function inferMeaning(column: Column): Omit<ColumnMeaning, 'kind'> {
  return { role: inferRole(column), title: column.label, help: '' };
}

function inferRole(column: Column): Role {
  const { id, label } = column;
  if (label === 'MbrName') return 'member';
  if (/^[LG]?STT$/.test(id) || /(Status|(Lcl|Gbl)Stat)$/i.test(label)) return 'status';
  if (/^TM(CR|UP|AC|IM)$/.test(id) || allValues(column, (value) => TIME_STAMP.test(value))) return 'timestamp';
  const counts = /^L?Q$/.test(id) || /(Cnt|Count)$/i.test(label);
  return counts && !/Lim|Max|PLCT/i.test(label) ? 'counter' : 'attribute';
}

function inferKeys(columns: readonly DescribedColumn[], table: Table): DescribedColumn[] {
  const candidates = columns.filter((column) => column.role === 'attribute');
  const flagged = candidates.filter((column) => column.sortPriority > 0 || column.pinned);
  const first = candidates.filter((column) => column === columns[0]);
  const keys = [...new Set([...(flagged.length > 0 ? flagged : first), ...candidates.filter(isPart)])];
  const members = columns.filter((column) => column.role === 'member');
  if (members.length === 0) return keys;

  const identifies = (extra: DescribedColumn[]) => {
    const identity = [...keys, ...members, ...extra];
    return !breaksIn(sortRows(allRows(table.rowCount), ascending(identity)), identity).includes(0);
  };
  if (identifies([])) return keys;
  // Several rows for a resource and member: a further name may tell them apart.
  const part = candidates.find((column) => /Name$/i.test(column.label) && identifies([column]));
  return part ? [...keys, part] : keys;
}

function isPart({ id }: Column): boolean {
  return partIds.has(id);
}

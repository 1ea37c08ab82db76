export type RowIndex = number;
export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** What a reply's `hdr` element says about a column. */
export interface ColumnHeader {
  /** OM's short label, unique in a table. */
  readonly id: string;
  readonly label: string;
  readonly scope: 'local' | 'global';
  readonly type: 'text' | 'number';
  /** 1 sorts first; 0 means that OM suggests no sorting on this column. */
  readonly sortPriority: number;
  readonly sortDirection: 'ascending' | 'descending';
  readonly pinned: boolean;
  readonly hideWhenBlank: boolean;
}

/** Row `r` holds `values[codes[r]]`. Values are trimmed and distinct, and code 0 is always the blank. */
export interface Column extends ColumnHeader {
  readonly values: readonly string[];
  readonly codes: Codes;
}

export interface Table {
  readonly rowCount: number;
  readonly columns: readonly Column[];
}

export const emptyTable: Table = { rowCount: 0, columns: [] };

/** Blank where the column is missing, since a reply may lack any column. */
export function cell(column: Column | undefined, row: RowIndex): string {
  return column?.values[column.codes[row] ?? 0] ?? '';
}

export function findColumn(table: Table, id: string): Column | undefined {
  return table.columns.find((column) => column.id === id);
}

export function rowRecord(table: Table, row: RowIndex): Record<string, string> {
  return Object.fromEntries(table.columns.map((column) => [column.id, cell(column, row)]));
}

/** The narrowest array that can index a dictionary of this size. */
export function allocateCodes(rowCount: number, valueCount: number): Codes {
  if (valueCount <= 0x100) return new Uint8Array(rowCount);
  return valueCount <= 0x10000 ? new Uint16Array(rowCount) : new Uint32Array(rowCount);
}

export function columnHeader(id: string, details: Partial<ColumnHeader> = {}): ColumnHeader {
  return {
    id,
    label: id,
    scope: 'local',
    type: 'text',
    sortPriority: 0,
    sortDirection: 'ascending',
    pinned: false,
    hideWhenBlank: false,
    ...details,
  };
}

export function buildColumn(header: ColumnHeader, rowCount: number, valueAt: (row: RowIndex) => string): Column {
  const codeOf = new Map([['', 0]]);
  const wide = new Uint32Array(rowCount);
  for (let row = 0; row < rowCount; row++) {
    const value = valueAt(row).trim();
    let code = codeOf.get(value);
    if (code === undefined) codeOf.set(value, (code = codeOf.size));
    wide[row] = code;
  }
  const codes = allocateCodes(rowCount, codeOf.size);
  codes.set(wide);
  return { ...header, values: [...codeOf.keys()], codes };
}

/** For small tables that the console makes itself; replies go through the streaming reader. */
export function tableFromRows(headers: readonly ColumnHeader[], rows: readonly (readonly string[])[]): Table {
  return {
    rowCount: rows.length,
    columns: headers.map((header, index) => buildColumn(header, rows.length, (row) => rows[row]?.[index] ?? '')),
  };
}

import { findResource } from '../commands/catalogue';
import { normalCode, severityOf } from '../om/return-code';
import { describeTable } from '../results/describe';
import { memberColumn, type DescribedColumn, type DescribedTable } from '../results/described-table';
import { keepRows } from '../results/filter';
import { holdsValues, resourcesOf, rowKinds } from '../results/resources';
import type { Result } from '../results/result';
import { allRows } from '../results/sort';
import { attendanceFor, describeMessages, describeResult } from '../results/study';
import { cell, type RowIndex } from '../results/table';
import { cached } from '../results/values';
import type { Pairs } from './options';
import { requestOf, type Request } from './request';

export interface Side {
  readonly label: string;
  readonly result: Result;
  /** Takes only this member's rows, to set one member against another. Give it for every side or for none. */
  readonly member?: string | undefined;
}

export interface StudiedSide extends Side {
  readonly table: DescribedTable;
  readonly memberColumn: DescribedColumn | undefined;
  /** The rows that take part. */
  readonly rows: Uint32Array;
  /** By row: one of `rowKinds`. */
  readonly kindOf: Uint8Array;
  /** IMSplex-wide rows name whichever member was the master, so their member says nothing. */
  readonly isPlexWide: (row: RowIndex) => boolean;
  readonly request: Request;
  readonly whole: boolean;
  readonly answered: readonly string[];
  readonly unanswered: readonly string[];
  /** A member's name on the first side, and back. */
  readonly aliasOf: (member: string) => string;
  readonly memberOf: (alias: string) => string;
}

/** What a result has to compare: its rows, or else its type-1 output line by line. */
export const tableOfResult = cached((result: Result): DescribedTable => {
  const { table, messages } = result.reply;
  if (table.rowCount === 0 && messages.length > 0) {
    const lines = describeMessages(messages);
    const asKey = (column: DescribedColumn): DescribedColumn =>
      column.role === 'member' ? column : { ...column, role: 'key', kind: 'text' };
    return { ...lines, columns: lines.columns.map(asKey), resourceType: 'Output' };
  }
  const described = describeResult(result);
  // A CSV file names no command, but its first column tells what the rows are.
  const resource = described.resourceType ? undefined : findResource(table.columns[0]?.id ?? '');
  return resource ? { ...describeTable(table, resource), resourceType: resource.type } : described;
});

/** Whether each member that has rows has all of them there. An error of OM's own may have cost some. */
export function isWhole({ reply, outcome, problem }: Result): boolean {
  const brokeOff =
    reply.rc !== '' &&
    reply.table.rowCount > 0 &&
    severityOf(reply.rc) === 'error' &&
    !normalCode(reply.rc).endsWith('0C');
  return reply.whole && !problem && outcome !== 'incomplete' && !brokeOff;
}

/** The members that have rows, or should have had. */
export function membersOf(result: Result): string[] {
  const column = memberColumn(tableOfResult(result));
  const { answered, unanswered } = attendanceFor(result);
  return (column && column.id !== 'MBR' ? column.values.slice(1) : [...answered, ...unanswered]).sort();
}

export function studySide(side: Side, pairs: Pairs): StudiedSide {
  const { result, member, label } = side;
  const table = tableOfResult(result);
  const column = memberColumn(table);
  const { kindOf, globalRowsApart } = resourcesOf(table);
  const values = table.columns.filter(holdsValues);
  const apart = column?.id === 'MBR' && (globalRowsApart || values.every(({ scope }) => scope === 'global'));
  const isPlexWide = (row: RowIndex) => apart && kindOf[row] === rowKinds.global;
  const all = allRows(table.rowCount);
  const aliases = new Map(pairs.map(([first, own]) => [own, first]));
  const partners = new Map(pairs);
  return {
    ...side,
    ...attendanceFor(result),
    table,
    memberColumn: column,
    rows: member === undefined ? all : keepRows(all, (row) => cell(column, row) === member && !isPlexWide(row)),
    kindOf,
    isPlexWide,
    request: requestOf(result),
    whole: isWhole(result),
    // A member whose name is taken by a pair must not be mistaken for its namesake.
    aliasOf: (name) => aliases.get(name) ?? (partners.has(name) ? `${name} (${label})` : name),
    memberOf: (alias) => member ?? partners.get(alias) ?? (aliases.has(alias) ? '' : alias.replace(` (${label})`, '')),
  };
}

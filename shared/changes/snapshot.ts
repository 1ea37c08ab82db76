import { findStatus } from '../commands/catalogue';
import type { ResourceSpec } from '../commands/catalogue/types';
import { finish, type Work } from '../compare/work';
import { attendanceOf } from '../om/members';
import { troubleIn } from '../om/trouble';
import { describeTable } from '../results/describe';
import { resourcesOf, rowKinds } from '../results/resources';
import type { Result } from '../results/result';
import { allocateCodes, cell, findColumn, type Table } from '../results/table';
import { pauseCounter } from './pause';
import { keyOf, statusWords, subjectOfRow, typeOf, type Subject, type Values } from './subject';

/** Definitions and statuses at one moment: a row for each resource on each member. */
export interface Snapshot {
  readonly type: string;
  readonly table: Table;
  /** Only for these members does a missing row mean that there is no such resource. */
  readonly answered: readonly string[];
  readonly unanswered: readonly string[];
}

export type Observation = Snapshot | { readonly failure: string };

export function queryFor({ type, variant }: ResourceSpec, names: readonly string[]): string {
  return `QRY ${type}${variant ? ` TYPE(${variant})` : ''} NAME(${names.join()}) SHOW(ALL)`;
}

export const QUEUE_COLUMN = 'LQ';

/** Reads the answer to `queryFor`. */
export function observe(resource: ResourceSpec, { reply, problem, origin }: Result): Observation {
  if (problem || !reply.whole) return { failure: problem?.text ?? 'The reply was cut short.' };
  const table = describeTable(reply.table, resource);
  const { kindOf } = resourcesOf(table);
  const [member, dataSet] = [findColumn(table, 'MBR'), findColumn(table, 'ADS')];
  const attendance = attendanceOf(reply, origin.kind === 'command' ? origin.members : []);
  const unanswered = new Set(attendance.unanswered);
  const rows: number[] = [];
  for (let row = 0; row < table.rowCount; row++) {
    if (kindOf[row] === rowKinds.failed) unanswered.add(cell(member, row));
    else if (kindOf[row] === rowKinds.local && cell(dataSet, row) === '') rows.push(row);
  }
  const answered = attendance.answered.filter((name) => !unanswered.has(name));
  if (answered.length === 0 && rows.length === 0) return { failure: troubleIn(reply) || 'No member answered.' };

  const lasts = ({ id, role, scope }: ResourceSpec['columns'][number]) =>
    id === QUEUE_COLUMN || (scope !== 'global' && ['key', 'member', 'attribute', 'status'].includes(role));
  const columns = resource.columns
    .filter(lasts)
    .flatMap(({ id }) => findColumn(reply.table, id) ?? [])
    .map((column) => {
      if (rows.length === table.rowCount) return column;
      const codes = allocateCodes(rows.length, column.values.length);
      rows.forEach((row, at) => (codes[at] = column.codes[row] ?? 0));
      return { ...column, codes };
    });
  const key = resource.columns.find(({ role }) => role === 'key');
  if (rows.length > 0 && !(member && columns.some(({ id }) => id === key?.id))) {
    return { failure: 'The reply has no column that Plexdesk knows as the name of the resource.' };
  }
  return {
    type: typeOf(resource),
    table: { rowCount: rows.length, columns },
    answered,
    unanswered: [...unanswered].sort(),
  };
}

export interface Located extends Subject {
  readonly row: number;
}

/** Reads the columns with these ids. One that the table lacks is left out, since it is unknown and not blank. */
export function valueReader(table: Table, ids?: readonly string[]): (row: number) => Values {
  const columns = table.columns.filter(({ id }) => !ids || ids.includes(id));
  return (row) => {
    const values: Record<string, string> = {};
    for (const column of columns) values[column.id] = cell(column, row);
    return values;
  };
}

/** The rows by the key of their subject. */
export function* locating(resource: ResourceSpec, { table }: Snapshot): Work<Map<string, Located>> {
  const isPauseDue = pauseCounter();
  const identifies = resource.columns.filter(({ role }) => role === 'key' || role === 'member').map(({ id }) => id);
  const read = valueReader(table, identifies);
  const rows = new Map<string, Located>();
  for (let row = 0; row < table.rowCount; row++) {
    const { type, name, member } = subjectOfRow(resource, read(row));
    const located = { type, name, member, row };
    rows.set(keyOf(located), located);
    if (isPauseDue()) yield;
  }
  return rows;
}

export const rowsOf = (resource: ResourceSpec, snapshot: Snapshot) => finish(locating(resource, snapshot));

/** Leaves out harmless statuses such as BAL and OPEN, which come and go with attributes and work. */
export function notableStatuses(resource: ResourceSpec, text: string | undefined): string[] {
  return statusWords(text)
    .filter((word) => findStatus(resource, word)?.severity !== 'normal')
    .sort();
}

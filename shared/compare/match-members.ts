import type { Wish } from '../changes/plan';
import { subjectOfRow } from '../changes/subject';
import type { ResourceSpec } from '../commands/catalogue/types';
import { isVolatile, memberColumn, type DescribedColumn, type DescribedTable } from '../results/described-table';
import { isComparable } from '../results/differences';
import { resourcesOf, rowKinds, siblingRows } from '../results/resources';
import type { Result } from '../results/result';
import { coverageOf, describeResult } from '../results/study';
import { cell, rowRecord, type RowIndex } from '../results/table';
import { canonical, ranksOf } from '../results/values';
import { NOT_PROVEN, rowsAreResources, type Leftover, type Prescription } from './cure';
import { requestOf } from './request';

/** A row that holds the value of more than half the rows; else one of the unchosen rows, if those agree. */
function modelRow(column: DescribedColumn, rows: readonly RowIndex[], chosen: ReadonlySet<RowIndex>) {
  const { of } = ranksOf(column);
  const valueAt = (row: RowIndex) => of[column.codes[row] ?? 0];
  const agreeing = (row: RowIndex, among: readonly RowIndex[]) =>
    among.filter((other) => valueAt(other) === valueAt(row)).length;
  const others = rows.filter((row) => !chosen.has(row));
  return (
    rows.find((row) => agreeing(row, rows) * 2 > rows.length) ??
    others.find((row) => agreeing(row, others) === others.length)
  );
}

interface Setting {
  readonly table: DescribedTable;
  readonly resource: ResourceSpec;
  readonly columns: readonly DescribedColumn[];
  readonly chosen: ReadonlySet<RowIndex>;
  readonly complete: readonly string[];
  readonly provesAbsence: boolean;
}

function matchResource(siblings: readonly RowIndex[], setting: Setting): Prescription {
  const { table, resource, columns, chosen } = setting;
  const { kindOf } = resourcesOf(table);
  const memberAt = (row: RowIndex) => cell(memberColumn(table), row);
  const rows = siblings.filter((row) => kindOf[row] === rowKinds.local);
  const [first] = rows;
  if (first === undefined || new Set(rows.map(memberAt)).size < rows.length) return { wishes: [], leftovers: [] };

  const listed = siblings.filter((row) => kindOf[row] !== rowKinds.notFound).map(memberAt);
  const lacking = setting.complete.filter((member) => !listed.includes(member));
  const isUniform = ({ codes }: DescribedColumn) => rows.every((row) => codes[row] === codes[first]);
  if (lacking.length === 0 && columns.every(isUniform)) return { wishes: [], leftovers: [] };

  const record = rowRecord(table, first);
  const subject = subjectOfRow(resource, record);
  const leftover = (about: string, why: string): Leftover => ({ what: `${subject.type} ${subject.name}${about}`, why });
  const models = columns.map((column) => ({ column, row: modelRow(column, rows, chosen) }));
  const agreed = models.flatMap(({ column, row }) => (row === undefined ? [] : [{ column, value: cell(column, row) }]));
  const disputed = models.filter(({ row }) => row === undefined);
  const leftovers = disputed.map(({ column }) =>
    leftover(`: ${column.label}`, 'The members do not agree. Select all rows but the one to follow.'),
  );
  const picked = rows.filter((row) => chosen.has(row));
  const wishes = picked.flatMap((row): Wish[] => {
    const now = rowRecord(table, row);
    const differs = ({ column, value }: (typeof agreed)[number]) =>
      value !== cell(column, row) && canonical(column.kind, value) !== canonical(column.kind, cell(column, row));
    const wanted = Object.fromEntries(
      agreed.map((each) => [each.column.id, differs(each) ? each.value : now[each.column.id]]),
    );
    return agreed.some(differs) ? [{ ...subjectOfRow(resource, now), now, wanted }] : [];
  });
  if (lacking.length === 0) return { wishes, leftovers };
  if (!setting.provesAbsence) {
    return { wishes, leftovers: [...leftovers, leftover(` on ${lacking.join(', ')}`, NOT_PROVEN)] };
  }
  if (lacking.length > rows.length) {
    const surplus = picked.map((row) => ({ ...subject, member: memberAt(row), now: rowRecord(table, row) }));
    return { wishes: surplus, leftovers: [] };
  }
  const wanted = { ...record, ...Object.fromEntries(agreed.map(({ column, value }) => [column.id, value])) };
  const created = disputed.length > 0 ? [] : lacking.map((member) => ({ ...subject, member, wanted }));
  return { wishes: [...wishes, ...created], leftovers };
}

/**
 * What brings the chosen rows into line with the other members, resource by resource. A resource that at least half of
 * the members have is wished on the rest; one that fewer have is wished away. `columnIds` narrows what is looked at.
 */
export function* matchMembers(
  result: Result,
  rows: readonly RowIndex[],
  columnIds?: readonly string[],
): Generator<Prescription> {
  const table = describeResult(result);
  const { resource } = table;
  const request = requestOf(result);
  if (!resource || !request.names || memberColumn(table)?.id !== 'MBR') return;
  const isDefining = (column: DescribedColumn) =>
    isComparable(table, column) && !isVolatile(column) && column.role !== 'code' && column.role !== 'detail';
  const setting: Setting = {
    table,
    resource,
    columns: table.columns.filter((column) => isDefining(column) && (columnIds?.includes(column.id) ?? true)),
    chosen: new Set(rows),
    complete: coverageOf(result).complete,
    provesAbsence: request.exhaustive && rowsAreResources(table),
  };
  const { resourceOf } = resourcesOf(table);
  const seen = new Set<number | undefined>();
  for (const row of rows) {
    if (seen.size === seen.add(resourceOf[row]).size) continue;
    const found = matchResource(Array.from(siblingRows(table, row)), setting);
    if (found.wishes.length + found.leftovers.length > 0) yield found;
  }
}

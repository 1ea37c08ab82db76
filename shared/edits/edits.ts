import type { AttributeSpec, ResourceSpec, StatusAction } from '../commands/catalogue/types';
import { valueProblem, withoutLeadingZeros } from '../changes/settable';
import { valueReader } from '../changes/snapshot';
import { keyOf, subjectOfRow, type Subject } from '../changes/subject';
import type { DescribedTable } from '../results/described-table';
import { resourcesOf, rowKinds } from '../results/resources';
import { cell, findColumn, type RowIndex } from '../results/table';
import { cached } from '../results/values';

const MOST_EDITED_ROWS = 5000;

export type Intention =
  | { readonly kind: 'set'; readonly column: string; readonly value: string }
  | { readonly kind: 'status'; readonly action: StatusAction };

/** A change that waits to be applied. It names its resource and member, so it outlives the rows that it was made on. */
export type Edit = Subject & Intention & { readonly failure?: string };

/** START(Q) and STOP(Q) share a slot, so the later one replaces the earlier. */
function slotOf(edit: Subject & Intention): string {
  return `${keyOf(edit)}\n${edit.kind === 'set' ? edit.column : `@${edit.action[1]}`}`;
}

export function actionText([verb, word, value]: StatusAction): string {
  return value === undefined ? `${verb}(${word})` : `${verb}(${word}(${value}))`;
}

export function statusActionsOf({ statuses }: ResourceSpec): StatusAction[] {
  const settable = statuses.flatMap(({ setBy, clearedBy }) => (setBy && clearedBy ? [clearedBy, setBy] : []));
  return [...new Map(settable.map((action) => [actionText(action), action])).values()];
}

/** The attribute that UPDATE sets for this column, if there is one. */
export function settableAttribute(
  { resource }: DescribedTable,
  columnId: string | undefined,
): AttributeSpec | undefined {
  const column = resource?.columns.find(({ id }) => id === columnId);
  if (!column || column.scope === 'global' || !resource?.commands.some(({ verb }) => verb === 'UPD')) return undefined;
  return resource.attributes.find(({ name }) => name === column.attribute);
}

const identityReader = cached((table: DescribedTable) =>
  valueReader(
    table,
    table.columns.filter(({ role }) => role === 'key' || role === 'member').map(({ id }) => id),
  ),
);

/** Nothing for a global row, or one that only reports a failure. */
export function subjectAt(table: DescribedTable, row: RowIndex): Subject | undefined {
  if (!table.resource || resourcesOf(table).kindOf[row] !== rowKinds.local) return undefined;
  return subjectOfRow(table.resource, identityReader(table)(row));
}

export function typedValue(text: string): string {
  return withoutLeadingZeros(text.trim().toUpperCase());
}

/** Adds the intention for each row. Setting a cell to what it shows takes its edit back. */
export function withEdits(
  edits: readonly Edit[],
  table: DescribedTable,
  rows: readonly RowIndex[],
  intention: Intention,
): Edit[] {
  if (intention.kind === 'set') {
    const attribute = settableAttribute(table, intention.column);
    const problem = attribute ? valueProblem(attribute, intention.value) : 'No command sets this column.';
    if (problem) throw new Error(problem);
  }
  const tooMany = new Error(`At most ${MOST_EDITED_ROWS} rows can wait to be changed. For more, use an Update wizard.`);
  if (rows.length > MOST_EDITED_ROWS) throw tooMany;
  const bySlot = new Map(edits.map((edit) => [slotOf(edit), edit]));
  for (const row of rows) {
    const subject = subjectAt(table, row);
    if (!subject) continue;
    const edit = { ...subject, ...intention };
    const isAlreadySo = edit.kind === 'set' && typedValue(cell(findColumn(table, edit.column), row)) === edit.value;
    if (isAlreadySo) bySlot.delete(slotOf(edit));
    else bySlot.set(slotOf(edit), edit);
  }
  const all = [...bySlot.values()];
  if (editsBySubject(all).size > MOST_EDITED_ROWS) throw tooMany;
  return all;
}

export function editsBySubject(edits: readonly Edit[]): Map<string, Edit[]> {
  const groups = new Map<string, Edit[]>();
  for (const edit of edits) groups.set(keyOf(edit), [...(groups.get(keyOf(edit)) ?? []), edit]);
  return groups;
}

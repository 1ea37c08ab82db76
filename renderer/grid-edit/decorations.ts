import { keyOf, statusColumnOf } from '@shared/changes/subject';
import { actionText, editsBySubject, subjectAt, type Edit } from '@shared/edits/edits';
import { flagColumn, type Decorations } from '@shared/results/decorations';
import type { DescribedTable } from '@shared/results/described-table';
import { cell, findColumn } from '@shared/results/table';
import { t } from './messages';

/** Shows "now → wanted" at each edited cell. A start or stop shows at the status, or at the name if that is not listed. */
export function editDecorations(table: DescribedTable, edits: readonly Edit[]): Decorations {
  const bySubject = editsBySubject(edits);
  const statusId = table.resource && statusColumnOf(table.resource)?.id;
  const actionColumn = (findColumn(table, statusId ?? '') ?? flagColumn(table))?.id;
  const columnOf = (edit: Edit) => (edit.kind === 'set' ? edit.column : actionColumn);
  const editedColumns = new Set(edits.map(columnOf));
  return {
    cell(row, column) {
      const subject = editedColumns.has(column.id) ? subjectAt(table, row) : undefined;
      const own = (subject && bySubject.get(keyOf(subject))?.filter((edit) => columnOf(edit) === column.id)) ?? [];
      if (own.length === 0) return undefined;
      const wanted = own.map((edit) => (edit.kind === 'set' ? edit.value : actionText(edit.action))).join(' ');
      const failure = own.find((edit) => edit.failure)?.failure;
      const text = `${cell(column, row)} → ${wanted}`.trim();
      return { mark: failure ? 'failed' : 'pending', text, tooltip: failure ?? t('notSentYet') };
    },
  };
}

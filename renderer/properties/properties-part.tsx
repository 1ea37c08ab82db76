import { useStore } from 'zustand';
import { findStatus } from '@shared/commands/catalogue';
import { explainCompletionCode } from '@shared/om/codes';
import { isFailureCode } from '@shared/om/outcome';
import { otherValues } from '@shared/results/decorations';
import { isVolatile, type DescribedColumn, type DescribedTable } from '@shared/results/described-table';
import { absenceText, isComparable, missingFor } from '@shared/results/differences';
import { rowName } from '@shared/results/resources';
import { cell, type RowIndex } from '@shared/results/table';
import type { HelpSubject } from '../help/subjects';
import { helpOnCell } from '../results/cell-help';
import { HelpLink } from '../results/help-link';
import { rowsContext } from '../results/row-selection';
import type { TableState, TableStore } from '../results/table/table-store';
import { EmptyState } from '../ui/feedback';
import { ActionButtons } from '../workbench/action-buttons';
import { useWorkbenchContext } from '../workbench/context';
import { t } from './messages';

export function PropertiesPart() {
  const store = useWorkbenchContext(({ table }) => table);
  return store ? <SelectedRow store={store} /> : <EmptyState>{t('empty')}</EmptyState>;
}

function SelectedRow({ store }: { readonly store: TableStore }) {
  const state = useStore(store);
  const { selectedRows, cursor, shown, source } = state;
  const { table, differences } = shown;
  const row = cursor && selectedRows.includes(cursor.row) ? cursor.row : selectedRows[0];
  if (row === undefined) return <EmptyState>{t('empty')}</EmptyState>;
  const lacking = differences ? missingFor(differences, row) : [];
  return (
    <div className="fill properties">
      <h3 className="ellipsis">{rowName(table, row) || t('row')}</h3>
      <div className="scroll" tabIndex={0} role="group" aria-label={t('title')}>
        {differences && lacking.length > 0 && (
          <p className="property-note lacking">{absenceText(differences, lacking)}</p>
        )}
        <Explanations table={table} row={row} />
        <dl>
          {table.columns.map((column) => (
            <Property key={column.id} state={state} row={row} column={column} />
          ))}
        </dl>
      </div>
      {selectedRows.length > 1 && (
        <p className="property-note muted">{t('selection', { count: selectedRows.length })}</p>
      )}
      {source.result && (
        <div className="property-actions" role="group" aria-label={t('actions')}>
          <ActionButtons menu="rows" context={rowsContext(store)} />
        </div>
      )}
    </div>
  );
}

interface RowProps {
  readonly table: DescribedTable;
  readonly row: RowIndex;
}

function Explanations({ table, row }: RowProps) {
  const { resource } = table;
  const meaningOf = (subject: HelpSubject) => {
    if (subject.kind === 'completion-code') return explainCompletionCode(subject.code, subject.resource)?.meaning;
    return subject.kind === 'status' && resource ? findStatus(resource, subject.value)?.help : undefined;
  };
  const subjects = new Map(
    table.columns.flatMap((column) => helpOnCell(table, row, column)).map(({ name, subject }) => [name, subject]),
  );
  return [...subjects].map(([name, subject]) => (
    <p key={name} className="property-note">
      <HelpLink subject={subject}>{name}</HelpLink> {meaningOf(subject)}
    </p>
  ));
}

function Property({
  state,
  row,
  column,
}: {
  readonly state: TableState;
  readonly row: RowIndex;
  readonly column: DescribedColumn;
}) {
  const { table, decorations } = state.shown;
  const value = decorations.cell(row, column)?.text ?? cell(column, row);
  const compares = state.source.coverage && isComparable(table, column) && !isVolatile(column);
  const others = compares ? otherValues(table, row, column) : [];
  const inHeading = column.role === 'key' || column.role === 'member';
  const isPlainSuccess = column.kind === 'hex' && !isFailureCode(value);
  if (inHeading || ((value === '' || isPlainSuccess) && others.length === 0)) return null;
  return (
    <div className={others.length > 0 ? 'property differs' : 'property'} title={`${column.label}: ${column.help}`}>
      <dt>{column.title}</dt>
      <dd>
        <span className="mono">{value.replaceAll(',', ', ') || t('none')}</span>
        {others.length > 0 && (
          <span className="muted">
            {' '}
            ({t('others', { values: others.map((other) => other || t('none')).join(' · ') })})
          </span>
        )}
      </dd>
    </div>
  );
}

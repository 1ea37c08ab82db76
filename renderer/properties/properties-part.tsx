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
import { Button } from '../ui/button';
import { EmptyState } from '../ui/feedback';
import { MenuButton } from '../ui/menu';
import { attempt } from '../ui/notifications';
import { allActions, menuSections } from '../workbench/actions';
import { useWorkbenchContext } from '../workbench/context';
import { t } from './messages';

const MOST_BUTTONS = 3;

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
      {source.result && <RowActions store={store} />}
    </div>
  );
}

/** A few buttons and one menu, so that the values keep most of the room. */
function RowActions({ store }: { readonly store: TableStore }) {
  const sections = menuSections('rows', rowsContext(store));
  if (sections.length === 0) return null;
  const prominent = new Set(allActions().flatMap((action) => (action.prominent ? action.id : [])));
  const buttons = sections.flat().flatMap((entry) => ('run' in entry && prominent.has(entry.id ?? '') ? entry : []));
  return (
    <div className="property-actions" role="group" aria-label={t('actions')}>
      {buttons.slice(0, MOST_BUTTONS).map(({ id, icon, label, run }) => (
        <Button key={id} variant="quiet" icon={icon} hint={label} onPress={() => attempt(run)}>
          <span className="ellipsis">{label}</span>
        </Button>
      ))}
      <MenuButton label={t('allActions')} sections={sections} />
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

import { Play } from 'lucide-react';
import { findStatus, resourceOfCommand, resources } from '@shared/commands/catalogue';
import type { ResourceSpec } from '@shared/commands/catalogue/types';
import { fieldsOf } from '@shared/commands/wizard/steps';
import { findColumn } from '@shared/results/table';
import type { RowSelection } from '../workbench/context';
import type { Action } from '../workbench/registry';
import { t } from './messages';
import { openWizardForRows, rowsLeadTo } from './open-wizard';

/** The selected rows whose own status is one that this action, such as `START.SCHD`, clears. */
function rowsCuredBy(
  resource: ResourceSpec,
  action: string,
  selection: RowSelection | undefined,
): RowSelection | undefined {
  if (!selection || resourceOfCommand(selection.result.command) !== resource) return undefined;
  const statusColumn = resource.columns.find(({ role, scope }) => role === 'status' && !scope);
  const column = findColumn(selection.result.reply.table, statusColumn?.id ?? '');
  if (!column) return undefined;
  const cured = column.values.map((list) =>
    list.split(',').some((word) => findStatus(resource, word.trim())?.clearedBy?.join('.') === action),
  );
  const rows = selection.rows.filter((row) => cured[column.codes[row] ?? 0]);
  return rows.length > 0 ? { ...selection, rows } : undefined;
}

function curesOf(resource: ResourceSpec): Action[] {
  const spec = resource.commands.find(({ verb }) => verb === 'UPD');
  if (!spec) return [];
  const actions = resource.statuses.flatMap(({ severity, clearedBy }) =>
    severity === 'problem' && clearedBy ? clearedBy.join('.') : [],
  );
  return [...new Set(actions)].map((action) => {
    const split = action.lastIndexOf('.');
    const [fieldId, value] = [action.slice(0, split), action.slice(split + 1)];
    const offered = fieldsOf(spec).find(({ id }) => id === fieldId)?.value;
    const label =
      offered?.kind === 'choice' ? offered.choices.find((choice) => choice.value === value)?.label : undefined;
    return {
      id: `wizard.cure.${spec.id}.${action}`,
      title: t('open', { title: label ?? value }),
      icon: Play,
      prominent: true,
      placements: [{ menu: 'rows', order: 9 }],
      when: ({ rows }) => {
        const affected = rowsCuredBy(resource, action, rows);
        return affected !== undefined && rowsLeadTo(resource, [spec], affected).length > 0;
      },
      run: ({ rows }) => {
        const affected = rowsCuredBy(resource, action, rows);
        return affected && openWizardForRows(spec, affected, { [fieldId]: value });
      },
    };
  });
}

/** For each status that holds up work, the update that clears it. */
export const cureActions: readonly Action[] = resources.flatMap(curesOf);

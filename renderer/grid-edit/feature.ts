import './grid-edit.css';
import { Pencil } from 'lucide-react';
import { resources } from '@shared/commands/catalogue';
import { resourceOfType } from '@shared/changes/subject';
import { actionText, statusActionsOf, subjectAt } from '@shared/edits/edits';
import { describeResult } from '@shared/results/study';
import type { RowSelection } from '../workbench/context';
import { contributionsChanged, type Action, type Feature } from '../workbench/registry';
import { editableAttribute, editCells } from './cell-editor';
import { help } from './help';
import { actionName, t } from './messages';
import { applyEdits, editablePlex, stageEdits, usePending } from './pending-edits';

const statusActions = new Map(resources.flatMap(statusActionsOf).map((action) => [actionText(action), action]));

/** The selected rows that take this action: one result may list databases and their areas. */
function rowsTaking(text: string, { result, rows }: RowSelection): number[] {
  const table = describeResult(result);
  const takes = new Map<string, boolean>();
  const found: number[] = [];
  for (const row of table.resource?.statuses.length && editablePlex(result) ? rows : []) {
    const type = subjectAt(table, row)?.type ?? '';
    const resource = resourceOfType(type);
    if (!takes.has(type))
      takes.set(type, resource !== undefined && statusActionsOf(resource).some((each) => actionText(each) === text));
    if (takes.get(type)) found.push(row);
  }
  return found;
}

/** Enough of a selection to tell which actions to offer. */
const ROWS_CONSULTED = 200;

const startAndStop = [...statusActions].map(([text, action]): Action => {
  const name = actionName(text);
  return {
    id: `grid-edit.${text}`,
    title: t('pendingAction', { action: name }),
    detail: text,
    placements: [{ menu: 'rows', order: 8, submenu: t('startOrStop'), title: name }],
    when: ({ rows }) =>
      rows !== undefined && rowsTaking(text, { ...rows, rows: rows.rows.slice(0, ROWS_CONSULTED) }).length > 0,
    run: ({ rows, part = '' }) =>
      rows && stageEdits(part, { ...rows, rows: rowsTaking(text, rows) }, { kind: 'status', action }),
  };
});

export const feature: Feature = {
  help,
  actions: [
    {
      id: 'grid-edit.edit',
      title: t('editCell'),
      icon: Pencil,
      keys: 'F2',
      placements: [{ menu: 'rows', order: 7 }],
      when: ({ rows }) => editableAttribute(rows) !== undefined,
      run: ({ rows, part = '' }) => editCells(part, rows),
    },
    ...startAndStop,
    {
      id: 'grid-edit.apply',
      title: t('applyAction'),
      keys: 'Alt+A',
      placements: [{ menu: 'imsplex', order: 52 }],
      when: ({ part = '' }) => usePending.getState()[part] !== undefined,
      run: ({ part = '' }) => applyEdits(part),
    },
  ],
  start: () => usePending.subscribe(contributionsChanged),
};

import { resourceOfCommand } from '@shared/commands/catalogue';
import { cell, findColumn } from '@shared/results/table';
import type { Context, RowSelection } from '../workbench/context';
import { partOf } from '../workbench/dock';
import type { HelpSubject } from './subjects';
import { allTasks, CONTENTS } from './topics';

const topic = (id: string, term?: string): HelpSubject => ({ kind: 'topic', id, term });

function cellSubject({ result, rows, columnId = '' }: RowSelection): HelpSubject | undefined {
  const resource = resourceOfCommand(result.command);
  const valueOf = (id: string) => cell(findColumn(result.reply.table, id), rows[0] ?? 0);
  const column = resource?.columns.find(({ id }) => id === columnId);
  if (columnId === 'CC' || columnId === 'CCTXT')
    return { kind: 'completion-code', code: valueOf('CC'), resource: resource?.type };
  const [status] = column?.role === 'status' ? valueOf(columnId).split(',') : [];
  if (status) return { kind: 'status', value: status, resource: resource?.type, variant: resource?.variant };
  const query = resource?.commands.find(({ effect }) => effect === 'query');
  return column && query && topic(query.id, column.label);
}

function taskSubject(instance: string | undefined): HelpSubject {
  const partId = partOf(instance)?.id ?? '';
  return topic(allTasks().find(({ parts }) => parts?.includes(partId))?.id ?? CONTENTS);
}

/**
 * What F1 explains. A dialog or any other element names its topic with `data-help`; otherwise it is the focused
 * cell, the navigator's node, the command in the editor, or the task of the part in front.
 */
export function subjectInView({ node, rows, draft, result, part }: Context): HelpSubject {
  const focused = document.activeElement;
  const dialog = focused?.closest('[role="dialog"], [role="alertdialog"]');
  const named = (focused?.closest<HTMLElement>('[data-help]') ?? dialog?.querySelector<HTMLElement>('[data-help]'))
    ?.dataset.help;
  if (named) return topic(named, focused?.closest<HTMLElement>('[data-field]')?.dataset.field?.split('.').at(-1));
  if (dialog && !dialog.closest('.palette')) return topic(CONTENTS);

  const instance = focused?.closest<HTMLElement>('.part')?.dataset.instance ?? part;
  const isTyping = Boolean(focused?.closest('.cm-editor'));
  if (node?.kind === 'resource' && !isTyping) return topic(node.value?.split(',')[0] ?? CONTENTS);
  if (node?.kind.startsWith('shortcut') && !isTyping) return topic('saved-commands');
  if (instance !== part) return taskSubject(instance);
  const ofCell = rows && !isTyping ? cellSubject(rows) : undefined;
  const text = (isTyping ? draft?.text() : (result?.command ?? draft?.text())) ?? '';
  return ofCell ?? (text.trim() ? { kind: 'command', text } : taskSubject(instance));
}

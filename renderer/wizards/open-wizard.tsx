import { resourceOfCommand } from '@shared/commands/catalogue';
import type { CommandSpec, ResourceSpec } from '@shared/commands/catalogue/types';
import { choicesFrom, initialChoices, type Choices } from '@shared/commands/wizard/choices';
import { targetsOf, type Row } from '@shared/commands/wizard/rows';
import { rowRecord } from '@shared/results/table';
import { routeTo } from '@shared/route';
import { notify } from '../ui/notifications';
import { showDialog } from '../ui/overlays';
import type { RowSelection, Target } from '../workbench/context';
import type { Draft, SelectedRows } from './draft';
import { t } from './messages';
import { WizardDialog } from './wizard-dialog';

const MOST_ROWS = 5000;
const MOST_COMMANDS = 20;
/** A menu looks at no more rows than this to decide what to offer. */
const ROWS_SAMPLED = 200;

export function openWizard(spec: CommandSpec, start: Pick<Draft, 'target'> & Partial<Draft>): Promise<undefined> {
  return showDialog((close) => (
    <WizardDialog start={{ spec, choices: initialChoices(spec), ...start }} onClose={close} />
  ));
}

export async function editInWizard(text: string, target: Target): Promise<void> {
  const reading = choicesFrom(text);
  if (reading.kind === 'refused') notify(t('cannotEdit', { reason: reading.reason }), 'warning');
  else await openWizard(reading.spec, { target, choices: reading.choices });
}

const recordsOf = ({ result, rows }: RowSelection, most: number) =>
  rows.slice(0, most).map((row) => rowRecord(result.reply.table, row));

/** Rows read from a file name no IMSplex, so they lead to no wizard. */
export function rowsLeadTo(
  resource: ResourceSpec,
  specs: readonly CommandSpec[],
  selection: RowSelection,
): readonly CommandSpec[] {
  if (selection.result.origin.kind !== 'command') return [];
  const records = recordsOf(selection, ROWS_SAMPLED);
  return specs.filter((spec) => targetsOf(resource, spec, records).length > 0);
}

function currentValues(resource: ResourceSpec, rows: readonly Row[]): SelectedRows['values'] {
  const valuesOf = (id: string) => [...new Set(rows.map((row) => row[id] ?? ''))].filter(Boolean);
  return Object.fromEntries(
    resource.columns.flatMap(({ id, attribute }) => (attribute ? [[`SET.${attribute}`, valuesOf(id)]] : [])),
  );
}

/** A wizard for exactly these rows. `choices` fills in more, such as `{ START: 'SCHD' }`. */
export async function openWizardForRows(
  spec: CommandSpec,
  selection: RowSelection,
  choices: Choices = {},
): Promise<void> {
  const { origin, command } = selection.result;
  const resource = resourceOfCommand(command);
  if (!resource || origin.kind !== 'command') return;
  if (selection.rows.length > MOST_ROWS) throw new Error(t('tooManyRows', { most: MOST_ROWS }));
  const rows = recordsOf(selection, MOST_ROWS);
  const batches = targetsOf(resource, spec, rows);
  const [first, second] = batches;
  if (!first) return;
  if (second && spec.verb === 'CRE') throw new Error(t('oneModel'));
  if (batches.length > MOST_COMMANDS)
    throw new Error(t('tooManyCommands', { count: batches.length, most: MOST_COMMANDS }));
  await openWizard(spec, {
    target: { plexId: origin.plex.id, route: routeTo(first.members) },
    choices: { ...initialChoices(spec), ...(!second && first.choices), ...choices },
    batches: second && batches,
    rows: {
      plexId: origin.plex.id,
      targets: batches,
      values: spec.resource === resource.type ? currentValues(resource, rows) : {},
    },
  });
}

import type { CommandSpec } from '@shared/commands/catalogue/types';
import { upperCase } from '@shared/commands/syntax';
import { problemsOf, textFrom, type Choices, type WizardProblem } from '@shared/commands/wizard/choices';
import type { Target as RowTarget } from '@shared/commands/wizard/rows';
import { routeTo } from '@shared/route';
import type { Target } from '../workbench/context';

/** All that the user has chosen in a wizard. */
export interface Draft {
  readonly spec: CommandSpec;
  readonly target: Target;
  readonly choices: Choices;
  /** Set while rows need several commands. Each then has its own names and members, in place of those above. */
  readonly batches?: readonly RowTarget[];
  readonly rows?: SelectedRows;
}

/** The rows that a wizard was opened from. */
export interface SelectedRows {
  readonly plexId: string;
  readonly targets: readonly RowTarget[];
  /** The values that they have, by field id. */
  readonly values: Readonly<Record<string, readonly string[] | undefined>>;
}

export interface Planned extends Target {
  readonly command: string;
  readonly choices: Choices;
}

export function plannedCommands({ spec, target, choices, batches }: Draft): readonly Planned[] {
  const plans = batches?.map((batch) => ({
    route: routeTo(batch.members),
    choices: { ...choices, ...batch.choices },
  })) ?? [{ route: target.route, choices }];
  return plans.map((plan) => ({ ...plan, plexId: target.plexId, command: textFrom(spec, plan.choices) }));
}

export function draftProblems(draft: Draft): readonly WizardProblem[] {
  const all = plannedCommands(draft).flatMap(({ choices }) => problemsOf(draft.spec, choices));
  return [...new Map(all.map((problem) => [problem.message, problem])).values()];
}

export const isSetByRows = ({ batches }: Draft, fieldId: string): boolean =>
  batches?.some(({ choices }) => fieldId in choices) ?? false;

/** One command for every name on every member, which may reach further than the rows did. */
export function mergeBatches({ batches = [], ...draft }: Draft): Draft {
  const names = batches.map(({ choices }) => choices.NAME).join(',');
  const members = [...new Set(batches.flatMap((batch) => batch.members))].sort();
  return { ...draft, choices: { ...draft.choices, NAME: names }, target: { ...draft.target, route: routeTo(members) } };
}

export function canMerge({ spec, batches = [] }: Draft): boolean {
  const takesList = spec.keywords.some(({ name, value }) => name === 'NAME' && value.kind === 'name' && value.many);
  return takesList && batches.every(({ choices }) => Object.keys(choices).join() === 'NAME');
}

const namesIn = ({ NAME = '' }: Choices) => upperCase(NAME).match(/[^\s,]+/g) ?? [];

/** Whether the names, route or IMSplex have been changed to take in anything but the selected rows. */
export function goesBeyondRows({ spec, target, choices, batches, rows }: Draft): boolean {
  const [selected] = rows?.targets ?? [];
  if (!rows || !selected || batches || spec.effect === 'query' || spec.verb === 'CRE') return false;
  const { plexId, route } = target;
  if (plexId !== rows.plexId || route.kind !== 'members') return true;
  if (Object.entries(selected.choices).some(([id, value]) => id !== 'NAME' && choices[id] !== value)) return true;
  return route.members.some((member) => {
    const there = rows.targets.filter(({ members }) => members.includes(member));
    const names = new Set(there.flatMap((each) => namesIn(each.choices)));
    return there.length === 0 || namesIn(choices).some((name) => !names.has(name));
  });
}

/** What the selected rows hold in a field, as long as the command is about them alone. */
export function valuesNow(draft: Draft, fieldId: string): readonly string[] {
  const values = draft.spec.verb === 'UPD' ? draft.rows?.values[fieldId] : undefined;
  return values && !goesBeyondRows(draft) ? values : [];
}

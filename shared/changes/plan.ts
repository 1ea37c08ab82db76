import type { ResourceSpec } from '../commands/catalogue/types';
import { finish, type Work } from '../compare/work';
import { memberName } from '../route';
import { batching, textOf, type Group } from './batch';
import { baseType, dependencyOrder, suppliedDescriptors } from './ims-rules';
import type { Step } from './pack';
import { pauseCounter } from './pause';
import { isPlainName } from './settable';
import { blocked, commandFor, createSteps, deleteSteps, updateSteps, type ObstacleKind, type Steps } from './steps';
import { keyOf, resourceOfType, statusColumnOf, type Cell, type Subject, type Values } from './subject';

/** Leaves room for the route and a verifying query's `SHOW()` within one 32 KB message segment. */
const LONGEST_PLANNED = 30_000;

/** Values are keyed by column id. `subjectOfRow` gives the subject of a row. */
export interface Wish extends Subject {
  /** Absent: the member does not have the resource. Give the whole row, since statuses bear on the plan. */
  readonly now?: Values;
  /** Absent: it should not exist. A column that is left out is left to IMS, which may move it with another. */
  readonly wanted?: Values;
}

export interface RoutedCommand {
  readonly command: string;
  /** Never empty, which would mean every member. */
  readonly members: readonly string[];
}

export interface PlannedCommand extends RoutedCommand {
  /** Empty for a command that only prepares for another. */
  readonly cells: readonly Cell[];
}

export interface Unmendable extends Cell {
  readonly kind: ObstacleKind;
  readonly why: string;
}

export interface Plan {
  /** To be run in this order, and to the end: a later command may restart what an earlier one stopped. */
  readonly commands: readonly PlannedCommand[];
  readonly unmendable: readonly Unmendable[];
}

interface PlanOptions {
  /** Whether resources that should not exist are deleted, or only listed. */
  readonly deletes?: boolean;
  readonly longestCommand?: number;
}

/** The commands that turn what is into what is wanted, each naming its resources in full and routed to their members. */
export function planChanges(wishes: readonly Wish[], options: PlanOptions = {}): Plan {
  return finish(planning(wishes, options));
}

export function* planning(wishes: readonly Wish[], options: PlanOptions): Work<Plan> {
  const isPauseDue = pauseCounter();
  const context = contextOf(wishes, options);
  const groups = new Map<string, Group>();
  const groupOf = new WeakMap<Step, Group>();
  const unmendable: Unmendable[] = [];
  for (const wish of wishes) {
    if (isPauseDue()) yield;
    const { type, name, member } = wish;
    const { steps, obstacles } = stepsFor(wish, context);
    for (const obstacle of obstacles) unmendable.push({ type, name, member, ...obstacle });
    for (const step of steps) {
      let group = groupOf.get(step);
      if (!group) {
        const key = `${step.phase} ${textOf(step, [])}`;
        group = groups.get(key) ?? { type, step, served: [] };
        groups.set(key, group);
        groupOf.set(step, group);
      }
      group.served.push({ name, member, columns: step.columns });
    }
  }
  const ordered = [...groups.values()].sort((a, b) => rankOf(a) - rankOf(b));
  const longest = options.longestCommand ?? LONGEST_PLANNED;
  const commands: PlannedCommand[][] = [];
  for (const group of ordered) commands.push(yield* batching(group, longest));
  return { commands: commands.flat(), unmendable };
}

interface Context {
  readonly deletes: boolean;
  readonly find: (subject: Subject) => Wish | undefined;
  /** Types and members on which some descriptor becomes the default. */
  readonly newDefaults: ReadonlySet<string>;
  /** A wide change has few distinct pairs of values, however many resources it has. */
  readonly known: Map<string, Steps>;
}

function contextOf(wishes: readonly Wish[], { deletes = false }: PlanOptions): Context {
  let byKey: Map<string, Wish> | undefined;
  const find = (subject: Subject) => (byKey ??= new Map(wishes.map((wish) => [keyOf(wish), wish]))).get(keyOf(subject));
  const newDefaults = wishes.filter(({ wanted }) => wanted?.DFLT === 'Y').map((wish) => keyOf({ ...wish, name: '' }));
  return { deletes, find, newDefaults: new Set(newDefaults), known: new Map() };
}

const nothing: Steps = { steps: [], obstacles: [] };

function longestName(resource: ResourceSpec): number {
  const value = commandFor(resource, 'QRY')?.keywords.find(({ name }) => name === 'NAME')?.value;
  return value?.kind === 'name' ? value.maxLength : 8;
}

function stepsFor(wish: Wish, context: Context): Steps {
  const { now, wanted } = wish;
  const resource = resourceOfType(wish.type);
  if (!now && !wanted) return nothing;
  if (!resource) return blocked('not-settable', 'The catalogue has no commands for this type of resource.');
  if (!isPlainName(wish.name, longestName(resource)))
    return blocked('bad-value', 'This is not the name of one resource.');
  if (!memberName.safeParse(wish.member).success) return blocked('bad-value', 'This is not the name of one member.');

  const owner = ownerOf(wish, context);
  if (owner === 'follows') {
    const statusId = statusColumnOf(resource)?.id ?? '';
    return wanted
      ? updateSteps(resource, { [statusId]: now?.[statusId] ?? '' }, { [statusId]: wanted[statusId] })
      : nothing;
  }
  if (now && wanted)
    return resource.describes
      ? descriptorSteps(resource, wish, now, wanted, context)
      : rememberedSteps(resource, now, wanted, context);
  if (owner === 'stays') return blocked('not-settable', 'It comes and goes with its database.');
  if (wanted) return createSteps(resource, wanted);
  if (!context.deletes) return blocked('delete-not-requested', 'Only a DELETE would remove it.');
  return deleteSteps(resource, now ?? {});
}

const MOST_REMEMBERED = 5000;

function rememberedSteps(resource: ResourceSpec, now: Values, wanted: Values, { known }: Context): Steps {
  const nameId = resource.columns.find(({ role }) => role === 'key')?.id ?? '';
  const unnamed = (values: Values) => ({ ...values, [nameId]: undefined, MBR: undefined });
  const key = JSON.stringify([resource.type, resource.variant, unnamed(now), unnamed(wanted)]);
  const steps = known.get(key) ?? updateSteps(resource, now, wanted);
  if (known.size < MOST_REMEMBERED) known.set(key, steps);
  return steps;
}

/** Partitions and areas are defined through their database, and some routing codes through their transaction. */
function ownerOf({ type, name, member, now, wanted }: Wish, context: Context): 'follows' | 'stays' | undefined {
  if (type === 'RTC') {
    const transaction = context.find({ type: 'TRAN', name, member });
    return transaction?.now?.FP === 'E' || transaction?.wanted?.FP === 'E' ? 'follows' : undefined;
  }
  const row = wanted ?? now;
  if ((now && wanted) || !row?.DB || !(type === 'AREA' || (type === 'DB' && row.PART))) return undefined;
  const database = context.find({ type: 'DB', name: row.DB, member });
  return database && !(database.now && database.wanted) ? 'follows' : 'stays';
}

/** A descriptor stops being the default only when another takes its place. */
function descriptorSteps(resource: ResourceSpec, wish: Wish, now: Values, wanted: Values, context: Context): Steps {
  const stepsDown = now.DFLT === 'Y' && wanted.DFLT === 'N';
  const found = updateSteps(resource, now, stepsDown ? { ...wanted, DFLT: undefined } : wanted);
  if (!stepsDown || context.newDefaults.has(keyOf({ ...wish, name: '' }))) return found;
  const why = `Make another descriptor the default instead, such as ${suppliedDescriptors[baseType(resource)] ?? ''}.`;
  return { ...found, obstacles: [...found.obstacles, { column: 'DFLT', kind: 'not-settable', why }] };
}

function rankOf({ type, step: { phase } }: Group): number {
  const place = dependencyOrder.includes(type) ? dependencyOrder.indexOf(type) : dependencyOrder.length;
  const deletion = (at: number) => 200 - at;
  const ranks = {
    prepare: 0,
    create: 100 + place * 2,
    redefine: 101 + place * 2,
    delete: deletion(place),
    'redefine-late': deletion(dependencyOrder.indexOf('TRAN')) + 0.5,
    'clear-status': 300 + place * 2,
    'set-status': 301 + place * 2,
  };
  return ranks[phase];
}

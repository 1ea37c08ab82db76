import type { CommandSpec, ResourceSpec } from '../commands/catalogue/types';
import { formatCommand, keyword, type Keyword } from '../commands/command';
import { memberName } from '../route';
import { baseType, dependencyOrder, suppliedDescriptors } from './ims-rules';
import type { Step } from './pack';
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
  const context = contextOf(wishes, options);
  const groups = new Map<string, Group>();
  const groupOf = new WeakMap<Step, Group>();
  const unmendable: Unmendable[] = [];
  for (const wish of wishes) {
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
  return { commands: ordered.flatMap((group) => commandsOf(group, longest)), unmendable };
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
  const byKey = new Map(wishes.map((wish) => [keyOf(wish), wish]));
  const newDefaults = wishes.filter(({ wanted }) => wanted?.DFLT === 'Y').map((wish) => keyOf({ ...wish, name: '' }));
  return { deletes, find: (subject) => byKey.get(keyOf(subject)), newDefaults: new Set(newDefaults), known: new Map() };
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

interface Served {
  readonly name: string;
  readonly member: string;
  readonly columns: readonly string[];
}

/** All the resources that need the same command. */
interface Group {
  readonly type: string;
  readonly step: Step;
  readonly served: Served[];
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

function textOf({ spec, keywords }: Step, names: readonly string[]): string {
  const type: Keyword[] = spec.variant ? [keyword('TYPE', spec.variant)] : [];
  return formatCommand({ ...spec, keywords: [...type, keyword('NAME', ...names), ...keywords] });
}

function groupedBy<Item>(items: Iterable<Item>, keyFor: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyFor(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

const distinct = (served: readonly Served[], field: 'name' | 'member') =>
  [...new Set(served.map((each) => each[field]))].sort();

/** Splits the pairs into sets in which every name goes with every member, as in one routed command. */
function rectangles(served: readonly Served[], by: 'name' | 'member'): Served[][] {
  const lines = groupedBy(served, (each) => each[by]);
  return groupedBy(lines, (line) => distinct(line, by === 'name' ? 'member' : 'name').join()).map((same) =>
    same.flat(),
  );
}

function takesOneName(spec: CommandSpec, keywords: readonly Keyword[]): boolean {
  const names = spec.keywords.find(({ name }) => name === 'NAME')?.value;
  const makesDefault = keywords.some((set) => set.keywords.some(({ name }) => name === 'DEFAULT'));
  return makesDefault || (names?.kind === 'name' && !names.many);
}

function commandsOf({ type, step, served }: Group, longest: number): PlannedCommand[] {
  const [byName, byMember] = [rectangles(served, 'name'), rectangles(served, 'member')];
  const room = takesOneName(step.spec, step.keywords) ? 0 : longest - textOf(step, []).length + 1;
  return (byMember.length < byName.length ? byMember : byName).flatMap((rectangle) => {
    const batchOf = new Map<string, string>();
    let [batch, used] = [0, 0];
    for (const name of distinct(rectangle, 'name')) {
      if (used > 0 && used + name.length + 1 > room) [batch, used] = [batch + 1, 0];
      used += name.length + 1;
      batchOf.set(name, String(batch));
    }
    return groupedBy(rectangle, ({ name }) => batchOf.get(name) ?? '').map((part) => ({
      command: textOf(step, distinct(part, 'name')),
      members: distinct(part, 'member'),
      cells: part.flatMap(({ name, member, columns }) => columns.map((column) => ({ type, name, member, column }))),
    }));
  });
}

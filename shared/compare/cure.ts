import { planChanges, type PlannedCommand, type Wish } from '../changes/plan';
import { keyOf, resourceOfType, subjectOfRow, type Values } from '../changes/subject';
import type { ResourceSpec } from '../commands/catalogue/types';
import { writeDeck } from '../files/deck/write-deck';
import type { DescribedTable } from '../results/described-table';
import { counted } from '../results/presentation';
import { rowKinds } from '../results/resources';
import { cell } from '../results/table';
import { hasOwnKeys } from './align';
import { aliasAt, entriesWith, keyAt, rowOf, valueOf, type Comparison } from './compare';
import { gaps, gapText, isUnknown } from './gaps';
import { askedAlike } from './notes';

/** A difference that the commands leave as it is. */
export interface Leftover {
  /** Such as "TRAN SKS1 on IMS2: LCls". */
  readonly what: string;
  readonly why: string;
}

/** What should be, before it is turned into commands. */
export interface Prescription {
  readonly wishes: readonly Wish[];
  readonly leftovers: readonly Leftover[];
}

export interface Cure {
  readonly commands: readonly PlannedCommand[];
  readonly leftovers: readonly Leftover[];
}

/** Sides by their number: `target` is to become like `model`. */
export interface Direction {
  readonly model: number;
  readonly target: number;
}

/** Whether each row is one resource. With SHOW(PGM), say, a database has a row for each of its programs. */
export function rowsAreResources({ columns }: DescribedTable): boolean {
  const [, ...furtherKeys] = columns.filter(({ role }) => role === 'key');
  return furtherKeys.every(({ id, values }) => id === 'AREA' || id === 'PART' || values.length === 1);
}

export const NOT_PROVEN = 'The commands that were compared do not prove that it is missing.';

function recordAt(comparison: Comparison, side: number, entry: number): Values | undefined {
  const row = rowOf(comparison, side, entry);
  if (row < 0) return undefined;
  const record: Record<string, string> = {};
  for (const { id, bySide } of comparison.columns) if (bySide[side]) record[id] = cell(bySide[side], row);
  return record;
}

/** Among more than two sides, an entry may differ elsewhere and not between these. */
function differsBetween(comparison: Comparison, { model, target }: Direction, entry: number): boolean {
  const [hasIdeal, hasNow] = [model, target].map((side) => rowOf(comparison, side, entry) >= 0);
  if (hasIdeal !== hasNow) return true;
  return comparison.columns.some((column) => {
    if (!comparison.changed.get(column.id)?.[entry]) return false;
    const [value, now] = [model, target].map((side) => valueOf(comparison, column, side, entry));
    return value !== undefined && now !== undefined && column.essence(value) !== column.essence(now);
  });
}

/** The target's own spelling stands for all that is equal, so that only a real difference yields a command. */
function wantedOf({ columns }: Comparison, ideal: Values, now: Values): Values {
  const wanted: Record<string, string> = {};
  for (const { id, use, essence } of columns) {
    const [value, own] = [ideal[id], now[id]];
    if (use !== 'compared' || value === undefined || own === undefined) continue;
    wanted[id] = value === own || essence(value) === essence(own) ? own : value;
  }
  return wanted;
}

/** Why the entry gives no ground for a command, if it does not. */
function objectionTo(comparison: Comparison, { model, target }: Direction, entry: number, provesAbsence: boolean) {
  if (!hasOwnKeys(comparison.columns)) return 'The rows are not matched by resource and member.';
  if (comparison.duplicate[entry]) return 'Several rows have this key.';
  for (const index of [model, target]) {
    const [side, row] = [comparison.sides[index], rowOf(comparison, index, entry)];
    if (!side) continue;
    if (isUnknown(row)) return `Unknown: ${gapText(row, side.label, side.memberOf(aliasAt(comparison, entry)))}.`;
    if (row < 0 && !(provesAbsence && row === gaps.absent)) return NOT_PROVEN;
    if (row >= 0 && side.kindOf[row] === rowKinds.failed) return `${side.label} has no values for it.`;
    if (row >= 0 && side.kindOf[row] === rowKinds.global) return 'These values are kept for the whole IMSplex.';
  }
  return undefined;
}

/** Turns the differences among `entries` into wishes for the target's members, under their real names. */
export function prescribe(comparison: Comparison, direction: Direction, entries?: Uint32Array): Prescription {
  const { sides, resource, columns } = comparison;
  const { model, target } = direction;
  const provesAbsence = askedAlike(comparison) && sides.every(({ table }) => rowsAreResources(table));
  const ignoredStatuses = columns.filter(({ use, model }) => use === 'ignored' && model.role === 'status');
  const wishes: Wish[] = [];
  const leftovers: Leftover[] = [];
  for (const entry of entries ?? entriesWith(comparison, ['added', 'removed', 'changed', 'unknown'])) {
    if (!differsBetween(comparison, direction, entry)) continue;
    const objection = objectionTo(comparison, direction, entry, provesAbsence);
    if (objection || !resource) {
      const what = [resource?.type, ...keyAt(comparison, entry)].filter(Boolean).join(' ');
      leftovers.push({ what, why: objection ?? 'The catalogue has no commands for these rows.' });
      continue;
    }
    const [now, ideal] = [target, model].map((side) => recordAt(comparison, side, entry));
    const wanted = now && ideal && wantedOf(comparison, ideal, now);
    const member = sides[target]?.memberOf(aliasAt(comparison, entry));
    const created = ideal && { ...ideal, ...Object.fromEntries(ignoredStatuses.map(({ id }) => [id, ''])) };
    wishes.push({ ...subjectOfRow(resource, { ...(now ?? ideal), MBR: member }), now, wanted: wanted ?? created });
  }
  return { wishes, leftovers };
}

function columnLabel(resource: ResourceSpec | undefined, id: string): string {
  return resource?.columns.find((column) => column.id === id)?.label ?? id;
}

/** One plan for all, so that a program is created before the transactions that need it. */
export function cureFor(prescriptions: readonly Prescription[], { deletes }: { readonly deletes: boolean }): Cure {
  const wishes = new Map(prescriptions.flatMap((each) => each.wishes).map((wish) => [keyOf(wish), wish]));
  const { commands, unmendable } = planChanges([...wishes.values()], { deletes });
  const unplanned = unmendable.map(({ type, name, member, column, why }) => ({
    what: `${type} ${name} on ${member}${column && `: ${columnLabel(resourceOfType(type), column)}`}`,
    why,
  }));
  return { commands, leftovers: [...unplanned, ...prescriptions.flatMap(({ leftovers }) => leftovers)] };
}

export function leftoversByReason({ leftovers }: Cure): [why: string, what: string[]][] {
  const groups = new Map<string, string[]>();
  for (const { what, why } of leftovers) (groups.get(why) ?? groups.set(why, []).get(why))?.push(what);
  return [...groups];
}

const MOST_LISTED = 200;

/** A deck in which every command carries its route. What is left over follows as comments. */
export function cureDeck(cure: Cure, purpose: string): string {
  const { commands, leftovers } = cure;
  const remarks = leftoversByReason(cure).flatMap(([why, what]) => [
    '',
    why,
    ...what.slice(0, MOST_LISTED).map((each) => `- ${each}`),
    ...(what.length > MOST_LISTED ? [`- and ${what.length - MOST_LISTED} more`] : []),
  ]);
  const closing =
    leftovers.length > 0 ? ['', `Not mended: ${counted(leftovers.length, 'difference')}`, ...remarks] : [];
  // Names come from replies and files, and must not end a comment or reach a terminal as control characters.
  const comment = (text: string) => ({ comment: text.replace(/\p{Cc}/gu, ' ') });
  return writeDeck([
    comment(purpose),
    ...commands.map(({ command, members }) => ({ text: command, members })),
    ...closing.map(comment),
  ]);
}

import { findStatus } from '../commands/catalogue';
import type { ResourceSpec } from '../commands/catalogue/types';
import type { Work } from '../compare/work';
import { definitionText } from './foresee';
import type { EntryValues } from './journal';
import { columnsThatBearOnPlans } from './ims-rules';
import { alters, linesIn, UNKNOWN_VALUE, type Line } from './lines';
import { pauseCounter } from './pause';
import { planning, type Plan, type Wish } from './plan';
import { QUEUE_COLUMN, rowsOf, valueReader, type Located, type Snapshot } from './snapshot';
import { keyOf, keyOfCell, resourceOfType, statusColumnOf, statusWords, type Subject, type Values } from './subject';

/** One thing that a journalled command did. */
export interface Deed extends Line {
  /** It was only expected, so it counts as done only if the value is now the expected one. */
  readonly presumed: boolean;
  /** The whole row of what was deleted or created. */
  readonly row?: Values;
}

function rowFinder(snapshot: Snapshot | undefined, ids?: readonly string[]): (subject: Subject) => Values | undefined {
  const resource = snapshot && resourceOfType(snapshot.type);
  if (!snapshot || !resource) return () => undefined;
  const read = valueReader(snapshot.table, ids);
  let rows: Map<string, Located> | undefined;
  return (subject) => {
    const found = (rows ??= rowsOf(resource, snapshot)).get(keyOf(subject));
    return found && read(found.row);
  };
}

/** `mayHaveRunLate` is for a command that was not seen to end, and so may have acted after it was verified. */
export function* deedsOf(values: EntryValues, mayHaveRunLate: boolean): Work<Deed[]> {
  const isPauseDue = pauseCounter();
  const { expected, changed, unverified = [] } = values;
  const [rowBefore, rowAfter] = [rowFinder(values.before), rowFinder(values.after)];
  const deeds = new Map<string, Deed>();
  function add(line: Line, presumed: boolean) {
    if (!alters(line) || line.column === QUEUE_COLUMN || line.before === UNKNOWN_VALUE) return;
    const row = line.effect === 'delete' ? rowBefore(line) : line.effect === 'create' ? rowAfter(line) : undefined;
    deeds.set(keyOfCell(line), Object.assign(line, { presumed, row }));
  }
  for (const line of linesIn(expected)) {
    if (!changed || mayHaveRunLate || unverified.includes(line.member)) add(line, true);
    if (isPauseDue()) yield;
  }
  for (const line of changed ? linesIn(changed) : []) {
    add(line, false);
    if (isPauseDue()) yield;
  }
  return [...deeds.values()];
}

interface Reversal extends Plan {
  /** Where something else has changed since: `before` is what the change left, and `after` is the value now. */
  readonly drift: readonly Line[];
  /** Members that could not be asked, and are left as they are. */
  readonly unreachable: readonly string[];
}

/** Keeps what a command could set, so that no plan is asked to restore the rest. */
function settableIn(resource: ResourceSpec, values: Values): Values {
  const statusId = statusColumnOf(resource)?.id;
  const kept: Record<string, string> = {};
  for (const { id, attribute, role } of resource.columns) {
    const value = values[id];
    if (value === undefined) continue;
    // DB tells which database an area comes and goes with.
    if (attribute !== undefined || role === 'key' || id === 'DB') kept[id] = value;
    else if (id === statusId) kept[id] = clearable(resource, value).join();
  }
  return kept;
}

function clearable(resource: ResourceSpec, statuses: string | undefined): string[] {
  return statusWords(statuses)
    .filter((word) => findStatus(resource, word)?.clearedBy)
    .sort();
}

interface Undone {
  readonly values: Values | undefined;
  /** The value found in place of the one that the deed left. */
  readonly found?: string;
}

/** Takes back only the statuses that the deed moved, and leaves those set since. */
function undoStatus(resource: ResourceSpec, deed: Deed, values: Values): Undone {
  const [before, after] = [clearable(resource, deed.before), clearable(resource, deed.after)];
  const now = clearable(resource, values[deed.column]);
  const isAsLeft = now.join() === after.join();
  if (deed.presumed && (!isAsLeft || deed.after === UNKNOWN_VALUE)) {
    return { values, found: now.join() === before.join() ? undefined : now.join() };
  }
  const lost = before.filter((word) => !after.includes(word) && findStatus(resource, word)?.setBy);
  const restored = new Set([...now.filter((word) => before.includes(word) || !after.includes(word)), ...lost]);
  return {
    values: { ...values, [deed.column]: [...restored].sort().join() },
    found: isAsLeft || now.join() === before.join() ? undefined : now.join(),
  };
}

function undo(resource: ResourceSpec, deed: Deed, values: Values | undefined): Undone {
  const describe = (row: Values | undefined) =>
    row ? definitionText(resource, settableIn(resource, row)) : '(not defined)';
  if (deed.effect === 'create') {
    const differs = values && !deed.presumed && describe(values) !== describe(deed.row);
    return { values: undefined, found: differs ? describe(values) : undefined };
  }
  if (deed.effect === 'delete') {
    if (values && deed.presumed) return { values };
    return {
      values: deed.row && settableIn(resource, deed.row),
      found: values && describe(values) !== describe(deed.row) ? describe(values) : undefined,
    };
  }
  if (!values) return { values, found: describe(values) };
  const now = values[deed.column];
  if (now === undefined) return { values };
  if (deed.column === statusColumnOf(resource)?.id) return undoStatus(resource, deed, values);
  if (now === deed.before) return { values };
  if (deed.presumed && now !== deed.after) return { values, found: now };
  return { values: { ...values, [deed.column]: deed.before }, found: now === deed.after ? undefined : now };
}

/** Absent where whole definitions come or go. Otherwise a few columns do, which keeps a wide backout small. */
function columnsAtStake(type: string, deeds: readonly Deed[]): string[] | undefined {
  const touched = new Set(deeds.filter((deed) => deed.type === type).map(({ column }) => column));
  const resource = resourceOfType(type);
  if (!resource || touched.has('')) return undefined;
  return [...touched, statusColumnOf(resource)?.id ?? '', ...columnsThatBearOnPlans];
}

/** The commands that take `deeds` back, newest first, from the state in `snapshots`. */
export function* planningReversal(deeds: readonly Deed[], snapshots: ReadonlyMap<string, Snapshot>): Work<Reversal> {
  const isPauseDue = pauseCounter();
  const finders = new Map(
    [...snapshots].map(([type, snapshot]) => [type, rowFinder(snapshot, columnsAtStake(type, deeds))]),
  );
  const wishes = new Map<string, Wish>();
  const drift: Line[] = [];
  const unreachable = new Set<string>();
  for (const deed of deeds) {
    if (isPauseDue()) yield;
    const { type, name, member, column } = deed;
    const resource = resourceOfType(type);
    if (!resource || !snapshots.get(type)?.answered.includes(member)) {
      unreachable.add(member);
      continue;
    }
    let wish = wishes.get(keyOf(deed));
    if (!wish) {
      const row = finders.get(type)?.(deed);
      const now = row && settableIn(resource, row);
      wish = { type, name, member, now, wanted: now };
    }
    const { values, found } = undo(resource, deed, wish.wanted);
    wishes.set(keyOf(deed), { ...wish, wanted: values });
    if (found !== undefined)
      drift.push({ type, name, member, column, before: deed.after, after: found, effect: 'drifted' });
  }
  return { ...(yield* planning([...wishes.values()], { deletes: true })), drift, unreachable: [...unreachable].sort() };
}

import type { ResourceSpec, StatusAction } from '../commands/catalogue/types';
import { findKeyword, valuesOf } from '../commands/command';
import { hasWildcard, matchesPattern } from '../commands/wildcards';
import type { Work } from '../compare/work';
import { sameAction, sideEffects, statusesAfter } from './ims-rules';
import type { Aim } from './intent';
import { byImportance, UNKNOWN_VALUE, type Line } from './lines';
import { pauseCounter } from './pause';
import { withoutLeadingZeros } from './settable';
import { locating, notableStatuses, QUEUE_COLUMN, valueReader, type Snapshot } from './snapshot';
import { updateSteps } from './steps';
import { columnOfAttribute, keyOf, statusColumnOf, typeOf, type Subject, type Values } from './subject';

/** What the earlier commands of a batch are expected to have done, by the key of each subject. */
export type Assumptions = Map<string, Assumed>;

interface Assumed extends Subject {
  /** Absent once it is deleted. */
  readonly values?: Values;
}

interface Foreseen {
  readonly lines: readonly Line[];
  /** How many resources match by name and are left alone by a filter. */
  readonly passedOver: number;
  readonly irreversible: readonly string[];
  /** The parts of the command whose effect is not known. */
  readonly unforeseen: readonly string[];
}

type ValueChange = Pick<Line, 'column' | 'before' | 'after' | 'effect'>;

/** What a command does to one resource, given the columns in `reads`. */
interface Effect {
  readonly reads: readonly string[];
  readonly on: (now: Values) => readonly ValueChange[];
  readonly unforeseen: readonly string[];
}

function settingsOf({ command }: Aim): Record<string, string> {
  const given = findKeyword(command, 'SET')?.keywords ?? [];
  return Object.fromEntries(given.map(({ name, values }) => [name, withoutLeadingZeros(values.join())]));
}

function valueChange(column: string, before: string | undefined, after: string | undefined): ValueChange {
  if (before === undefined || after === undefined) {
    return { column, before: before ?? UNKNOWN_VALUE, after: after ?? UNKNOWN_VALUE, effect: 'unforeseen' };
  }
  return { column, before, after, effect: withoutLeadingZeros(before) === after ? 'already' : 'change' };
}

function updateEffect(aim: Aim): Effect {
  const { command, resource } = aim;
  const { LOCK, ...settings } = settingsOf(aim);
  const actions: StatusAction[] = [
    ...['START', 'STOP'].flatMap((name) => valuesOf(command, name).map((value) => [name, value] as const)),
    ...(LOCK === undefined ? [] : [['SET', 'LOCK', LOCK] as const]),
  ];
  const isKnown = (action: StatusAction) =>
    resource.statuses.some(({ setBy, clearedBy }) => sameAction(setBy, action) || sameAction(clearedBy, action));
  const strange = actions.filter((action) => !isKnown(action)).map(([name, ...rest]) => `${name}(${rest.join(' ')})`);
  const shown = (values: Values) =>
    Object.entries(values).flatMap(([name, value]) => {
      const id = columnOfAttribute(resource, name)?.id;
      return id ? [{ id, value }] : [];
    });
  const named = shown(settings);
  const implied = shown(sideEffects(resource, settings)).filter(({ id }) => !named.some((each) => each.id === id));
  const unshown = Object.keys(settings).filter((name) => !columnOfAttribute(resource, name));
  const statusId = statusColumnOf(resource)?.id ?? '';

  function statusChange(text: string | undefined): ValueChange {
    const before = text === undefined ? undefined : notableStatuses(resource, text);
    const after = before && strange.length === 0 ? statusesAfter(resource, before, actions).sort() : undefined;
    return valueChange(statusId, before?.join(), after?.join());
  }
  return {
    reads: [...[...named, ...implied].map(({ id }) => id), statusId],
    unforeseen: [
      ...strange,
      ...unshown,
      ...(actions.length + named.length + unshown.length === 0 ? ['the command'] : []),
    ],
    on: (now) => [
      ...named.map(({ id, value }) => valueChange(id, now[id], value)),
      ...implied.map(({ id, value }) => valueChange(id, now[id], value)).filter(({ effect }) => effect === 'change'),
      ...(actions.length > 0 ? [statusChange(now[statusId])] : []),
    ],
  };
}

function queueEffect({ command }: Aim): Effect {
  const [option] = valuesOf(command, 'OPTION');
  const left = (queued: string | undefined) => {
    if (option === 'DEQALL') return '0';
    return option === 'DEQ1' && queued ? String(Math.max(Number(queued) - 1, 0)) : undefined;
  };
  return {
    reads: [QUEUE_COLUMN],
    unforeseen: [],
    on: ({ [QUEUE_COLUMN]: queued }) => [valueChange(QUEUE_COLUMN, queued, left(queued))],
  };
}

/** The attributes that tell this definition from a plain one, and its statuses. */
export function definitionText(resource: ResourceSpec, values: Values, ifPlain = 'defaults'): string {
  const attributes = resource.attributes.flatMap(({ name, default: usual = '', updateOnly }) => {
    const value = values[columnOfAttribute(resource, name)?.id ?? ''];
    return updateOnly || !value || value === usual ? [] : `${name}(${value})`;
  });
  const statuses = notableStatuses(resource, values[statusColumnOf(resource)?.id ?? '']);
  return [...attributes, ...statuses].join(' ') || ifPlain;
}

function effectOf(aim: Aim): Effect {
  const { command, resource } = aim;
  if (command.verb === 'UPD') return updateEffect(aim);
  if (command.verb === 'QUE') return queueEffect(aim);
  const reads = resource.columns.filter(({ attribute, role }) => attribute ?? role === 'status').map(({ id }) => id);
  const effect = command.verb === 'DEL' ? 'delete' : 'exists';
  return {
    reads,
    unforeseen: [],
    on: (now) => [{ column: '', before: definitionText(resource, now), after: '', effect }],
  };
}

/** Whether the command's `CLASS()` filter lets a resource through. */
export function filterOf({ command }: Aim): (values: Values) => boolean {
  const classes = valuesOf(command, 'CLASS').map(withoutLeadingZeros);
  return ({ LCLS }) => classes.length === 0 || LCLS === undefined || classes.includes(withoutLeadingZeros(LCLS));
}

function createdValues(aim: Aim): Values {
  const { resource } = aim;
  const settings = settingsOf(aim);
  const values = Object.entries({ ...sideEffects(resource, settings), ...settings });
  return Object.fromEntries([
    ...values.map(([name, value]) => [columnOfAttribute(resource, name)?.id ?? name, value] as const),
    [statusColumnOf(resource)?.id ?? '', ''],
  ]);
}

/** Why these values could not be put back. */
function obstaclesToUndoing(resource: ResourceSpec, changes: readonly ValueChange[]): string[] {
  const changed = changes.filter(({ effect, column }) => effect === 'change' && column !== 'DFLT');
  const side = (field: 'before' | 'after') => Object.fromEntries(changed.map((each) => [each.column, each[field]]));
  const { obstacles } = updateSteps(resource, side('after'), side('before'));
  return obstacles.filter(({ kind }) => kind === 'bad-value').map(({ why }) => why);
}

/** What a command will do to the resources in a snapshot. `assumptions` is read, and then added to. */
export function* foreseeing(aim: Aim, snapshot: Snapshot, assumptions?: Assumptions): Work<Foreseen> {
  const isPauseDue = pauseCounter();
  const { command, resource, names } = aim;
  const type = typeOf(resource);
  const effect = effectOf(aim);
  const filtered = valuesOf(command, 'CLASS').length > 0;
  const reads = filtered ? [...effect.reads, 'LCLS'] : effect.reads;
  const read = valueReader(snapshot.table, reads);
  const passes = filterOf(aim);
  const [exact, patterns] = [new Set(names), names.filter(hasWildcard)];

  const subjects: Map<string, Subject & { readonly row?: number }> = yield* locating(resource, snapshot);
  for (const [key, assumed] of assumptions ?? []) {
    if (!assumed.values) subjects.delete(key);
    else if (!subjects.has(key) && snapshot.answered.includes(assumed.member)) subjects.set(key, assumed);
  }

  const lines: Line[] = [];
  const matched = new Set<string>();
  const irreversible = new Set<string>();
  const changesByValues = new Map<string, readonly ValueChange[]>();
  let passedOver = 0;
  for (const [key, { type: ownType, name, member, row }] of subjects) {
    if (isPauseDue()) yield;
    const matches = patterns.filter((pattern) => matchesPattern(pattern, name));
    if (exact.has(name)) matches.push(name);
    if (ownType !== type || matches.length === 0) continue;
    for (const match of matches) matched.add(`${match} ${member}`);
    const assumed = assumptions?.get(key)?.values;
    const now = row === undefined ? (assumed ?? {}) : assumed ? { ...read(row), ...assumed } : read(row);
    if (!passes(now)) {
      passedOver++;
      continue;
    }
    const signature = reads.map((id) => now[id] ?? UNKNOWN_VALUE).join('\n');
    let changes = changesByValues.get(signature);
    if (!changes) {
      changesByValues.set(signature, (changes = effect.on(now)));
      for (const why of obstaclesToUndoing(resource, changes)) irreversible.add(why);
    }
    for (const { column, before, after, effect } of changes)
      lines.push({ type, name, member, column, before, after, effect });
    if (!assumptions || command.verb === 'CRE') continue;
    const values = { ...assumed, ...Object.fromEntries(changes.map(({ column, after }) => [column, after])) };
    assumptions.set(key, { type, name, member, values: command.verb === 'DEL' ? undefined : values });
  }

  const creates = command.verb === 'CRE';
  const values = creates ? createdValues(aim) : undefined;
  const [model] = findKeyword(command, 'LIKE')?.keywords[0]?.values ?? [];
  const after = values ? `${definitionText(resource, values, '')} like ${model ?? 'the default descriptor'}` : '';
  for (const name of names) {
    for (const member of snapshot.answered.filter((each) => !matched.has(`${name} ${each}`))) {
      lines.push({ type, name, member, column: '', before: '', after, effect: creates ? 'create' : 'not-found' });
      if (creates) assumptions?.set(keyOf({ type, name, member }), { type, name, member, values });
    }
  }
  const lacksClass = filtered && snapshot.table.rowCount > 0 && !snapshot.table.columns.some(({ id }) => id === 'LCLS');
  const lacksValues = command.verb === 'UPD' && lines.some(({ before }) => before === UNKNOWN_VALUE);
  yield;
  return {
    lines: lines.sort(byImportance),
    passedOver,
    irreversible: [...irreversible],
    unforeseen: [
      ...effect.unforeseen,
      ...(lacksClass ? ['the CLASS filter'] : []),
      ...(lacksValues ? ['the values that the query did not show'] : []),
    ],
  };
}

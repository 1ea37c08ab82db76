import type { Choice, CommandSpec, Condition, KeywordRule, KeywordSpec, StatusSpec, ValueSpec } from './types';
import { verbs } from './verbs';

export const unconfirmed = { unconfirmed: true } as const;

export function doubted<Fact extends object>(facts: readonly Fact[]): readonly Fact[] {
  return facts.map((fact) => ({ ...fact, ...unconfirmed }));
}

/** Choices from a table of value and help. */
export function choices(helpByValue: Readonly<Record<string, string>>, more: Partial<Choice> = {}): readonly Choice[] {
  return Object.entries(helpByValue).map(([value, help]) => ({ value, help, ...more }));
}

export const oneOf = (...lists: readonly (readonly Choice[])[]): ValueSpec => ({
  kind: 'choice',
  choices: lists.flat(),
  many: false,
});
export const anyOf = (...lists: readonly (readonly Choice[])[]): ValueSpec => ({
  kind: 'choice',
  choices: lists.flat(),
  many: true,
});
export const yesNo = oneOf(choices({ N: 'No.', Y: 'Yes.' }));
export const onOff = oneOf(choices({ ON: 'On.', OFF: 'Off.' }));
export const number = (min: number, max: number, ...also: readonly number[]): ValueSpec => ({
  kind: 'number',
  min,
  max,
  many: false,
  ...(also.length > 0 && { also }),
});
export const oneName = (of?: string, maxLength = 8): ValueSpec => ({
  kind: 'name',
  of,
  many: false,
  wildcards: false,
  maxLength,
});
export const patterns = (of?: string, maxLength = 8): ValueSpec => ({
  kind: 'name',
  of,
  many: true,
  wildcards: true,
  maxLength,
});
export const fullNames = (of?: string): ValueSpec => ({ kind: 'name', of, many: true, wildcards: false, maxLength: 8 });

export const comparisons = choices({
  GT: 'Greater than.',
  GE: 'Greater than or equal to.',
  LT: 'Less than.',
  LE: 'Less than or equal to.',
  EQ: 'Equal to.',
  NE: 'Not equal to.',
});

export function keywordSpec(
  name: string,
  label: string,
  value: ValueSpec,
  help: string,
  more?: Partial<KeywordSpec>,
): KeywordSpec {
  return { name, label, value, help, ...more };
}

export function namesToQuery(type: string, plural: string, maxLength = 8): KeywordSpec {
  const help = `The ${plural} to show. * stands for any run of characters and % for exactly one.`;
  return keywordSpec('NAME', 'Names', patterns(type, maxLength), help, { default: '*' });
}

export function namesToChange(type: string, plural: string): KeywordSpec {
  const help = `The ${plural} to act on. A name with * or % acts on every match.`;
  return keywordSpec('NAME', 'Names', patterns(type), help, { required: true });
}

export function statusFilter(statuses: readonly StatusSpec[]): KeywordSpec {
  const values = statuses.map(({ value, help, unconfirmed }) => ({ value, help, ...(unconfirmed && { unconfirmed }) }));
  return keywordSpec('STATUS', 'Status', anyOf(values), 'Keeps only what has at least one of these statuses.');
}

export function show(...lists: readonly (readonly Choice[])[]): KeywordSpec {
  const values = lists.flat().sort((a, b) => a.value.localeCompare(b.value, 'en'));
  const all = { value: 'ALL', label: 'All the usual columns', help: 'Every attribute, count and status.' };
  return keywordSpec(
    'SHOW',
    'Show',
    anyOf([all], values),
    'The columns to return, besides name, member and completion code.',
  );
}

/** `START()` or `STOP()`, from a table of value, label and help. */
export function action(
  name: string,
  actions: Readonly<Record<string, readonly [label: string, help: string]>>,
  kind: 'one' | 'many' = 'many',
): KeywordSpec {
  const values = Object.entries(actions).map(([value, [label, help]]) => ({ value, label, help }));
  const label = name.charAt(0) + name.slice(1).toLowerCase();
  return keywordSpec(
    name,
    label,
    kind === 'many' ? anyOf(values) : oneOf(values),
    `What to ${label.toLowerCase()}. ${kind === 'many' && values.length > 1 ? 'Several can go together.' : 'A command takes one action.'}`,
  );
}

export function set(attributes: readonly KeywordSpec[], more?: Partial<KeywordSpec>): KeywordSpec {
  return keywordSpec(
    'SET',
    'Set',
    { kind: 'keywords', keywords: attributes },
    'The attributes to set. Those left out are not touched.',
    more,
  );
}

export const allResponses = choices({
  ALLRSP: 'With NAME(*), returns a row for every resource instead of only the failures.',
});

export function options(...lists: readonly (readonly Choice[])[]): KeywordSpec {
  return keywordSpec('OPTION', 'Options', anyOf(...lists), 'Changes how the command works.');
}

export const scope = keywordSpec(
  'SCOPE',
  'Scope',
  oneOf(
    choices({
      ALL: 'The members that get the command, and the global status if Resource Manager keeps one.',
      ACTIVE: 'Only the running members that get the command.',
    }),
  ),
  'Whether the global status changes too.',
  { default: 'ALL' },
);

/** `given('SET FP', 'E', 'P')` holds for `SET(FP(E))` and `SET(FP(P))`; with no values, for any `SET(FP())`. */
export const given = (path: string, ...is: readonly string[]): Condition => ({
  path: path.split(' '),
  ...(is.length > 0 && { is }),
});
export const otherThan = (path: string, ...isNot: readonly string[]): Condition => ({ path: path.split(' '), isNot });
export const needsOneOf = (...names: readonly string[]): KeywordRule => ({
  kind: 'one-of',
  any: names.map((name) => given(name)),
});
export const needs = (when: Condition, ...any: readonly Condition[]): KeywordRule => ({ kind: 'needs', when, any });
export const excludes = (when: Condition, ...any: readonly Condition[]): KeywordRule => ({
  kind: 'excludes',
  when,
  any,
});

/** The same value cannot be both started and stopped. */
export function notBothWays(...values: readonly string[]): readonly KeywordRule[] {
  return doubted(values.map((value) => excludes(given('START', value), given('STOP', value))));
}

type CommandDetails = Pick<CommandSpec, 'title' | 'help' | 'keywords' | 'examples'> &
  Partial<Pick<CommandSpec, 'rules' | 'partial' | 'reach' | 'irreversible' | 'unconfirmed'>>;

/** `id` is the short verb, the resource type and any variant, which becomes the first keyword. */
export function command(id: string, details: CommandDetails): CommandSpec {
  const [verb = '', resource = '', variant] = id.split(' ');
  const effect = verbs.find(({ short }) => short === verb)?.effect ?? 'change';
  const spec = { id, verb, resource, effect, rules: [], ...details };
  if (!variant) return spec;
  const type = keywordSpec('TYPE', 'Type', oneOf(choices({ [variant]: details.help })), 'The kind of resource.', {
    required: true,
  });
  return { ...spec, variant, keywords: [type, ...details.keywords] };
}

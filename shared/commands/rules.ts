import type { CommandSpec, Condition, DefinitionRule, KeywordRule, ResourceSpec } from './catalogue/types';
import { findKeyword, valuesOf, type Command, type Keyword } from './command';
import { listed } from './suggest';
import { hasWildcard } from './wildcards';

/** A broken rule, with the condition to point at, if one part of the command is to blame. */
interface Breach {
  readonly rule: KeywordRule;
  readonly at?: Condition;
  readonly message: string;
  readonly remedy: string;
}

const plain = (value: string) => value.replace(/^0+(?=\d)/, '');

function accepts({ is, isNot }: Condition, value: string): boolean {
  return (is?.includes(plain(value)) ?? true) && !isNot?.includes(plain(value));
}

function keywordAt(command: Command, path: readonly string[]): Keyword | undefined {
  const [first = '', ...rest] = path;
  return rest.reduce((parent, name) => findKeyword(parent, name), findKeyword(command, first));
}

export function holds(condition: Condition, command: Command): boolean {
  const found = keywordAt(command, condition.path);
  if (!found) return false;
  return condition.is || condition.isNot ? found.values.some((value) => accepts(condition, value)) : true;
}

const nested = (path: readonly string[], inner: string) => path.reduceRight((text, name) => `${name}(${text})`, inner);

function describeCondition({ path, is, isNot }: Condition): string {
  const whole = nested(path, '').replace('()', '');
  if (isNot) return isNot.includes('') ? `a value for ${whole}` : `${whole} other than ${listed(isNot)}`;
  if (is?.includes('')) return `no ${whole}`;
  return is ? listed(is.map((value) => nested(path, value))) : whole;
}

/** The condition narrowed to the values that the command really has. */
function asGiven(condition: Condition, command: Command): string {
  if (!condition.is && !condition.isNot) return describeCondition(condition);
  const values = keywordAt(command, condition.path)?.values.filter((value) => accepts(condition, value)) ?? [];
  return nested(condition.path, values.join(','));
}

export function describeRule(rule: KeywordRule): string {
  if (rule.kind === 'one-name') return `${describeCondition(rule.when)} needs one name, with no wildcard.`;
  const any = listed(rule.any.map(describeCondition));
  if (rule.kind === 'one-of') return `Give ${any}.`;
  return `${describeCondition(rule.when)} ${rule.kind === 'needs' ? 'needs' : 'cannot go with'} ${any}.`;
}

function breachOf(rule: KeywordRule, command: Command): Breach | undefined {
  if (rule.kind !== 'one-of' && !holds(rule.when, command)) return undefined;
  if (rule.kind === 'one-name') {
    const names = valuesOf(command, 'NAME');
    if (names.length <= 1 && !names.some(hasWildcard)) return undefined;
    return { rule, at: rule.when, message: describeRule(rule), remedy: 'Name one resource in full.' };
  }
  const met = rule.any.find((condition) => holds(condition, command));
  if (rule.kind === 'excludes') {
    if (!met) return undefined;
    const message = `${asGiven(rule.when, command)} cannot go with ${asGiven(met, command)}.`;
    return { rule, at: met, message, remedy: 'Remove one of them, or send two commands.' };
  }
  if (met) return undefined;
  const any = listed(rule.any.map(describeCondition));
  if (rule.kind === 'one-of') {
    return { rule, message: `${command.verb} ${command.resource} needs ${any}.`, remedy: 'Add one of them.' };
  }
  const given = asGiven(rule.when, command);
  return { rule, at: rule.when, message: `${given} needs ${any}.`, remedy: `Add that, or remove ${given}.` };
}

export function breachesOf(spec: CommandSpec, command: Command): readonly Breach[] {
  return spec.rules.flatMap((rule) => breachOf(rule, command) ?? []);
}

export function describeDefinitionRule({ when, needs, or }: DefinitionRule): string {
  const text = `${describeCondition(when)} needs ${listed([needs, or ?? []].flat().map(describeCondition))}.`;
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The rules that a definition breaks. An attribute that it leaves out is unknown, and breaks none. */
export function definitionConflicts(
  resource: ResourceSpec,
  definition: Readonly<Record<string, string | undefined>>,
): readonly DefinitionRule[] {
  const test = (condition: Condition) => {
    const value = definition[condition.path[0] ?? ''];
    return value === undefined ? undefined : accepts(condition, value);
  };
  return (resource.definitionRules ?? []).filter(
    ({ when, needs, or = needs }) => test(when) === true && test(needs) === false && test(or) === false,
  );
}

/** Why the command cannot be taken back; empty where the catalogue knows no such reason. */
export function irreversibleReasons(spec: CommandSpec, command: Command): readonly string[] {
  return (spec.irreversible ?? []).filter(({ when }) => !when || holds(when, command)).map(({ why }) => why);
}

/** The keywords and values of a command that its `partial` entry leaves out, and that IMS may well take. */
export function undescribedIn(spec: CommandSpec, command: Command): readonly string[] {
  if (!spec.partial) return [];
  return command.keywords.flatMap(({ name, values }) => {
    const described = spec.keywords.find((each) => each.name === name)?.value;
    if (!described) return name;
    if (described.kind !== 'choice') return [];
    const others = values.filter((value) => !described.choices.some((choice) => choice.value === value));
    return others.map((value) => `${name}(${value})`);
  });
}

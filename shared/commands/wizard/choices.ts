import { findCommandSpec, findResource } from '../catalogue';
import type { CommandSpec } from '../catalogue/types';
import { checkCommand, type CommandProblem } from '../check';
import { formatCommand, keyword, nestedKeyword, type Command, type Keyword } from '../command';
import { outlineOf } from '../outline';
import { parseCommand } from '../parse';
import { touches } from '../place';
import { breachesOf } from '../rules';
import { upperCase } from '../syntax';
import { fieldsOf, type Field } from './steps';

/** What each field holds, as typed, by field id. A blank or absent field is left out of the command. */
export type Choices = Readonly<Record<string, string | undefined>>;

export interface WizardProblem extends Pick<CommandProblem, 'kind' | 'severity' | 'message' | 'remedy'> {
  readonly fieldId?: string;
}

export function valuesIn(field: Field, choices: Choices): readonly string[] {
  const text = choices[field.id] ?? '';
  if (field.value.kind === 'text') return text ? [text] : [];
  return [
    ...new Set(
      upperCase(text)
        .split(/[\s,]+/)
        .filter(Boolean),
    ),
  ];
}

export function commandFrom(spec: CommandSpec, choices: Choices): Command {
  const given = fieldsOf(spec).filter((field) => valuesIn(field, choices).length > 0);
  const keywordOf = (field: Field): Keyword => ({ name: field.name, values: valuesIn(field, choices), keywords: [] });
  const keywords = spec.keywords.flatMap(({ name }): Keyword[] => {
    if (spec.variant && name === 'TYPE') return [keyword(name, spec.variant)];
    const inner = given.filter(({ parent }) => parent === name);
    return inner.length > 0
      ? [nestedKeyword(name, inner.map(keywordOf))]
      : given.filter(({ id }) => id === name).map(keywordOf);
  });
  return { verb: spec.verb, resource: spec.resource, keywords };
}

export const textFrom = (spec: CommandSpec, choices: Choices): string => formatCommand(commandFrom(spec, choices));

/** A query starts out showing everything. A change starts out empty, so that nothing happens by default. */
export function initialChoices(spec: CommandSpec): Choices {
  if (spec.effect === 'change') return {};
  const start = ({ id, value }: Field) => {
    if (id === 'NAME') return '*';
    if (id === 'SHOW') return 'ALL';
    return value.kind === 'choice' && !value.many && value.choices.length === 1 ? value.choices[0]?.value : undefined;
  };
  return Object.fromEntries(fieldsOf(spec).flatMap((field) => (start(field) ? [[field.id, start(field)]] : [])));
}

/** Sets a field. `SHOW(ALL)` gives way to a filter that cannot go with it. */
export function withChoice(spec: CommandSpec, choices: Choices, fieldId: string, text: string): Choices {
  const next = { ...choices, [fieldId]: text };
  const showClashes = breachesOf(spec, commandFrom(spec, next)).some(({ at }) => at?.path[0] === 'SHOW');
  return fieldId !== 'SHOW' && next.SHOW === 'ALL' && showClashes ? { ...next, SHOW: '' } : next;
}

/** A list of values after one is ticked or cleared. Values that the new one excludes, or makes pointless, go. */
export function toggled(spec: CommandSpec, field: Field, choices: Choices, value: string): string {
  const current = valuesIn(field, choices);
  if (current.includes(value)) return current.filter((each) => each !== value).join(',');
  const alone = (each: string) =>
    field.value.kind === 'choice' && field.value.choices.some((choice) => choice.value === each && choice.alone);
  const columns = field.id === 'SHOW' ? (findResource(spec.resource, spec.variant)?.columns ?? []) : [];
  const partOfAll = (each: string) =>
    each !== 'DEFN' && columns.some(({ show }) => show?.includes(each) && show.includes('ALL'));
  const clashes = (each: string) =>
    alone(each) || alone(value) || (each === 'ALL' && partOfAll(value)) || (value === 'ALL' && partOfAll(each));
  return [...current.filter((each) => !clashes(each)), value].join(',');
}

/** Text that would be read as more than this field's value, and so as a command that nobody chose. */
function breakOut(field: Field, text: string): WizardProblem | undefined {
  const found = { kind: 'syntax', severity: 'error', fieldId: field.id } as const;
  if (field.value.kind !== 'text') {
    return /[()=]/.test(text)
      ? { ...found, message: `${field.label} cannot hold (, ) or =.`, remedy: 'Remove it.' }
      : undefined;
  }
  const parsed = parseCommand(`QUE TRAN DATA(${text})`);
  if (!text || (parsed.kind === 'type-2' && parsed.command.keywords[0]?.values[0] === text)) return undefined;
  return {
    ...found,
    message: `The parentheses in ${field.label} do not pair up.`,
    remedy: 'Close each one that is opened.',
  };
}

function fieldAt(text: string, at: number): string | undefined {
  const outline = outlineOf(text);
  const node = outline.kind === 'type-2' ? outline.keywords.find((each) => touches(each, at)) : undefined;
  const inner = node?.keywords.find((each) => touches(each, at));
  return node && inner ? `${node.name.text}.${inner.name.text}` : node?.name.text;
}

/** The checker's findings, each tied to the field that it is about. */
export function problemsOf(spec: CommandSpec, choices: Choices): readonly WizardProblem[] {
  const fields = fieldsOf(spec);
  const broken = fields.flatMap((field) => breakOut(field, choices[field.id] ?? '') ?? []);
  if (broken.length > 0) return broken;
  const text = textFrom(spec, choices);
  const missing = (message: string) =>
    fields.find((field) =>
      message
        .match(/[A-Z]+/g)
        ?.slice(2)
        .includes(field.parent ?? field.name),
    );
  return checkCommand(text).map(({ kind, severity, message, remedy, range }) => {
    const id = kind === 'missing-keyword' ? missing(message)?.id : fieldAt(text, range.from);
    return {
      kind,
      severity,
      message,
      remedy,
      fieldId: fields.find((field) => field.id === id || field.parent === id)?.id,
    };
  });
}

export type Reading =
  | { readonly kind: 'choices'; readonly spec: CommandSpec; readonly choices: Choices }
  | { readonly kind: 'refused'; readonly reason: string };

/** A typed command as a wizard's choices. It is refused if the wizard would drop or hide any part of it. */
export function choicesFrom(text: string): Reading {
  const refused = (reason: string) => ({ kind: 'refused', reason }) as const;
  const parsed = parseCommand(text);
  if (parsed.kind === 'invalid') return refused(`${parsed.problem.message} ${parsed.problem.remedy}`);
  if (parsed.kind === 'type-1') return refused('Type-1 commands have no wizard.');
  const { command } = parsed;
  const spec = findCommandSpec(command);
  if (!spec) return refused(`${command.verb} ${command.resource} has no wizard.`);
  const fields = fieldsOf(spec);
  const choices: Record<string, string> = {};
  const leaves = command.keywords.flatMap((outer) => [
    ...(outer.values.length > 0 ? [{ id: outer.name, ...outer, keywords: [] }] : []),
    ...outer.keywords.map((inner) => ({ id: `${outer.name}.${inner.name}`, ...inner })),
  ]);
  for (const { id, name, values, keywords } of leaves) {
    if (id === 'TYPE' && values.join() === spec.variant) continue;
    const value = fields.find((field) => field.id === id)?.value;
    if (!value || keywords.length > 0) return refused(`The wizard has no place for ${name}.`);
    if (id in choices) return refused(`${name} is given twice.`);
    const offered = (each: string) => value.kind !== 'choice' || value.choices.some((choice) => choice.value === each);
    const tooMany = values.length > (value.kind === 'comparison' ? 2 : 1) && !('many' in value && value.many);
    if (tooMany || !values.every(offered)) return refused(`The wizard has no place for ${name}(${values.join(',')}).`);
    choices[id] = values.join(',');
  }
  return { kind: 'choices', spec, choices };
}

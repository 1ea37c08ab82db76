import type { CommandSpec, KeywordSpec, ValueSpec } from '../catalogue/types';

/** One thing to fill in: a keyword, or a keyword inside `SET()` or `LIKE()`. */
export interface Field extends KeywordSpec {
  /** The path to the keyword, such as `NAME` or `SET.CLASS`. */
  readonly id: string;
  readonly parent?: string;
  readonly value: Exclude<ValueSpec, { kind: 'keywords' }>;
}

export interface Step {
  readonly title: string;
  readonly fields: readonly Field[];
}

const PAGE_OF_KEYWORD: Readonly<Record<string, string>> = {
  NAME: 'Name',
  LIKE: 'Name',
  STATUS: 'Status',
  SHOW: 'Show',
  START: 'Action',
  STOP: 'Action',
  SET: 'Attributes',
  OPTION: 'Options',
  SCOPE: 'Options',
};

/** About how many lines a single dialog has room for. */
const DIALOG_LINES = 12;

function fieldsIn(keywords: readonly KeywordSpec[], parent?: string): Field[] {
  return keywords.flatMap(({ value, ...keyword }) =>
    value.kind === 'keywords'
      ? fieldsIn(value.keywords, keyword.name)
      : { ...keyword, value, parent, id: parent ? `${parent}.${keyword.name}` : keyword.name },
  );
}

/** In the order of the command. The `TYPE()` that selects a variant is not a choice, so it is no field. */
export function fieldsOf(spec: CommandSpec): readonly Field[] {
  return fieldsIn(spec.variant ? spec.keywords.slice(1) : spec.keywords);
}

const linesOf = ({ value }: Field) => (value.kind === 'choice' && value.many ? 1 + value.choices.length : 2);
const pageOf = (field: Field) => field.page ?? PAGE_OF_KEYWORD[field.parent ?? field.name] ?? 'Select';

/** The pages before the summary. A command with a single page is simple enough for a plain dialog. */
export function stepsOf(spec: CommandSpec): readonly Step[] {
  const fields = fieldsOf(spec);
  if (fields.reduce((sum, field) => sum + linesOf(field), 0) <= DIALOG_LINES) return [{ title: spec.title, fields }];
  return [...new Set(fields.map(pageOf))].map((title) => ({
    title,
    fields: fields.filter((field) => pageOf(field) === title),
  }));
}

/** The keywords that a page sets, as they appear in the command. */
export function keywordsOfStep({ fields }: Step): readonly string[] {
  return [...new Set(fields.map(({ parent, name }) => parent ?? name))];
}

import { finish, type Work } from '../compare/work';
import { counted } from '../results/presentation';
import { buildColumn, cell, columnHeader, type Column, type Table } from '../results/table';
import { resourceOfType, statusColumnOf, type Cell } from './subject';

const effectTexts = {
  change: 'changes',
  create: 'is created',
  delete: 'is deleted',
  /** The value after cannot be foreseen, or the value now is not known. */
  unforeseen: 'may change',
  already: 'already so',
  exists: 'exists already',
  'not-found': 'not found',
  /** It changed although the command did not name it. */
  also: 'changed too',
  /** It was expected to change, and did not. */
  missed: 'did not change',
  /** It has changed since the change that is to be backed out. */
  drifted: 'changed since',
} as const;
export type LineEffect = keyof typeof effectTexts;

const pastTexts: Partial<Record<LineEffect, string>> = { change: 'changed', create: 'created', delete: 'deleted' };

/** One value of one resource on one member, before and after. */
export interface Line extends Cell {
  readonly before: string;
  readonly after: string;
  readonly effect: LineEffect;
}

/** Lines are kept as columns, since a wide change has hundreds of thousands. The order of the fields is stored. */
export type Lines = Table;
const fields = ['type', 'name', 'member', 'column', 'before', 'after', 'effect'] as const;

export const UNKNOWN_VALUE = '?';

export function* packing(lines: readonly Line[]): Work<Lines> {
  const columns: Column[] = [];
  for (const field of fields) {
    yield;
    columns.push(buildColumn(columnHeader(field), lines.length, (row) => lines[row]?.[field] ?? ''));
  }
  return { rowCount: lines.length, columns };
}

export const packLines = (lines: readonly Line[]): Lines => finish(packing(lines));

export const noLines = packLines([]);

export function lineAt({ columns }: Lines, row: number): Line {
  const at = (field: number) => cell(columns[field], row);
  return {
    type: at(0),
    name: at(1),
    member: at(2),
    column: at(3),
    before: at(4),
    after: at(5),
    effect: at(6) as LineEffect,
  };
}

export function* linesIn(lines: Lines): Generator<Line> {
  for (let row = 0; row < lines.rowCount; row++) yield lineAt(lines, row);
}

export function areSame(a: Lines, b: Lines): boolean {
  return (
    a.rowCount === b.rowCount &&
    a.columns.every((column, at) => column.codes.every((_, row) => cell(column, row) === cell(b.columns[at], row)))
  );
}

export const alters = ({ effect }: Pick<Line, 'effect'>): boolean =>
  effect === 'change' || effect === 'create' || effect === 'delete' || effect === 'also' || effect === 'unforeseen';

const ranks: Partial<Record<LineEffect, number>> = { missed: -1, 'not-found': 1, exists: 1, already: 2 };
const compare = (a: string, b: string) => (a < b ? -1 : Number(a > b));

/** What is already so comes last, where it cannot hide the few values that a wide command changes. */
export const byImportance = (a: Line, b: Line): number =>
  (ranks[a.effect] ?? 0) - (ranks[b.effect] ?? 0) || compare(a.name, b.name) || compare(a.member, b.member);

export type Tense = 'preview' | 'past';

export const effectText = (effect: LineEffect, tense: Tense): string =>
  (tense === 'past' ? pastTexts[effect] : undefined) ?? effectTexts[effect];

const attributeTexts = new Map<string, string>();

/** The word that a command uses for the column, else its label. */
export function attributeText({ type, column }: Pick<Line, 'type' | 'column'>): string {
  const key = `${type} ${column}`;
  const known = attributeTexts.get(key);
  if (known !== undefined) return known;
  const resource = resourceOfType(type);
  const spec = resource?.columns.find(({ id }) => id === column);
  const isStatus = resource && spec && spec === statusColumnOf(resource);
  const text = isStatus ? 'STATUS' : (spec?.attribute ?? spec?.label ?? column);
  attributeTexts.set(key, text);
  return text;
}

export const valueText = (line: Pick<Line, 'column'>, value: string): string => value || (line.column && '(none)');

type Tally = Partial<Record<LineEffect, number>>;

export function tallyOf(tables: readonly Lines[]): Tally {
  const tally: Tally = {};
  for (const { columns, rowCount } of tables) {
    for (let row = 0; row < rowCount; row++) {
      const effect = cell(columns[6], row) as LineEffect;
      tally[effect] = (tally[effect] ?? 0) + 1;
    }
  }
  return tally;
}

/** Such as "6 values to change, 3 already so". Blank if there are no lines. */
export function tallyText(tally: Tally, tense: Tense): string {
  const verb = (name: string) => (tense === 'preview' ? `to ${name}` : `${name}d`);
  const phrases: Partial<Record<LineEffect, (count: number) => string>> = {
    change: (count) => `${counted(count, 'value')} ${verb('change')}`,
    create: (count) => `${counted(count, 'definition')} ${verb('create')}`,
    delete: (count) => `${counted(count, 'definition')} ${verb('delete')}`,
    also: (count) => `${counted(count, 'unnamed value')} changed too`,
    exists: (count) => `${count.toLocaleString('en-US')} already defined`,
  };
  return (Object.keys(effectTexts) as LineEffect[])
    .flatMap((effect) => {
      const count = tally[effect];
      return count ? (phrases[effect]?.(count) ?? `${count.toLocaleString('en-US')} ${effectTexts[effect]}`) : [];
    })
    .join(', ');
}

interface Transition {
  readonly text: string;
  readonly count: number;
}

/** The distinct changes of value, commonest first, such as "CLASS 1 → 7". They sum up a table too long to read. */
export function transitionsOf(tables: readonly Lines[]): Transition[] {
  const counts = new Map<string, number>();
  for (const lines of tables) {
    for (const line of linesIn(lines)) {
      if (!alters(line) || line.column === '') continue;
      const text = `${attributeText(line)} ${valueText(line, line.before)} → ${valueText(line, line.after)}`;
      counts.set(text, (counts.get(text) ?? 0) + 1);
    }
  }
  return [...counts].map(([text, count]) => ({ text, count })).sort((a, b) => b.count - a.count);
}

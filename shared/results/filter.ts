import { matchesPattern } from '../commands/wildcards';
import { isFailureCode } from '../om/outcome';
import {
  columnsWithRole,
  completionColumn,
  type DescribedColumn,
  type DescribedTable,
  type ValueKind,
} from './described-table';
import { statusSeverity } from './statuses';
import type { Column, RowIndex } from './table';
import { canonical, compareValues, listItems, numberOf, ranksOf } from './values';
import { resolveAll, type Condition, type View } from './view';

export type RowTest = (row: RowIndex) => boolean;
type ValueTest = (value: string) => boolean;

/** Asks `test` once for each distinct value, however many rows there are. */
export function rowsWhere({ values, codes }: Column, test: ValueTest): RowTest {
  const accepted = new Uint8Array(values.length);
  values.forEach((value, code) => (accepted[code] = Number(test(value))));
  return (row) => accepted[codes[row] ?? 0] === 1;
}

export function conditionTest(column: DescribedColumn, condition: Condition): RowTest {
  return rowsWhere(column, valueTest(column.kind, condition));
}

function valueTest(kind: ValueKind, condition: Condition): ValueTest {
  const { operator } = condition;
  const test = positiveTest(kind, condition);
  const negated = operator === '!=' || operator === 'lacks-status' || operator.startsWith('not-');
  return negated ? (value) => !test(value) : test;
}

function positiveTest(kind: ValueKind, condition: Condition): ValueTest {
  switch (condition.operator) {
    case 'blank':
    case 'not-blank':
      return (value) => value === '';
    case 'in':
    case 'not-in': {
      const wanted = new Set(condition.values.map((value) => canonical(kind, value)));
      return (value) => wanted.has(canonical(kind, value));
    }
    case 'has-status':
    case 'lacks-status': {
      const matches = anyPattern(condition.values);
      return (value) => listItems(value).some((item) => matches(item) || matches(withoutReason(item)));
    }
    case 'like':
    case 'not-like':
      return anyPattern(listItems(condition.value));
    case 'contains': {
      const part = condition.value.toUpperCase();
      return (value) => value.toUpperCase().includes(part);
    }
    default:
      return comparison(kind, condition.operator, condition.value.trim().toUpperCase());
  }
}

/** IMS adds a reason to some statuses, as in `NOTINIT-15-NOPSB`. */
const withoutReason = (status: string) => status.replace(/-.*/, '');

function anyPattern(patterns: readonly string[]): ValueTest {
  const upper = patterns.map((pattern) => pattern.toUpperCase());
  return (value) => upper.some((pattern) => matchesPattern(pattern, value.toUpperCase()));
}

function comparison(kind: ValueKind, operator: '=' | '!=' | '<' | '<=' | '>' | '>=', bound: string): ValueTest {
  const order = (value: string) => compareValues(kind, value.toUpperCase(), bound);
  if (operator === '=' || operator === '!=') return (value) => order(value) === 0;
  const isText = (value: string) => Number.isNaN(numberOf(kind, value));
  return (value) => {
    // A blank is neither more nor less than anything, nor is a word more than a number.
    if (value === '' || isText(value) !== isText(bound)) return false;
    const sign = order(value);
    return sign === 0 ? operator.endsWith('=') : sign < 0 === operator.startsWith('<');
  };
}

/** Rows that failed, or have a status that holds up work. */
export function problemTest(table: DescribedTable): RowTest {
  const isProblem = (value: string) =>
    listItems(value).some((item) => statusSeverity(table.resource, item) === 'problem');
  const tests = columnsWithRole(table, 'status').map((column) => rowsWhere(column, isProblem));
  const completion = completionColumn(table);
  return anyOf(completion ? [...tests, rowsWhere(completion, isFailureCode)] : tests);
}

export function anyOf(tests: readonly RowTest[]): RowTest {
  return tests.reduce((left, right) => (row) => left(row) || right(row), never);
}

const never: RowTest = () => false;

export function keepRows(rows: Uint32Array, test: RowTest): Uint32Array {
  const kept = new Uint32Array(rows.length);
  let count = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] ?? 0;
    if (test(row)) kept[count++] = row;
  }
  return count === rows.length ? rows : kept.slice(0, count);
}

export function filterRows(table: DescribedTable, rows: Uint32Array, filter: View['filter']): Uint32Array {
  const conditions = resolveAll(table, filter.conditions).map(({ column, item }) => conditionTest(column, item));
  const tests = filter.match === 'any' && conditions.length > 1 ? [anyOf(conditions)] : conditions;
  return (filter.problemsOnly ? [...tests, problemTest(table)] : tests).reduce(keepRows, rows);
}

export interface ValueCount {
  readonly value: string;
  readonly count: number;
}

/** Each distinct value with the number of rows that hold it, in sort order. */
export function valueCounts(column: DescribedColumn): ValueCount[] {
  const ranks = ranksOf(column);
  const counts = new Uint32Array(ranks.count);
  for (const code of column.codes) {
    const rank = ranks.of[code] ?? 0;
    counts[rank] = (counts[rank] ?? 0) + 1;
  }
  const values = new Array<string | undefined>(ranks.count).fill(undefined);
  column.values.forEach((value, code) => (values[ranks.of[code] ?? 0] ??= value));
  return values.map((value = '', rank) => ({ value, count: counts[rank] ?? 0 })).filter(({ count }) => count > 0);
}

/** As `valueCounts`, for the items of a list such as `STOQ,STOSCHD`. */
export function itemCounts(column: DescribedColumn): ValueCount[] {
  const counts = new Map<string, number>();
  for (const { value, count } of valueCounts(column)) {
    for (const item of new Set(listItems(value))) counts.set(item, (counts.get(item) ?? 0) + count);
  }
  return [...counts.keys()].sort().map((value) => ({ value, count: counts.get(value) ?? 0 }));
}

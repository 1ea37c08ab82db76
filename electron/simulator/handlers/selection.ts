import { findCommandSpec } from '@shared/commands/catalogue';
import { valuesOf, type Command } from '@shared/commands/command';
import { hasWildcard, matchesPattern } from '@shared/commands/wildcards';
import { cc, type Completion } from '../om/completions';
import type { Resource } from '../state/resource';
import type { ResourceTable } from '../state/resource-table';
import { namedRow, type Request, type Rows } from './handler';

export function namesOf(command: Command): readonly string[] {
  const names = valuesOf(command, 'NAME');
  return names.length > 0 ? names : ['*'];
}

export function namesEverything(command: Command): boolean {
  return namesOf(command).join() === '*';
}

export function hasOption(command: Command, option: string): boolean {
  return valuesOf(command, 'OPTION').includes(option);
}

/** `NAME(*)` lists only the failures, on the commands that have `OPTION(ALLRSP)` to ask for the rest. */
function listsFailuresOnly(command: Command): boolean {
  const options = findCommandSpec(command)?.keywords.find(({ name }) => name === 'OPTION')?.value;
  const canAsk = options?.kind === 'choice' && options.choices.some(({ value }) => value === 'ALLRSP');
  return canAsk && namesEverything(command) && !hasOption(command, 'ALLRSP');
}

/** Each resource that is named, once; and, as text, each name or pattern that finds none. */
export function* select(table: ResourceTable, names: readonly string[]): Generator<Resource | string> {
  const patterns = [...new Set(names.filter(hasWildcard))];
  const unmatched = new Set(patterns);
  const accepts = (name: string) => patterns.some((pattern) => matchesPattern(pattern, name));
  for (const resource of patterns.length > 0 ? table.all(accepts) : []) {
    for (const pattern of unmatched) if (matchesPattern(pattern, resource.name)) unmatched.delete(pattern);
    yield resource;
  }
  for (const name of new Set(names)) {
    if (unmatched.has(name) && name !== '*') yield name;
    if (hasWildcard(name)) continue;
    const resource = table.find(name);
    if (!resource) yield name;
    else if (!accepts(name)) yield resource;
  }
}

/** `act` returns nothing for a resource that a filter passes over. */
export function* changeEach(
  request: Request,
  table: ResourceTable,
  act: (resource: Resource) => Completion | undefined,
): Rows {
  const failuresOnly = listsFailuresOnly(request.command);
  for (const match of select(table, namesOf(request.command))) {
    if (typeof match === 'string') {
      yield namedRow(request, match, cc.notFound);
      continue;
    }
    const completion = act(match);
    yield completion && namedRow(request, match.name, completion, failuresOnly && completion === cc.ok);
  }
}

const comparisons: Readonly<Record<string, (left: number, right: number) => boolean>> = {
  LT: (left, right) => left < right,
  LE: (left, right) => left <= right,
  GT: (left, right) => left > right,
  GE: (left, right) => left >= right,
  EQ: (left, right) => left === right,
  NE: (left, right) => left !== right,
};

/** `values` is an operator and a number, as in `QCNT(GT,0)`. */
export function satisfies(actual: number, [operator = '', number]: readonly string[]): boolean {
  return comparisons[operator]?.(actual, Number(number)) ?? false;
}

import { findResource } from '../commands/catalogue';
import { formatCommand, keyword } from '../commands/command';
import { findDifferences } from '../results/differences';
import { problemTest } from '../results/filter';
import { resourcesOf, rowKinds } from '../results/resources';
import type { Result } from '../results/result';
import { coverageOf, describeResult } from '../results/study';
import { cell, findColumn, type RowIndex } from '../results/table';
import { cached } from '../results/values';
import { plainView } from '../results/view';

/** Asks only for the resources that are held up, by the statuses that a source confirms. */
export function troubleQuery(type: string): string {
  const statuses = (findResource(type)?.statuses ?? [])
    .filter(({ severity, unconfirmed }) => severity === 'problem' && !unconfirmed)
    .map(({ value }) => value);
  const keywords = [keyword('NAME', '*'), keyword('STATUS', ...statuses), keyword('SHOW', 'STATUS')];
  return formatCommand({ verb: 'QRY', resource: type, keywords });
}

/** The rows that describe something: a "not found" row does not. */
function listedRows(result: Result): RowIndex[] {
  const { rows, kindOf } = resourcesOf(describeResult(result));
  return Array.from(rows).filter((row) => kindOf[row] !== rowKinds.notFound);
}

export const listedCount = cached((result: Result) => listedRows(result).length);

/** Resources with a problem, each counted once however many members have it. */
export const troubledCount = cached((result: Result): number => {
  const table = describeResult(result);
  const { resourceOf } = resourcesOf(table);
  return new Set(
    listedRows(result)
      .filter(problemTest(table))
      .map((row) => resourceOf[row]),
  ).size;
});

export const differingCount = cached((result: Result): number => {
  const settings = { ...plainView.differences, scope: 'all' } as const;
  return findDifferences(describeResult(result), settings, coverageOf(result)).differingCount;
});

/** Messages queued for each transaction, deepest first: the members' own queues and any shared one. */
export const queueDepths = cached(({ reply: { table } }: Result): ReadonlyMap<string, number> => {
  const [names, local, shared] = ['TRAN', 'LQ', 'Q'].map((id) => findColumn(table, id));
  const depths = new Map<string, number>();
  for (let row = 0; row < table.rowCount; row++) {
    const depth = (Number(cell(local, row)) || 0) + (Number(cell(shared, row)) || 0);
    if (depth > 0) depths.set(cell(names, row), (depths.get(cell(names, row)) ?? 0) + depth);
  }
  return new Map([...depths].sort(([, left], [, right]) => right - left));
});

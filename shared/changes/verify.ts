import { findKeyword } from '../commands/command';
import type { Work } from '../compare/work';
import { cell, findColumn } from '../results/table';
import { definitionText, filterOf } from './foresee';
import type { Aim } from './intent';
import { byImportance, linesIn, packing, type Line, type Lines } from './lines';
import { pauseCounter } from './pause';
import { locating, notableStatuses, QUEUE_COLUMN, valueReader, type Located, type Snapshot } from './snapshot';
import { keyOfCell, resourceOfType, statusColumnOf } from './subject';

interface Verified {
  readonly lines: Lines;
  /** The members about which the two queries prove nothing. */
  readonly unverified: readonly string[];
}

/** What really differs after a change, set against what was `expected`. */
export function* verifying(aim: Aim, expected: Lines, before: Snapshot, after: Snapshot): Work<Verified> {
  const isPauseDue = pauseCounter();
  const { resource, command } = aim;
  const [earlier, later] = [yield* locating(resource, before), yield* locating(resource, after)];
  const heard = new Set(before.answered.filter((member) => after.answered.includes(member)));
  const statusId = statusColumnOf(resource)?.id;
  const compared = before.table.columns.flatMap((old) => {
    const role = resource.columns.find(({ id }) => id === old.id)?.role;
    const matters = command.verb === 'QUE' ? old.id === QUEUE_COLUMN : role === 'attribute' || role === 'status';
    const current = matters ? findColumn(after.table, old.id) : undefined;
    return current ? [{ id: old.id, old, current }] : [];
  });
  const given = findKeyword(command, 'SET')?.keywords.map(({ name }) => name) ?? [];
  const named = resource.columns.filter(({ id, attribute }) =>
    attribute ? given.includes(attribute) : id === statusId || id === QUEUE_COLUMN,
  );
  const awaited = new Map<string, Line>();
  for (const line of linesIn(expected)) {
    awaited.set(keyOfCell(line), line);
    if (isPauseDue()) yield;
  }
  const [passes, classOf] = [filterOf(aim), valueReader(before.table, ['LCLS'])];
  const [readOld, readNew] = [valueReader(before.table), valueReader(after.table)];

  const lines: Line[] = [];
  function add({ type, name, member }: Located, column: string, was: string, is: string, effect: Line['effect']) {
    const line = { type, name, member, column, before: was, after: is, effect };
    const wasAwaited = awaited.delete(keyOfCell(line));
    const isNamed = (wasAwaited || aim.names.length === 0) && named.some(({ id }) => id === column);
    lines.push(effect === 'change' && !isNamed ? { ...line, effect: 'also' } : line);
  }
  for (const [key, old] of earlier) {
    if (isPauseDue()) yield;
    const current = later.get(key);
    if (!heard.has(old.member) || !passes(classOf(old.row))) continue;
    if (!current) {
      add(old, '', definitionText(resource, readOld(old.row)), '', 'delete');
      continue;
    }
    for (const column of compared) {
      let [was, is] = [cell(column.old, old.row), cell(column.current, current.row)];
      if (was !== is && column.id === statusId) {
        const own = resourceOfType(old.type) ?? resource;
        [was, is] = [notableStatuses(own, was).join(), notableStatuses(own, is).join()];
      }
      if (was !== is) add(old, column.id, was, is, 'change');
    }
  }
  for (const [key, current] of later) {
    if (isPauseDue()) yield;
    if (heard.has(current.member) && !earlier.has(key))
      add(current, '', '', definitionText(resource, readNew(current.row)), 'create');
  }
  for (const line of awaited.values()) {
    if (isPauseDue()) yield;
    const wasPromised =
      line.effect === 'create' ||
      line.effect === 'delete' ||
      (line.effect === 'change' && named.some(({ id }) => id === line.column));
    if (wasPromised && heard.has(line.member)) lines.push({ ...line, after: line.before, effect: 'missed' });
  }
  const everyone = new Set([before, after].flatMap(({ answered, unanswered }) => [...answered, ...unanswered]));
  return {
    lines: yield* packing(lines.sort(byImportance)),
    unverified: [...everyone].filter((member) => !heard.has(member)).sort(),
  };
}

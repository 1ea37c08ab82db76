import type { ResourceSpec } from '../commands/catalogue/types';
import { planChanges, type Plan, type Wish } from '../changes/plan';
import { observe, queryFor, rowsOf, valueReader } from '../changes/snapshot';
import {
  keyOf,
  keyOfCell,
  resourceOfType,
  statusColumnOf,
  statusWords,
  subjectOfRow,
  type Cell,
  type Values,
} from '../changes/subject';
import { isFailureCode } from '../om/outcome';
import { troubleIn } from '../om/trouble';
import type { Result } from '../results/result';
import { describeResult } from '../results/study';
import { cell, findColumn } from '../results/table';
import { actionText, editsBySubject, type Edit } from './edits';

const NAMES_IN_A_QUERY = 1000;

export type Ask = (command: string, members: readonly string[]) => Promise<Result>;

/** Why each cell could not be changed, by `keyOfCell`. */
export type Failures = ReadonlyMap<string, string>;

function cellOf(edit: Edit): Cell {
  const resource = resourceOfType(edit.type);
  return { ...edit, column: edit.kind === 'set' ? edit.column : ((resource && statusColumnOf(resource)?.id) ?? '') };
}

function wantedValues(resource: ResourceSpec, now: Values, edits: readonly Edit[]): Values {
  const wanted: Record<string, string> = {};
  for (const edit of edits) {
    const { column } = cellOf(edit);
    if (edit.kind === 'set') {
      wanted[column] = edit.value;
      continue;
    }
    const words = new Set(statusWords(wanted[column] ?? now[column]));
    for (const { value, setBy, clearedBy } of resource.statuses) {
      if (setBy && actionText(setBy) === actionText(edit.action)) words.add(value);
      if (clearedBy && actionText(clearedBy) === actionText(edit.action)) words.delete(value);
    }
    wanted[column] = [...words].join();
  }
  return wanted;
}

/** Plans from what IMS says now, since the rows on screen may be old and may lack the status. */
export async function planEdits(edits: readonly Edit[], ask: Ask): Promise<{ plan: Plan; failures: Failures }> {
  const wishes: Wish[] = [];
  const failures = new Map<string, string>();
  for (const type of new Set(edits.map((edit) => edit.type))) {
    const resource = resourceOfType(type);
    const ofType = edits.filter((edit) => edit.type === type);
    const names = [...new Set(ofType.map(({ name }) => name))];
    while (resource && names.length > 0) {
      const batch = new Set(names.splice(0, NAMES_IN_A_QUERY));
      const inBatch = ofType.filter(({ name }) => batch.has(name));
      const members = [...new Set(inBatch.map(({ member }) => member))];
      const seen = observe(resource, await ask(queryFor(resource, [...batch]), members));
      if ('failure' in seen)
        throw new Error(`The present values could not be read, so nothing was changed. ${seen.failure}`);
      const [located, read] = [rowsOf(resource, seen), valueReader(seen.table)];
      for (const [key, own] of editsBySubject(inBatch)) {
        const found = located.get(key);
        if (found)
          wishes.push({ ...found, now: read(found.row), wanted: wantedValues(resource, read(found.row), own) });
        for (const edit of found ? [] : own) {
          const why = seen.answered.includes(edit.member) ? 'no longer has it' : 'did not answer';
          failures.set(keyOfCell(cellOf(edit)), `${edit.member} ${why}.`);
        }
      }
    }
  }
  const plan = planChanges(wishes);
  for (const obstacle of plan.unmendable) failures.set(keyOfCell(obstacle), obstacle.why);
  return { plan, failures };
}

/** What each row of a change's reply says: blank for success. */
function verdictsIn(result: Result): Map<string, string> {
  const table = describeResult(result);
  const [code, text, read] = [findColumn(table, 'CC'), findColumn(table, 'CCTXT'), valueReader(table)];
  const verdicts = new Map<string, string>();
  for (let row = 0; table.resource && row < table.rowCount; row++) {
    const key = keyOf(subjectOfRow(table.resource, read(row)));
    if (isFailureCode(cell(code, row))) verdicts.set(key, `CC ${cell(code, row)} ${cell(text, row)}`.trim());
    else if (!verdicts.has(key)) verdicts.set(key, '');
  }
  return verdicts;
}

/** `results[n]` answers the plan's nth command; a command past the last result was not sent. */
export function failuresOfRun({ commands }: Plan, results: readonly Result[]): Failures {
  const failures = new Map<string, string>();
  commands.forEach(({ cells }, index) => {
    const result = results[index];
    if (result?.outcome === 'ok') return;
    const verdicts = result && verdictsIn(result);
    const general = !result
      ? 'Not sent, because of an earlier command.'
      : result.outcome === 'failed'
        ? (result.problem?.text ?? troubleIn(result.reply))
        : 'The reply did not confirm it. Apply checks again before it sends anything.';
    for (const place of cells) {
      const why = verdicts?.get(keyOf(place)) ?? general;
      if (why !== '') failures.set(keyOfCell(place), why);
    }
  });
  return failures;
}

/** The edits that still wait, each with its reason. */
export function failedEdits(edits: readonly Edit[], failures: Failures): Edit[] {
  return edits.flatMap((edit) => {
    const place = cellOf(edit);
    const failure = failures.get(keyOfCell(place)) ?? failures.get(keyOfCell({ ...place, column: '' }));
    return failure === undefined ? [] : [{ ...edit, failure }];
  });
}

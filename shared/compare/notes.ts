import { timedOut } from '../om/return-code';
import { troubleIn } from '../om/trouble';
import { isVolatile } from '../results/described-table';
import { counted } from '../results/presentation';
import { sidesLacking, type JoinedColumn } from './columns';
import { aliasAt, keyAt, verdicts, type Comparison, type Counts } from './compare';
import { gaps } from './gaps';
import { sameRows } from './request';
import type { StudiedSide } from './sides';

const MOST_NAMED = 8;

function listed(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

const labelsOf = (columns: readonly JoinedColumn[]) => listed(columns.map(({ model }) => model.label));

export function countsText(counts: Counts): string {
  return verdicts.map((verdict) => `${counts[verdict].toLocaleString('en-US')} ${verdict}`).join(' · ');
}

/** Why a side does not tell the whole story, if it does not. */
function shortfall({ label, result, whole, answered, unanswered, member }: StudiedSide): string[] {
  const { problem, outcome, reply } = result;
  if (!whole) return [`${label} is incomplete, so the rows that it lacks are unknown. ${problem?.text ?? ''}`.trim()];
  if (outcome === 'failed' && answered.length === 0)
    return [`The command failed in ${label}. ${troubleIn(reply)}`.trim()];
  if (timedOut(reply) && unanswered.length === 0) return [`Not every member answered in time in ${label}.`];
  const silent = unanswered.filter((name) => member === undefined || name === member);
  return silent.length > 0 ? [`No answer from ${listed(silent)} in ${label}, so those rows are unknown.`] : [];
}

/** Whether "no difference" could be wrong. */
export function isInconclusive({ counts, sides }: Comparison): boolean {
  return counts.unknown > 0 || sides.some((side) => shortfall(side).length > 0);
}

function unroutedNotes(comparison: Comparison): string[] {
  return comparison.sides.flatMap((side, index) => {
    const members = new Set<string>();
    comparison.rows[index]?.forEach((row, entry) => {
      if (row === gaps.notRouted) members.add(side.member ?? aliasAt(comparison, entry));
    });
    if (members.size === 0) return [];
    return `${side.label} has nothing from ${listed([...members].sort())}, so those rows are unknown.`;
  });
}

/** Whether all sides asked for the same rows. */
export function askedAlike({ sides }: Comparison): boolean {
  const known = sides.map(({ request }) => request).filter(({ command }) => command !== '');
  return known.every((request) => sameRows(request, known[0] ?? request));
}

function requestNotes(comparison: Comparison): string[] {
  const { sides, rows, duplicate } = comparison;
  const caution = 'A row that one side lacks may still exist there.';
  if (!askedAlike(comparison)) {
    const commands = [...new Set(sides.map(({ request }) => request.command.slice(0, 120)))].filter(Boolean);
    return [`The sides come from different commands: ${commands.join('; ')}. ${caution}`];
  }
  const unsure = sides.find(
    ({ request }, side) =>
      !request.exhaustive && rows[side]?.some((row, entry) => row === gaps.unlisted && !duplicate[entry]),
  );
  if (!unsure || (unsure.request.command !== '' && !unsure.request.names)) return [];
  const cause = unsure.request.command
    ? `The command picks rows by ${unsure.request.filter}.`
    : `${unsure.label} does not say which command it answers.`;
  return [`${cause} ${caution}`];
}

function columnNotes({ sides, columns }: Comparison): string[] {
  return sides.flatMap((side) => {
    const lacking = columns.filter((column) => sidesLacking(column, sides).includes(side));
    if (lacking.length === 0) return [];
    return `Not compared, since ${side.label} lacks ${counted(lacking.length, 'column')}: ${labelsOf(lacking)}.`;
  });
}

function duplicateNotes(comparison: Comparison): string[] {
  const { duplicateKeys, duplicate } = comparison;
  if (duplicateKeys === 0) return [];
  const example = keyAt(comparison, duplicate.indexOf(1)).filter(Boolean).join(' ').slice(0, 80) || '(blank)';
  return [
    `${counted(duplicateKeys, 'key occurs', 'keys occur')} more than once on a side, such as ${example}. ` +
      'Rows that are alike are matched first, and the rest in order.',
  ];
}

/** All that a reader must know before trusting the counts. */
export function notesOn(comparison: Comparison): string[] {
  return [
    ...comparison.sides.flatMap(shortfall),
    ...[unroutedNotes, requestNotes, columnNotes, duplicateNotes].flatMap((notes) => notes(comparison)),
  ];
}

export function keysText({ columns }: Comparison): string {
  return labelsOf(columns.filter(({ use }) => use === 'key'));
}

/** Such as "counters, time stamps, LCls". Blank if every column counts. */
export function ignoredText({ columns, options }: Comparison): string {
  const shared = columns.filter(({ use }) => use === 'ignored' || use === 'compared');
  const volatile = shared.filter(({ model }) => isVolatile(model));
  const together = volatile.length > 0 && volatile.every(({ use }) => use === 'ignored');
  const others = shared.filter((column) => column.use === 'ignored' && !(together && volatile.includes(column)));
  const passing = options.focus === 'definitions' && shared.some(({ model }) => model.role === 'status');
  return [together && 'counters, time stamps', passing && 'passing statuses', labelsOf(others)]
    .filter(Boolean)
    .join(', ');
}

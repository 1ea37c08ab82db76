import { timedOut } from '../om/return-code';
import { cell, type RowIndex } from '../results/table';
import { nameTest, sameNames } from './request';
import type { StudiedSide } from './sides';

/** Why a side has no row for a key. These stand in place of a row index. */
export const gaps = {
  /** The resource does not exist there. */
  absent: -1,
  /** The reply is whole and does not list it, but it may well exist. */
  unlisted: -2,
  cut: -3,
  unanswered: -4,
  notRouted: -5,
  notAsked: -6,
  failed: -7,
} as const;

export const isUnknown = (row: number): boolean => row < gaps.unlisted;
export const isLacking = (row: number): boolean => row === gaps.absent || row === gaps.unlisted;

/** What it means that `side` lacks a row that `holder` has. */
export function gapFinder(side: StudiedSide, holder: StudiedSide): (row: RowIndex) => number {
  const { request } = side;
  const members = holder.memberColumn;
  const byMember = (members?.values ?? ['']).map((name) =>
    memberGap(side, members?.id === 'MBR' ? side.memberOf(holder.aliasOf(name)) : undefined),
  );
  const names = holder.table.columns.find(({ role }) => role === 'key');
  const bothQueries = request.names !== undefined && holder.request.names !== undefined;
  // What this side did not ask for is unknown, even if the other does not say what it asked for.
  const isNamed = request.names === undefined || sameNames(request, holder.request) ? undefined : nameTest(request);
  const filteredOut = bothQueries && request.filter !== '' && request.filter !== holder.request.filter;
  return (row) => {
    if (holder.isPlexWide(row)) {
      return memberGap(side, undefined) ?? (request.command === holder.request.command ? gaps.unlisted : gaps.notAsked);
    }
    const gap = byMember[members?.codes[row] ?? 0];
    if (gap !== undefined) return gap;
    if (filteredOut || (isNamed && !isNamed(cell(names, row)))) return gaps.notAsked;
    return request.exhaustive ? gaps.absent : gaps.unlisted;
  };
}

/** Nothing if all of the member's rows are there. Without a member, that goes for the reply as a whole. */
function memberGap(side: StudiedSide, member: string | undefined): number | undefined {
  const failed = side.result.outcome === 'failed' && side.answered.length === 0;
  if (!side.whole) return side.result.reply.table.rowCount > 0 || !side.result.problem ? gaps.cut : gaps.failed;
  if (failed) return gaps.failed;
  if (member === undefined)
    return side.unanswered.length > 0 || timedOut(side.result.reply) ? gaps.unanswered : undefined;
  if (side.answered.includes(member)) return undefined;
  return side.unanswered.includes(member) ? gaps.unanswered : gaps.notRouted;
}

/** `member` is the side's own name for the member, or blank. */
export function gapText(gap: number, label: string, member: string): string {
  if (gap === gaps.absent) return `not in ${label}`;
  if (gap === gaps.unlisted) return `not listed in ${label}`;
  if (gap === gaps.cut) return `${label} is incomplete`;
  if (gap === gaps.failed) return `the command failed in ${label}`;
  if (gap === gaps.notAsked) return `the command of ${label} did not ask for it`;
  if (gap === gaps.unanswered) return `${member || 'a member'} did not answer in ${label}`;
  return `${label} has nothing from ${member || 'this member'}`;
}

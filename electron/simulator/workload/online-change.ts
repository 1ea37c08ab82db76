import type { Member } from '../state/member';
import type { PlexState } from '../state/plex-state';
import type { Resource } from '../state/resource';
import { queuedTransactions } from './scheduling';

/** The ACB members that the online change under way replaces. */
export function changedMembers(plex: PlexState): readonly string[] {
  const change = plex.runtime.onlineChange;
  if (change?.type === 'ACBMBR') return change.names;
  return change?.type === 'ALL' || change?.type === 'ACBLIB' ? plex.demo.stagedPrograms : [];
}

export function isHeldForOnlineChange(plex: PlexState, member: Member, transaction: Resource): boolean {
  return member.runtime.onlineChange !== 'none' && changedMembers(plex).includes(transaction.get('PGM'));
}

/** The transactions whose messages keep this member from committing. */
export function pendingWork(plex: PlexState, member: Member): Resource[] {
  return queuedTransactions(member).filter((transaction) => isHeldForOnlineChange(plex, member, transaction));
}

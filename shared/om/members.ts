import { findColumn } from '../results/table';
import type { MemberError, Reply } from './reply';
import { finishedWithWarnings, normalCode, severityOf, skippedAsNotMaster, timedOut } from './return-code';

export type Standing =
  /** The member itself finished, perhaps with a warning such as "nothing matched". */
  | 'finished'
  /** It left the command to the master. */
  | 'skipped'
  /** It worked through the resources, and some or all failed; its rows say which. */
  | 'see-rows'
  | 'failed'
  | 'silent';

/** What an entry of `cmderr` says about its member. */
export function standingOf(error: MemberError): Standing {
  const severity = severityOf(error.rc);
  if (severity === 'success' || finishedWithWarnings(error)) return 'finished';
  if (skippedAsNotMaster(error)) return 'skipped';
  if (timedOut(error)) return 'silent';
  // OM (02) and SCI (01) speak for a member that did not speak for itself.
  if (/^0[12]/.test(normalCode(error.rc))) return 'failed';
  if (severity === 'warning') return /\bnot\b.*\bmaster\b/i.test(error.text) ? 'skipped' : 'finished';
  return normalCode(error.rc).endsWith('0C') ? 'see-rows' : 'failed';
}

export interface Attendance {
  /** What these did not list, they do not have, provided that the reply is whole. Includes "nothing matched". */
  readonly answered: readonly string[];
  /** Asked, but timed out, unreachable, failed or beyond a cut: nothing follows from their lack of rows. */
  readonly unanswered: readonly string[];
}

/** `routed` names the members that were asked, where that is known. One that left it to the master is in no list. */
export function attendanceOf(reply: Reply, routed: readonly string[] = []): Attendance {
  const withRows = findColumn(reply.table, 'MBR')?.values ?? [];
  const withMessages = reply.messages.map(({ member }) => member);
  const answered = new Set([...withRows, ...withMessages]);
  const unanswered = new Set<string>();
  const skipped = new Set<string>();

  for (const error of reply.errors) {
    const { member } = error;
    const standing = standingOf(error);
    if (standing === 'finished') answered.add(member);
    else if (standing === 'skipped') skipped.add(member);
    else if (standing === 'silent') unanswered.add(member);
    else if (!withMessages.includes(member) && !(standing === 'see-rows' && answered.has(member)))
      unanswered.add(member);
  }
  if (!reply.whole || timedOut(reply)) {
    for (const member of routed) if (!answered.has(member) && !skipped.has(member)) unanswered.add(member);
  }
  return {
    answered: [...answered].filter((member) => member !== '' && !unanswered.has(member)).sort(),
    unanswered: [...unanswered].filter((member) => member !== '').sort(),
  };
}

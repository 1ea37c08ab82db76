import type { Explanation } from '@shared/om/codes';
import { severityOf } from '@shared/om/return-code';
import { differencesSummary, lackingNotice, rowsSummary } from '@shared/results/export/report';
import { completionFindings, examplesText, neededAuthority, returnFindings } from '@shared/results/findings';
import { counted, type Presentation } from '@shared/results/presentation';
import type { Result } from '@shared/results/result';
import { attendanceFor } from '@shared/results/study';
import { routeLabel } from '@shared/route';

/** What goes to standard error after a result. With `trouble`, a plain success gets no line. */
export function notesOn(result: Result, shown: Presentation, when: 'always' | 'trouble'): string[] {
  const isPlain = result.outcome === 'ok' && !result.problem;
  const notes = [
    (when === 'always' || !isPlain || shown.differences) && summaryOf(result, shown),
    result.problem?.text,
    ...(isPlain ? [] : troubles(result)),
    lackingNotice(shown),
  ];
  return notes.filter((note) => typeof note === 'string');
}

function summaryOf({ outcome, origin, reply, lineCount }: Result, shown: Presentation): string {
  const source =
    origin.kind === 'file'
      ? [origin.fileName]
      : [`${origin.plex.name}${origin.plex.simulated ? ' (simulated)' : ''}`, `route ${routeLabel(origin.route)}`];
  const parts = [
    outcome,
    ...source,
    reply.master && `master ${reply.master}`,
    lineCount > 0 && shown.table.rowCount === 0 ? counted(lineCount, 'line') : rowsSummary(shown),
    ...differencesSummary(shown),
  ];
  return parts.filter(Boolean).join(' · ');
}

function explained(text: string, explanation: Explanation | undefined): string {
  const meaning = explanation && `${explanation.meaning}${explanation.confirmed ? '' : ' (unconfirmed)'}`;
  return [text, meaning].filter(Boolean).join(' - ');
}

function troubles(result: Result): string[] {
  const { unanswered } = attendanceFor(result);
  const authority = neededAuthority(result);
  const isCut = result.outcome === 'incomplete' && !result.problem;
  return [
    ...(isCut ? ['The reply was cut off or has no return code. Rows that arrived whole are kept.'] : []),
    // "The command succeeded" must not stand beside a reply that was cut off.
    ...returnFindings(result)
      .filter(({ rc }) => severityOf(rc) !== 'success')
      .map(
        (each) =>
          `${each.members.join(', ') || 'IMSplex'}: rc ${each.rc}, rsn ${each.rsn}: ${explained(each.text, each)}`,
      ),
    ...completionFindings(result).map((each) => {
      const meaning = explained(each.text, each.explanation) || 'not a code that Plexdesk knows';
      return `CC ${each.cc} in ${counted(each.rowCount, 'row')} (${examplesText(each)}): ${meaning}`;
    }),
    ...(unanswered.length > 0 ? [`No answer from ${unanswered.join(', ')}.`] : []),
    ...(result.reply.refusal ? ['OM refused the command for security reasons.'] : []),
    ...(authority ? [`It needs ${authority.access} access to ${authority.profile} in class OPERCMDS.`] : []),
  ];
}

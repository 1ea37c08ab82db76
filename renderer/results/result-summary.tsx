import { effectOf } from '@shared/commands/effect';
import type { Result } from '@shared/results/result';
import { attendanceFor } from '@shared/results/study';
import { routeLabel } from '@shared/route';
import { formatDuration } from '../ui/format';
import { OutcomeLabel } from '../ui/labels';
import { t } from './messages';

export function ResultSummary({ result }: { readonly result: Result }) {
  const { origin, reply, outcome, startedAt, finishedAt } = result;
  const { answered, unanswered } = attendanceFor(result);
  const sent = origin.kind === 'command' ? origin : undefined;
  const count = answered.length + unanswered.length;
  // A change may succeed without a word, so those who spoke are not all who did it. Nor does part of a file name all who answered.
  const isCountable =
    effectOf(result.command) === 'query' && count > 0 && reply.master !== '' && (sent !== undefined || reply.whole);
  const text = [
    origin.kind === 'file' ? origin.fileName : origin.plex.name,
    sent && routeLabel(sent.route),
    isCountable && t(unanswered.length > 0 ? 'someMembers' : 'members', { answered: answered.length, count }),
    reply.master && t('master', { master: reply.master }),
    sent && formatDuration(finishedAt - startedAt),
  ]
    .filter(Boolean)
    .join(' · ');
  return (
    <span className="row result-summary" role="status">
      <OutcomeLabel outcome={outcome} />
      <span className="ellipsis muted" title={text}>
        {text}
      </span>
    </span>
  );
}

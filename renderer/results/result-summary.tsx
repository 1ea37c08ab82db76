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
  // A change may succeed without a word, so the members are counted only where some are known not to have answered.
  const count = answered.length + unanswered.length;
  const text = [
    origin.kind === 'file' ? origin.fileName : origin.plex.name,
    sent && routeLabel(sent.route),
    unanswered.length > 0 && t('members', { answered: answered.length, count }),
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

import type { BaselineSummary } from '@shared/baselines/baseline';
import type { ResultSummary } from '@shared/results/result';
import { routeLabel } from '@shared/route';
import { baselines } from '../baselines/baselines';
import { useSessions } from '../editor/sessions';
import { historyEntries } from '../history/history';
import type { Option } from '../ui/fields';
import { formatMoment } from '../ui/format';
import { t } from './messages';
import { baselineCandidate, resultCandidate, type Candidate } from './open-comparison';
import { openResults, resultLabel } from './sources';

/** `value` is the id of the result or baseline. */
export interface Offer extends Option<string>, Candidate {}

const LONGEST_COMMAND_SHOWN = 70;

function resultOffer(place: 'openTab' | 'history', result: ResultSummary): Offer {
  const { origin, command, rowCount, lineCount, id } = result;
  const facts = [
    t(place),
    resultLabel(result),
    origin.kind === 'command' && origin.route.kind !== 'all' && routeLabel(origin.route),
    command.slice(0, LONGEST_COMMAND_SHOWN),
    rowCount === 0 && lineCount > 0 ? t('lines', { count: lineCount }) : t('rows', { count: rowCount }),
  ];
  return { ...resultCandidate(result), value: id, label: facts.filter(Boolean).join(' · ') };
}

function baselineOffer(baseline: BaselineSummary): Offer {
  const { id, name, plex, takenAt } = baseline;
  const label = [t('baseline'), name, `${plex.name} ${formatMoment(takenAt)}`].join(' · ');
  return { ...baselineCandidate(baseline), value: id, label };
}

/** All that can be a side: open tabs, then baselines, then the rest of the history. */
export function useOffers(): Offer[] {
  useSessions();
  const open = new Map(openResults().map((result) => [result.id, result]));
  const earlier = historyEntries.use().filter(({ id }) => !open.has(id));
  return [
    ...[...open.values()].map((result) => resultOffer('openTab', result)),
    ...baselines.use().map(baselineOffer),
    ...earlier.map((entry) => resultOffer('history', entry)),
  ];
}

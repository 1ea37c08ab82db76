import { effectOf } from '@shared/commands/effect';
import type { Result } from '@shared/results/result';
import { routeLabel } from '@shared/route';
import { Verification } from '../changes/verification';
import { plexLabel } from '../plexes/plexes';
import { Button } from '../ui/button';
import { Banner } from '../ui/feedback';
import { formatMoment } from '../ui/format';
import { features } from '../workbench/registry';
import { runInEditor } from './editor';
import { t } from './messages';
import type { EditorParams } from './sessions';
import { settlingQuery } from './settling-query';

interface Props {
  readonly result: Result;
  readonly params: EditorParams;
  readonly isFromHistory: boolean;
}

/** Keeps a result from being taken for what it is not: current, certain, or the answer to the text above it. */
export function ResultNotices({ result, params: { command, target }, isFromHistory }: Props) {
  const { origin, outcome } = result;
  if (origin.kind !== 'command') return null;
  const isEdited =
    command.trim() !== result.command ||
    target?.plexId !== origin.plex.id ||
    routeLabel(target.route) !== routeLabel(origin.route);
  const notes = [
    isEdited &&
      t('answers', { command: result.command, plex: plexLabel(origin.plex), route: routeLabel(origin.route) }),
    isFromHistory && t('fromHistory', { when: formatMoment(result.finishedAt) }),
  ].filter(Boolean);
  const isUnsettled = (outcome === 'unknown' || outcome === 'incomplete') && effectOf(result.command) === 'change';
  const query = isUnsettled ? settlingQuery(result.command) : undefined;
  const settle = query && (
    <Button onPress={() => void runInEditor({ plexId: origin.plex.id, route: origin.route, command: query })}>
      <span className="ellipsis">{t('settle', { command: query })}</span>
    </Button>
  );
  return (
    <>
      {notes.length > 0 && (
        <p className="result-note ellipsis" title={notes.join(' ')}>
          {notes.join(' ')}
        </p>
      )}
      {features()
        .flatMap(({ resultNotices = [] }) => resultNotices)
        .map((Notice, index) => (
          <Notice key={index} result={result} />
        ))}
      <Verification result={result} />
      {isUnsettled && (
        <Banner tone="warning" actions={settle}>
          {t('unsettled')}
        </Banner>
      )}
    </>
  );
}

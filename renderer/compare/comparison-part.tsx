import { ArrowLeftRight, RefreshCw } from 'lucide-react';
import { useEffect } from 'react';
import { sideLetter } from '@shared/compare/options';
import { pairsText } from '@shared/compare/pairing';
import { plexOf, type Source, type Survey } from '@shared/compare/sources';
import { Button, IconButton } from '../ui/button';
import { Banner, EmptyState, Spinner } from '../ui/feedback';
import { OutcomeLabel, PlexBadges } from '../ui/labels';
import { usePartInstance } from '../workbench/part-instance';
import { usePartTitle, type PartProps } from '../workbench/parts';
import { t } from './messages';
import { editPairs } from './pairs-dialog';
import type { ComparisonParams } from './params';
import { attentionIn, SectionPicker } from './section-picker';
import { SectionView } from './section-view';
import { loadSources, resultLabel, reverseSources, useHoldings } from './sources';
import { useSurvey } from './use-survey';

type Props = PartProps<ComparisonParams>;

/** As little as tells the sides apart, since a tab is narrow: PLEX1 ↔ PLEX2, or PLEX1 09:00:00 ↔ 09:41:07. */
function shortNames(sources: readonly Source[]): string {
  const plexNames = sources.map((source) => plexOf(source)?.name ?? '');
  const areDistinct = new Set(plexNames).size === sources.length;
  const names = sources.map(({ label, kind }, side) => {
    const plex = plexNames[side] ?? '';
    if (kind === 'baseline' || plex === '' || !label.startsWith(`${plex} `)) return label;
    return areDistinct ? plex : side > 0 && plex === plexNames[0] ? label.slice(plex.length + 1) : label;
  });
  return names.join(' ↔ ');
}

export function ComparisonPart(props: Props) {
  const { params, setParams } = props;
  const instance = usePartInstance();
  const { sources, waiting, failure: loadFailure } = useHoldings((all) => all[instance]) ?? {};
  const { survey, failure: compareFailure, busy } = useSurvey(sources, params);
  const plexes = sources?.flatMap((source) => plexOf(source) ?? []);
  usePartTitle(
    sources ? t('title', { sides: shortNames(sources) }) : t('compare'),
    plexes?.find(({ environment }) => environment === 'production') ?? plexes?.at(-1),
  );
  useEffect(() => {
    if (!useHoldings.getState()[instance]) void loadSources(instance, params.sources, 'restore');
  }, [instance, params.sources]);

  const hasQueries = params.sources.some(({ kind }) => kind === 'query');
  const reload = () => void loadSources(instance, params.sources, 'query');
  const again = <Button onPress={reload}>{t(hasQueries ? 'queryAgain' : 'tryAgain')}</Button>;
  const progress = (waiting ?? busy) && (
    <span className="row comparison-progress" role="status">
      <Spinner />
      <span className="ellipsis">{waiting?.text ?? t('comparing')}</span>
      {waiting && (
        <Button variant="link" onPress={waiting.abandon}>
          {t('stopWaiting')}
        </Button>
      )}
    </span>
  );
  function swap() {
    const pairs = params.pairs && [[], (params.pairs[1] ?? []).map(([a, b]): [string, string] => [b, a])];
    reverseSources(instance);
    setParams({ sources: [...params.sources].reverse(), pairs });
  }

  if (!sources) {
    return loadFailure ? (
      <EmptyState title={t('cannotCompare')} actions={again}>
        {loadFailure}
      </EmptyState>
    ) : (
      <EmptyState title={progress} />
    );
  }
  const holder = sources.every(({ label, member }) => label === member) ? sources[0]?.results[0] : undefined;
  const hasChoices = params.pairs !== undefined || Object.keys(params.columns).length > 0;
  const reset = <Button onPress={() => setParams({ pairs: undefined, columns: {} })}>{t('resetChoices')}</Button>;
  return (
    <div className="fill comparison" data-state={waiting || busy ? 'busy' : 'ready'}>
      <div className="toolbar comparison-sides">
        <div className="row wrap grow">
          {(survey?.sources ?? sources).map((source, side) => (
            <SideChip key={side} source={source} side={side} />
          ))}
          {holder && <span className="muted">{t('inResult', { label: resultLabel(holder) })}</span>}
          {progress}
        </div>
        {sources.length === 2 && (
          <IconButton icon={ArrowLeftRight} label={t('swap')} isDisabled={Boolean(waiting)} onPress={swap} />
        )}
        {hasQueries && <IconButton icon={RefreshCw} label={t('queryAgain')} onPress={reload} />}
      </div>
      {loadFailure && <Banner tone="danger">{t('stale', { cause: loadFailure })}</Banner>}
      {survey && <SurveyView {...props} survey={survey} />}
      {compareFailure && (
        <EmptyState title={t('cannotCompare')} actions={hasChoices && reset}>
          {compareFailure}
        </EmptyState>
      )}
    </div>
  );
}

function SideChip({ source, side }: { readonly source: Source; readonly side: number }) {
  const plex = plexOf(source);
  const troubled = source.results.find(({ outcome }) => outcome !== 'ok' && outcome !== 'warning');
  return (
    <span className="row comparison-side" title={source.results.map(({ command }) => command).join('\n')}>
      <span className="side-letter">{sideLetter(side)}</span>
      <strong className="ellipsis">{source.label}</strong>
      {source.kind === 'baseline' && <span className="muted">{t('baselineOf', { plex: plex?.name ?? '' })}</span>}
      {plex && <PlexBadges plex={plex} />}
      {troubled && <OutcomeLabel outcome={troubled.outcome} />}
    </span>
  );
}

function SurveyView({ survey, params, setParams }: Props & { readonly survey: Survey }) {
  const { sections, notes, pairs, suggested, sources } = survey;
  const section = sections.find(({ id }) => id === params.section) ?? sections.find(attentionIn) ?? sections[0];
  const [paired, possible] = [pairs.flat(), suggested.flat()];
  const choosePairs = () => void editPairs(survey, (chosen) => setParams({ pairs: chosen }));
  return (
    <>
      {sections.length > 1 && (
        <SectionPicker sections={sections} current={section} onPick={({ id }) => setParams({ section: id })} />
      )}
      {paired.length + possible.length > 0 && (
        <Banner
          tone="info"
          actions={
            <>
              {paired.length === 0 && (
                <Button variant="link" onPress={() => setParams({ pairs: [...suggested] })}>
                  {t('pairThem')}
                </Button>
              )}
              <Button variant="link" onPress={choosePairs}>
                {t('changePairs')}
              </Button>
            </>
          }
        >
          {t(paired.length > 0 ? 'paired' : 'couldPair', { pairs: pairsText(paired.length > 0 ? paired : possible) })}
        </Banner>
      )}
      {notes.length > 0 && (
        <Banner tone="warning">
          <ul className="comparison-notes" tabIndex={notes.length > 2 ? 0 : undefined} aria-label={t('notes')}>
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </Banner>
      )}
      {section && (
        <SectionView
          key={section.id}
          {...{ survey, section, params, setParams }}
          choosePairs={sources.every(({ member }) => member === undefined) ? choosePairs : undefined}
        />
      )}
    </>
  );
}

import { useMemo, useState } from 'react';
import { differenceCount } from '@shared/compare/compare';
import { prescribe } from '@shared/compare/cure';
import { plexOf, type Section, type Survey } from '@shared/compare/sources';
import { Banner } from '../ui/feedback';
import { Select } from '../ui/fields';
import { formatMoment } from '../ui/format';
import { showDialog } from '../ui/overlays';
import { CureDialog } from './cure-dialog';
import { t } from './messages';

/** Entries of the section in view. */
interface Chosen {
  readonly selected: Uint32Array;
  readonly shown: Uint32Array;
}

interface Props {
  readonly survey: Survey;
  readonly section: Section;
  readonly chosen: Chosen;
  readonly onClose: () => void;
}

/** More would hold up the window, and be more than anyone reviews. */
const MOST_ROWS = 20_000;

export function offerCure(survey: Survey, section: Section, chosen: Chosen) {
  return showDialog((close) => <ComparisonCure {...{ survey, section, chosen }} onClose={close} />);
}

function ComparisonCure({ survey: { sources, sections, counts }, section, chosen, onClose }: Props) {
  const scopes = [
    ...(chosen.selected.length > 0
      ? [{ value: 'selected', label: t('selectedRows', { count: chosen.selected.length }) }]
      : []),
    ...(chosen.shown.length > 0 ? [{ value: 'shown', label: t('shownRows', { count: chosen.shown.length }) }] : []),
    { value: 'all', label: t(sections.length > 1 ? 'everyType' : 'everyDifference') },
  ];
  // A baseline is the past: it is the natural model, whichever side it stands on.
  const baseline = Math.max(
    sources.findIndex(({ kind }) => kind === 'baseline'),
    0,
  );
  const [direction, setDirection] = useState({ model: baseline, target: baseline === 0 ? 1 : 0 });
  const [scope, setScope] = useState(
    chosen.selected.length > 0 || sections.length === 1 ? (scopes[0]?.value ?? 'all') : 'all',
  );
  const entries = scope === 'all' ? undefined : scope === 'selected' ? chosen.selected : chosen.shown;
  const isTooMuch = (entries?.length ?? differenceCount(counts) + counts.unknown) > MOST_ROWS;
  const prescriptions = useMemo(() => {
    const covered = isTooMuch ? [] : entries ? [section] : sections;
    return covered.map(({ comparison }) => prescribe(comparison, direction, entries));
  }, [isTooMuch, entries, sections, section, direction]);
  const sides = sources.map(({ label }, side) => ({ value: String(side), label }));
  const [model, target] = [sources[direction.model], sources[direction.target]];
  const choose = (role: 'model' | 'target', other: 'model' | 'target') => (value: string) =>
    setDirection({
      ...direction,
      [role]: Number(value),
      ...(direction[other] === Number(value) && { [other]: direction[role] }),
    });
  const seen = target?.results[0];
  return (
    <CureDialog
      title={t('cureTitle')}
      purpose={t('purpose', { target: target?.label ?? '', model: model?.label ?? '' })}
      prescriptions={prescriptions}
      sources={sources.filter((source) => source === model || source === target)}
      origin={target && plexOf(target)}
      refusal={isTooMuch ? t('tooManyRows', { count: MOST_ROWS }) : undefined}
      onClose={onClose}
    >
      <div className="row wrap">
        <Select
          label={t('make')}
          labelPlace="beside"
          value={String(direction.target)}
          options={sides}
          onChange={choose('target', 'model')}
        />
        <Select
          label={t('like')}
          labelPlace="beside"
          value={String(direction.model)}
          options={sides}
          onChange={choose('model', 'target')}
        />
        <Select label={t('scope')} labelPlace="beside" value={scope} options={scopes} onChange={setScope} />
      </div>
      {target?.kind === 'baseline' && seen && (
        <Banner tone="warning">{t('targetIsBaseline', { time: formatMoment(seen.startedAt) })}</Banner>
      )}
    </CureDialog>
  );
}

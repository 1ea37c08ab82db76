import { Pause, Play, RotateCcw } from 'lucide-react';
import { useMemo, useState } from 'react';
import { allMembers } from '@shared/route';
import { plex8Rows } from '@shared/simulator/size';
import { plexes } from '../plexes/plexes';
import { Button } from '../ui/button';
import { Banner, EmptyState, Spinner } from '../ui/feedback';
import { Select } from '../ui/fields';
import { formatDuration } from '../ui/format';
import { attempt } from '../ui/notifications';
import { usePublish } from '../workbench/context';
import type { PartProps } from '../workbench/parts';
import { askToReset, intervene, isBuiltIn, STEP_SECONDS, useSimulatorStatus } from './controls';
import { IncidentSection } from './incident-section';
import { MembersSection } from './members-section';
import { t } from './messages';
import { Section, type SectionProps } from './section';

const SIZES = [plex8Rows.least, plex8Rows.usual, 100_000, 200_000, 500_000, plex8Rows.most];
const LONG_STEP_SECONDS = 60;

export function SimulatorPart({ params: { plex }, setParams }: PartProps<{ plex: string }>) {
  const [pending, setPending] = useState(0);
  const options = plexes
    .use()
    .filter(isBuiltIn)
    .map(({ id, name }) => ({ value: id, label: name }));
  usePublish(
    'target',
    useMemo(() => ({ plexId: plex, route: allMembers }), [plex]),
  );

  function act(work: () => Promise<void>) {
    setPending((count) => count + 1);
    attempt(() => work().finally(() => setPending((count) => count - 1)));
  }

  return (
    <div className="fill simulator" aria-busy={pending > 0}>
      <div className="toolbar">
        <Select
          label={t('plex')}
          labelPlace="hidden"
          value={plex}
          options={options}
          onChange={(id) => setParams({ plex: id })}
        />
        <span className="grow">{pending > 0 && <Spinner />}</span>
        <Button icon={RotateCcw} hint={t('resetHelp')} onPress={() => attempt(() => askToReset(plex))}>
          {t('reset')}
        </Button>
      </div>
      <Controls key={plex} plex={plex} act={act} />
    </div>
  );
}

function Controls({ plex, act }: { readonly plex: string } & Pick<SectionProps, 'act'>) {
  const { status, failure } = useSimulatorStatus(plex);
  if (failure) return <Banner tone="danger">{failure}</Banner>;
  if (!status) return <EmptyState title={<Spinner />}>{t('loading', { plex })}</EmptyState>;
  return (
    <div className="scroll">
      <IncidentSection status={status} act={act} />
      <WorkloadSection status={status} act={act} />
      <SizeSection status={status} act={act} />
      <MembersSection status={status} act={act} />
    </div>
  );
}

function WorkloadSection({ status: { plex, workload }, act }: SectionProps) {
  const { paused, seconds } = workload;
  const elapsed = seconds > 0 ? ` ${t('elapsed', { time: formatDuration(seconds * 1000) })}` : '';
  return (
    <Section
      title={t('workload')}
      aside={<span className="muted small">{t(paused ? 'paused' : 'running') + elapsed}</span>}
    >
      <div className="row wrap">
        <Button
          icon={paused ? Play : Pause}
          onPress={() => act(() => intervene(plex, { kind: paused ? 'resume' : 'pause' }))}
        >
          {t(paused ? 'resume' : 'pause')}
        </Button>
        {[STEP_SECONDS, LONG_STEP_SECONDS].map((step) => (
          <Button key={step} onPress={() => act(() => intervene(plex, { kind: 'step', seconds: step }))}>
            {t('stepSeconds', { seconds: step })}
          </Button>
        ))}
      </div>
    </Section>
  );
}

function SizeSection({ status: { plex, size }, act }: SectionProps) {
  if (!size) return null;
  const sizes = [...new Set([...SIZES, size.rows])].sort((a, b) => a - b);
  return (
    <Section title={t('size')}>
      <Select
        label={t('rows')}
        value={String(size.rows)}
        options={sizes.map((count) => ({ value: String(count), label: t('rowCount', { count }) }))}
        isDisabled={size.fixed}
        help={size.fixed ? t('sizeFixed') : undefined}
        onChange={(rows) => act(() => intervene(plex, { kind: 'resize', rows: Number(rows) }))}
      />
    </Section>
  );
}

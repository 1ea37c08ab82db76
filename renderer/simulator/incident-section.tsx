import { Lightbulb } from 'lucide-react';
import { useState } from 'react';
import { routeTo } from '@shared/route';
import { incidentIds, type IncidentId } from '@shared/simulator/incidents';
import type { SimulatorStatus } from '@shared/simulator/status';
import { openEditor } from '../editor/editor';
import { Button } from '../ui/button';
import { confirm } from '../ui/dialog';
import { Badge, Banner } from '../ui/feedback';
import { Select } from '../ui/fields';
import { intervene } from './controls';
import { incidentTexts } from './incident-messages';
import { t } from './messages';
import { Section, type SectionProps } from './section';

export function IncidentSection(props: SectionProps) {
  const { incident } = props.status;
  return incident ? <OpenIncident key={incident.id} {...props} incident={incident} /> : <IncidentChoice {...props} />;
}

function IncidentChoice({ status: { plex }, act }: SectionProps) {
  const [incident, setIncident] = useState<IncidentId>(incidentIds[0]);
  const texts = incidentTexts();

  async function load() {
    const question = { title: t('loadTitle', { plex }), text: t('loadText', { plex }), confirmLabel: t('loadLabel') };
    if (await confirm(question)) act(() => intervene(plex, { kind: 'load-incident', incident }));
  }

  return (
    <Section title={t('incident')}>
      <div className="row">
        <Select
          label={t('incidentChoice')}
          labelPlace="hidden"
          className="grow"
          value={incident}
          options={incidentIds.map((id) => ({ value: id, label: texts[id].title }))}
          onChange={setIncident}
        />
        <Button onPress={() => void load()}>{t('load')}</Button>
      </div>
    </Section>
  );
}

function OpenIncident(props: SectionProps & { readonly incident: NonNullable<SimulatorStatus['incident']> }) {
  const { status, incident, act } = props;
  const [shown, setShown] = useState(0);
  const { title, symptom, hints } = incidentTexts(incident.member)[incident.id];
  const badge = incident.cured ? (
    <Badge tone="ok">{t('cured')}</Badge>
  ) : (
    <Badge tone="warning">{t('unresolved')}</Badge>
  );
  return (
    <Section title={t('incident')} aside={badge}>
      <p>
        <strong>{title}.</strong> {symptom}
      </p>
      {shown > 0 && (
        <ol className="simulator-hints" aria-label={t('hints')} aria-live="polite">
          {hints.slice(0, shown).map(({ text, command, members }) => (
            <li key={command}>
              {text}
              <Button
                variant="link"
                hint={t('openInEditor')}
                onPress={() => openEditor({ plexId: status.plex, route: routeTo(members) }, command)}
              >
                {command}
              </Button>
            </li>
          ))}
        </ol>
      )}
      {incident.cured && <Banner tone="ok">{t('curedText')}</Banner>}
      {!incident.cured && status.workload.paused && <p className="muted small">{t('pausedHelp')}</p>}
      <div className="row wrap">
        <Button icon={Lightbulb} isDisabled={shown === hints.length} onPress={() => setShown(shown + 1)}>
          {t(shown === 0 ? 'firstHint' : 'nextHint')}
        </Button>
        <Button onPress={() => act(() => intervene(status.plex, { kind: 'close-incident' }))}>
          {t('closeIncident')}
        </Button>
      </div>
    </Section>
  );
}

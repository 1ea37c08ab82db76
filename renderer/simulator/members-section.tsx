import type { MemberStatus } from '@shared/simulator/status';
import { StateMark } from '../plexes/state-mark';
import { Button } from '../ui/button';
import { Checkbox, Select } from '../ui/fields';
import { intervene } from './controls';
import { t } from './messages';
import { Section, type SectionProps } from './section';

const DELAYS_IN_SECONDS = [0, 2, 10, 30, 90];
const SILENT = 'silent';

export function MembersSection({ status, act }: SectionProps) {
  const isAnySlow = status.members.some(({ silent, delaySeconds }) => silent || delaySeconds > 0);
  return (
    <Section title={t('members')}>
      {status.members.map((member) => (
        <MemberControls key={member.name} member={member} status={status} act={act} />
      ))}
      {isAnySlow && <p className="muted small">{t('slowHelp')}</p>}
      <Checkbox
        isSelected={status.cutReplies}
        help={t('cutHelp')}
        onChange={(cut) => act(() => intervene(status.plex, { kind: 'cut-replies', cut }))}
      >
        {t('cut')}
      </Checkbox>
    </Section>
  );
}

function detailOf({ state, type, queued }: MemberStatus): string {
  if (state !== 'active') return t(state);
  return type === 'IMS' ? t('queued', { count: queued }) : t('imsConnect');
}

function MemberControls({ member, status: { plex }, act }: SectionProps & { readonly member: MemberStatus }) {
  const { name, silent, delaySeconds } = member;
  const isActive = member.state === 'active';
  const delays = [...new Set([...DELAYS_IN_SECONDS, delaySeconds])].map((seconds) => ({
    value: String(seconds),
    label: seconds === 0 ? t('atOnce') : t('after', { seconds }),
  }));

  async function setAnswering(choice: string) {
    if (choice !== SILENT) await intervene(plex, { kind: 'delay-member', member: name, seconds: Number(choice) });
    if (silent || choice === SILENT)
      await intervene(plex, { kind: 'silence-member', member: name, silent: choice === SILENT });
  }

  return (
    <div className="simulator-member" role="group" aria-label={name}>
      <div className="row">
        <StateMark state={isActive ? 'up' : 'down'} />
        <span className="mono grow">{name}</span>
        <span className="muted small">{detailOf(member)}</span>
      </div>
      <div className="row">
        <Select
          label={t('answers', { member: name })}
          labelPlace="hidden"
          className="grow"
          value={silent ? SILENT : String(delaySeconds)}
          options={[...delays, { value: SILENT, label: t('silent') }]}
          onChange={(choice) => act(() => setAnswering(choice))}
        />
        <Button
          aria-label={t(isActive ? 'stopNamed' : 'restartNamed', { member: name })}
          onPress={() =>
            act(() => intervene(plex, { kind: isActive ? 'stop-member' : 'restart-member', member: name }))
          }
        >
          {t(isActive ? 'stop' : 'restart')}
        </Button>
      </div>
    </div>
  );
}

import { Check as Tick, Minus, TriangleAlert, X } from 'lucide-react';
import { useRef, useState } from 'react';
import type { Check } from '@shared/connections/checks';
import { addressOf, type Host } from '@shared/connections/host';
import type { SignIn } from '@shared/connections/sign-in';
import { messageOf } from '@shared/errors';
import { call } from '../host/backend';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Banner, Spinner } from '../ui/feedback';
import { showDialog } from '../ui/overlays';
import { CredentialFields } from './credential-fields';
import { t } from './messages';
import { useAttempt } from './use-attempt';

const looks = {
  passed: ['ok', Tick],
  warning: ['warning', TriangleAlert],
  failed: ['danger', X],
  untested: ['neutral', Minus],
} as const;

export function testHost(host: Host, userId = ''): Promise<undefined> {
  return showDialog((close) => <TestDialog host={host} userId={userId} onClose={close} />);
}

interface Props {
  readonly host: Host;
  readonly userId: string;
  readonly onClose: () => void;
}

function TestDialog({ host, userId, onClose }: Props) {
  const [typed, setTyped] = useState<SignIn>({ userId, password: '' });
  const [finding, setFinding] = useState<readonly Check[] | string>();
  const passwordRef = useRef<HTMLInputElement>(null);
  const attempt = useAttempt();

  async function test() {
    if (attempt.isRunning) return;
    setFinding(undefined);
    const signIn = typed.password === '' ? { keyPassphrase: typed.keyPassphrase } : typed;
    const found = await attempt
      .run((attemptId) => call('connections.test', { attemptId, host, signIn }))
      .catch(messageOf);
    setFinding(found);
    if (typeof found === 'string' || !found.some(({ layer, state }) => layer === 'sign-in' && state === 'failed'))
      return;
    // A second Enter must not try the same password again.
    setTyped((current) => ({ ...current, password: '' }));
    passwordRef.current?.focus();
  }

  const footer = (
    <>
      <span className="row grow" role="status">
        {attempt.isRunning && (
          <>
            <Spinner /> <span className="ellipsis">{t('testing', { address: addressOf(host) })}</span>
          </>
        )}
      </span>
      <Button onPress={() => onClose()}>{t(attempt.isRunning ? 'cancel' : 'close')}</Button>
      <Button type="submit" variant="primary">
        {t('testSubmit')}
      </Button>
    </>
  );
  return (
    <Dialog
      title={t('testTitle', { name: host.name })}
      size="medium"
      onClose={onClose}
      onSubmit={() => void test()}
      footer={footer}
    >
      <p className="muted connection-text">
        {addressOf(host)} · {t('testHelp')}
      </p>
      <CredentialFields host={host} value={typed} onChange={setTyped} passwordRef={passwordRef} />
      <div aria-live="polite">
        {typeof finding === 'string' ? (
          <Banner tone="danger">{finding}</Banner>
        ) : (
          finding && <Checks checks={finding} />
        )}
      </div>
    </Dialog>
  );
}

function Checks({ checks }: { readonly checks: readonly Check[] }) {
  return (
    <table className="plain-table connection-checks" aria-label={t('layers')}>
      <tbody>
        {checks.map(({ layer, state, detail }) => {
          const [tone, Icon] = looks[state];
          return (
            <tr key={layer}>
              <th scope="row">{t(`layer-${layer}`)}</th>
              <td>
                <span className={`outcome tone-${tone}`}>
                  <Icon />
                  {t(state)}
                </span>
              </td>
              <td className="connection-text">{detail}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

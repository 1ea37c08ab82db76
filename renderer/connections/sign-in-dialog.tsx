import { useRef, useState } from 'react';
import type { DemoUser } from '@shared/api/connections';
import { addressOf, type SavedHost } from '@shared/connections/host';
import type { SignIn } from '@shared/connections/sign-in';
import type { Plex } from '@shared/plex';
import { call } from '../host/backend';
import { ensureMembers } from '../plexes/members';
import { findPlex, plexes } from '../plexes/plexes';
import { FormDialog } from '../ui/dialog';
import { Banner, Spinner } from '../ui/feedback';
import { PlexBadges } from '../ui/labels';
import { showDialog } from '../ui/overlays';
import { CredentialFields } from './credential-fields';
import { t } from './messages';
import { currentHost } from './saved-hosts';
import { useAttempt } from './use-attempt';

const asking = new Map<string, Promise<boolean>>();

/** Resolves to whether the IMSplex is signed in. Commands that wait for the same one share one dialog. */
export function ensureSignedIn(plexId: string): Promise<boolean> {
  const plex = findPlex(plexId);
  if (plex?.session.state !== 'signed-out') return Promise.resolve(true);
  const answer = asking.get(plexId) ?? ask(plex).finally(() => asking.delete(plexId));
  asking.set(plexId, answer);
  return answer;
}

async function ask(plex: Plex): Promise<boolean> {
  const [host, demoUsers] = await Promise.all([
    currentHost(plex.id),
    call('connections.demoUsers', { plexId: plex.id }),
  ]);
  const isSignedIn = await showDialog<true>((close) => <SignInDialog {...{ plex, host, demoUsers, close }} />);
  if (isSignedIn) ensureMembers(plex.id);
  return isSignedIn === true;
}

interface Props {
  readonly plex: Plex;
  readonly host?: SavedHost;
  readonly demoUsers: readonly DemoUser[];
  readonly close: (isSignedIn?: true) => void;
}

function SignInDialog({ plex, host, demoUsers, close }: Props) {
  const [signIn, setSignIn] = useState<SignIn>({ userId: host?.lastUserId ?? '', password: '' });
  const passwordRef = useRef<HTMLInputElement>(null);
  const attempt = useAttempt();
  const reason = plex.session.state === 'signed-out' ? plex.session.reason : undefined;

  async function submit() {
    try {
      await attempt.run((attemptId) => call('connections.signIn', { attemptId, plexId: plex.id, signIn }));
    } catch (error) {
      // A second Enter must not try the same password again.
      setSignIn((typed) => ({ ...typed, password: '' }));
      passwordRef.current?.focus();
      throw error;
    }
    await plexes.load();
    close(true);
  }

  return (
    <FormDialog
      title={t('signInTitle', { name: plex.name })}
      aside={<PlexBadges plex={plex} />}
      submitLabel={t('signInSubmit')}
      canSubmit={signIn.userId.trim() !== '' && signIn.password !== ''}
      onSubmit={submit}
      onClose={() => close()}
      footer={
        attempt.isRunning && (
          <span className="row" role="status">
            <Spinner /> {t('signingIn')}
          </span>
        )
      }
    >
      <p className="muted connection-text">{[host && addressOf(host), plex.comment].filter(Boolean).join(' · ')}</p>
      {reason && <Banner tone="info">{reason}</Banner>}
      <CredentialFields host={host} value={signIn} onChange={setSignIn} passwordRef={passwordRef} />
      {demoUsers.length > 0 ? <DemoUsers users={demoUsers} /> : <p className="field-help">{t('passwordHelp')}</p>}
    </FormDialog>
  );
}

function DemoUsers({ users }: { readonly users: readonly DemoUser[] }) {
  return (
    <table className="plain-table demo-users small" aria-label={t('demoUsers')}>
      <thead>
        <tr>
          <th>{t('demoUsers')}</th>
          <th>{t('password')}</th>
          <th>{t('mayDo')}</th>
        </tr>
      </thead>
      <tbody>
        {users.map(({ userId, password, description }) => (
          <tr key={userId}>
            <td className="mono">{userId}</td>
            <td className="mono">{password}</td>
            <td>{description}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

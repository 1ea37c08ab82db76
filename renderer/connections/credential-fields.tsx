import type { Ref } from 'react';
import type { Host } from '@shared/connections/host';
import type { SignIn } from '@shared/connections/sign-in';
import { Banner } from '../ui/feedback';
import { TextField } from '../ui/fields';
import { t } from './messages';

interface Props {
  readonly host?: Host;
  readonly value: SignIn;
  readonly onChange: (value: SignIn) => void;
  readonly passwordRef?: Ref<HTMLInputElement>;
}

/** The password field has no length limit, since a browser would cut a pasted password without a word. */
export function CredentialFields({ host, value, onChange, passwordRef }: Props) {
  return (
    <>
      {host?.tls.kind === 'none' && <Banner tone="warning">{t('plainWarning')}</Banner>}
      <div className="connection-fields halves">
        <TextField
          label={t('userId')}
          className="upper-case"
          mono
          autoFocus={value.userId === ''}
          value={value.userId}
          onChange={(userId) => onChange({ ...value, userId })}
        />
        <TextField
          label={t('password')}
          type="password"
          autoFocus={value.userId !== ''}
          inputRef={passwordRef}
          value={value.password}
          onChange={(password) => onChange({ ...value, password })}
        />
      </div>
      {host?.tls.kind === 'verified' && host.tls.certificateFile !== '' && (
        <TextField
          label={t('keyPassphrase')}
          placeholder={t('keyPassphraseHint')}
          type="password"
          value={value.keyPassphrase ?? ''}
          onChange={(keyPassphrase) => onChange({ ...value, keyPassphrase })}
        />
      )}
    </>
  );
}

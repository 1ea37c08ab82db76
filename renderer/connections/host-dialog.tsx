import { useState } from 'react';
import { hostSchema, sameEndpoint, type Host, type SavedHost } from '@shared/connections/host';
import { environments } from '@shared/plex';
import { codePages } from '@shared/text/ebcdic';
import { call } from '../host/backend';
import { usePlex } from '../plexes/plexes';
import { Button } from '../ui/button';
import { FormDialog } from '../ui/dialog';
import { Banner } from '../ui/feedback';
import { Checkbox, Select, TextField } from '../ui/fields';
import { showDialog } from '../ui/overlays';
import { t } from './messages';
import { testHost } from './test-dialog';
import { TlsFields, type TlsSettings } from './tls-fields';

/** What is typed. The TLS settings outlast switching TLS off and on again. */
interface Draft extends Omit<Host, 'port' | 'tls'> {
  readonly port: string;
  readonly usesTls: boolean;
  readonly tls: TlsSettings;
}

const blank: Draft = {
  ...{ name: '', host: '', port: '', comment: '', racfGroup: '' },
  // The careful guess, since production is asked to confirm more.
  environment: 'production',
  readOnly: false,
  codePage: '037',
  usesTls: true,
  tls: { kind: 'verified', ca: '', certificateFile: '', keyFile: '' },
};

function draftOf({ port, tls, ...rest }: Host): Draft {
  return { ...rest, port: String(port), usesTls: tls.kind === 'verified', tls: tls.kind === 'none' ? blank.tls : tls };
}

function parseDraft({ port, usesTls, tls, ...rest }: Draft) {
  return hostSchema.safeParse({
    ...rest,
    port: /^\s*\d+\s*$/.test(port) ? Number(port) : 0,
    tls: usesTls ? tls : { kind: 'none' },
  });
}

/** Adds an IMSplex, or edits a saved one. */
export function editHost(saved?: SavedHost): Promise<undefined> {
  return showDialog((close) => <HostDialog saved={saved} onClose={close} />);
}

function HostDialog({ saved, onClose }: { readonly saved?: SavedHost; readonly onClose: () => void }) {
  const [draft, setDraft] = useState(saved ? draftOf(saved) : blank);
  const isSignedIn = usePlex(saved?.id ?? '')?.session.state === 'signed-in';
  const change = (changes: Partial<Draft>) => setDraft((current) => ({ ...current, ...changes }));
  const { data: host, error } = parseDraft(draft);

  function text(key: 'name' | 'host' | 'port' | 'comment' | 'racfGroup') {
    const problem = error?.issues.find(({ path }) => path[0] === key)?.message;
    return {
      label: t(key),
      value: draft[key],
      error: draft[key] === '' ? undefined : problem,
      onChange: (value: string) => change({ [key]: value }),
    };
  }

  return (
    <FormDialog
      title={saved ? t('editTitle', { name: saved.name }) : t('addTitle')}
      size="medium"
      submitLabel={t(saved ? 'save' : 'addSubmit')}
      canSubmit={host !== undefined}
      onSubmit={() =>
        host && (saved ? call('connections.edit', { plexId: saved.id, host }) : call('connections.add', host))
      }
      onClose={onClose}
      footer={
        <Button isDisabled={!host} onPress={() => host && void testHost(host, saved?.lastUserId)}>
          {t('testAction')}
        </Button>
      }
    >
      <div className="connection-fields address">
        <TextField {...text('name')} placeholder={t('nameHelp')} className="upper-case" isRequired mono autoFocus />
        <TextField {...text('host')} placeholder={t('hostHelp')} isRequired mono />
        <TextField {...text('port')} inputMode="numeric" isRequired mono />
      </div>
      <TextField {...text('comment')} placeholder={t('optional')} />
      <div className="connection-fields thirds">
        <Select
          label={t('environment')}
          value={draft.environment}
          options={environments.map((value) => ({ value, label: t(value) }))}
          onChange={(environment) => change({ environment })}
        />
        <Select
          label={t('codePage')}
          value={draft.codePage}
          options={codePages.map((value) => ({ value, label: value }))}
          onChange={(codePage) => change({ codePage })}
        />
        <TextField {...text('racfGroup')} placeholder={t('optional')} className="upper-case" mono />
      </div>
      <Checkbox isSelected={draft.readOnly} onChange={(readOnly) => change({ readOnly })} help={t('readOnlyHelp')}>
        {t('readOnly')}
      </Checkbox>
      <Checkbox isSelected={draft.usesTls} onChange={(usesTls) => change({ usesTls })} help={t('tlsHelp')}>
        {t('tls')}
      </Checkbox>
      {draft.usesTls ? (
        <TlsFields
          value={draft.tls}
          onChange={(changes) => setDraft((current) => ({ ...current, tls: { ...current.tls, ...changes } }))}
        />
      ) : (
        <Banner tone="warning">{t('plainWarning')}</Banner>
      )}
      {isSignedIn && saved && host && !sameEndpoint(saved, host) && <Banner tone="info">{t('willSignOut')}</Banner>}
    </FormDialog>
  );
}

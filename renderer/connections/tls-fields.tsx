import { useState } from 'react';
import { certificatesIn, LARGEST_CERTIFICATE_FILE_BYTES, readCertificateFile } from '@shared/connections/certificates';
import type { Host } from '@shared/connections/host';
import { messageOf } from '@shared/errors';
import { pickFiles } from '../host/pick-files';
import { Button } from '../ui/button';
import { Banner } from '../ui/feedback';
import { TextField } from '../ui/fields';
import { t } from './messages';
import { bytesOf } from './saved-hosts';

export type TlsSettings = Extract<Host['tls'], { kind: 'verified' }>;

interface Props {
  readonly value: TlsSettings;
  readonly onChange: (changes: Partial<TlsSettings>) => void;
}

export function TlsFields({ value: { ca, certificateFile, keyFile }, onChange }: Props) {
  const [problem, setProblem] = useState<string>();
  const count = certificatesIn(ca).length;

  async function chooseCa() {
    const [file] = await pickFiles();
    if (!file) return;
    try {
      const certificates = certificatesIn(readCertificateFile(await bytesOf(file, LARGEST_CERTIFICATE_FILE_BYTES)));
      if (certificates.length === 0) throw new Error(t('noCertificate'));
      onChange({ ca: certificates.join('\n') });
      setProblem(undefined);
    } catch (error) {
      setProblem(`${file.name}: ${messageOf(error)}`);
    }
  }

  return (
    <>
      <div className="row" role="group" aria-label={t('ca')}>
        <span className="field-label">{t('ca')}</span>
        <span className="grow">{count === 0 ? t('publicCa') : t('privateCa', { count })}</span>
        {count > 0 && <Button onPress={() => onChange({ ca: '' })}>{t('clearCa')}</Button>}
        <Button onPress={() => void chooseCa()}>{t('chooseCa')}</Button>
      </div>
      {problem && <Banner tone="danger">{problem}</Banner>}
      <div className="connection-fields halves">
        <TextField
          label={t('certificateFile')}
          placeholder={t('certificateFileHint')}
          value={certificateFile}
          onChange={(text) => onChange({ certificateFile: text })}
        />
        <TextField
          label={t('keyFile')}
          placeholder={t('keyFileHint')}
          isDisabled={certificateFile === ''}
          value={keyFile}
          onChange={(text) => onChange({ keyFile: text })}
        />
      </div>
    </>
  );
}

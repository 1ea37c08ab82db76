import { Button } from '../ui/button';
import { Spinner } from '../ui/feedback';
import { formatBytes, formatDuration } from '../ui/format';
import { useNow } from '../ui/use-now';
import { t } from './messages';
import type { Run } from './run-command';

export function RunProgress({ run: { progress, startedAt, stopWaiting } }: { readonly run: Run }) {
  const seconds = Math.max(Math.floor((useNow() - startedAt) / 1000), 0);
  const elapsed = seconds < 10 ? `${seconds} s` : formatDuration(seconds * 1000);
  return (
    <span className="row">
      <Spinner />
      <span className="grow ellipsis">
        {progress
          ? t('receiving', { rows: progress.rows, bytes: formatBytes(progress.bytes), elapsed })
          : t('waiting', { elapsed })}
      </span>
      <Button variant="link" hint={t('stopWaitingHint')} onPress={stopWaiting}>
        {t('stopWaiting')}
      </Button>
    </span>
  );
}

import { useCallback, useEffect, useState } from 'react';
import type { TraceState } from '@shared/api/connections';
import type { SavedHost } from '@shared/connections/host';
import { call } from '../host/backend';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Badge } from '../ui/feedback';
import { attempt } from '../ui/notifications';
import { showDialog } from '../ui/overlays';
import { t } from './messages';
import { saveText } from './saved-hosts';

const REFRESH_MS = 1000;

export function showTrace(host: SavedHost): Promise<undefined> {
  return showDialog((close) => <TraceDialog host={host} onClose={close} />);
}

function TraceDialog({
  host: { id: plexId, name },
  onClose,
}: {
  readonly host: SavedHost;
  readonly onClose: () => void;
}) {
  const [{ state, exchanges }, setTrace] = useState<TraceState>({ state: 'stopped', exchanges: 0 });
  const update = useCallback(
    (change?: 'start' | 'stop') => attempt(async () => setTrace(await call('connections.trace', { plexId, change }))),
    [plexId],
  );
  useEffect(() => {
    update();
    const timer = setInterval(() => update(), REFRESH_MS);
    return () => clearInterval(timer);
  }, [update]);

  const isRecording = state === 'recording';
  const save = async () => saveText(`${name}-trace.txt`, await call('connections.traceText', { plexId }));
  return (
    <Dialog title={t('traceTitle', { name })} onClose={onClose}>
      <p>{t('traceHelp')}</p>
      <p className="row" role="status">
        <Badge tone={isRecording ? 'info' : 'neutral'}>{t(state)}</Badge> {t('exchanges', { count: exchanges })}
      </p>
      <div className="row">
        <Button autoFocus onPress={() => update(isRecording ? 'stop' : 'start')}>
          {t(isRecording ? 'stop' : 'startTrace')}
        </Button>
        <Button isDisabled={exchanges === 0} onPress={() => attempt(save)}>
          {t('saveTrace')}
        </Button>
      </div>
    </Dialog>
  );
}

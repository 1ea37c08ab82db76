import { useCallback, useMemo, useState } from 'react';
import { mayBeReversed, type Entry, type EntryDetails } from '@shared/changes/journal';
import { call } from '../host/backend';
import { usePlex } from '../plexes/plexes';
import { Button } from '../ui/button';
import { attempt } from '../ui/notifications';
import { backOut, backOutBatch } from './back-out';
import { LinesView } from './lines-view';
import { t } from './messages';
import { useJournal } from './use-journal';

export function useEntry(id: string): EntryDetails | undefined {
  const details = useJournal(useCallback(() => call('journal.entry', { id }), [id]));
  return details?.entry.id === id ? details : undefined;
}

export function EntryValues({ details: { lines, verified } }: { readonly details: EntryDetails }) {
  const tables = useMemo(() => [lines], [lines]);
  if (lines.rowCount === 0) return null;
  const headings = [t('before'), t(verified ? 'after' : 'expected')] as const;
  return <LinesView label={t('values')} tables={tables} tense={verified ? 'past' : 'preview'} headings={headings} />;
}

interface Props {
  readonly entries: readonly Entry[];
  /** Whether a button that cannot be used is greyed, or left out. */
  readonly unusable: 'grey' | 'hide';
}

export function BackOutButtons({ entries, unusable }: Props) {
  const [busy, setBusy] = useState<'entries' | 'batch'>();
  const [first] = entries;
  const batchId = entries.every((entry) => entry.batchId === first?.batchId) ? first?.batchId : undefined;
  const batch = useJournal(useCallback(async () => (batchId ? call('journal.batch', { batchId }) : []), [batchId]));
  const isWritable = !usePlex(first?.plex.id ?? '')?.readOnly;
  const canBackOut = isWritable && entries.some(mayBeReversed);

  function run(kind: 'entries' | 'batch', work: () => Promise<void>) {
    setBusy(kind);
    attempt(() => work().finally(() => setBusy(undefined)));
  }
  return (
    <>
      {(canBackOut || unusable === 'grey') && (
        <Button
          isDisabled={!canBackOut}
          isPending={busy === 'entries'}
          onPress={() => run('entries', () => backOut(entries))}
        >
          {t('backOut')}
        </Button>
      )}
      {isWritable && batchId && batch && batch.length > 1 && (
        <Button isPending={busy === 'batch'} onPress={() => run('batch', () => backOutBatch(batchId))}>
          {t('backOutScript')}
        </Button>
      )}
    </>
  );
}

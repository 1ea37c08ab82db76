import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Save, type LucideIcon } from 'lucide-react';
import { useEffect, useState } from 'react';
import { messageOf } from '@shared/errors';
import { reportOf } from '@shared/results/export/report';
import type { Result } from '@shared/results/result';
import { fileNameFor } from '../export/export-menu';
import { call } from '../host/backend';
import { host } from '../host/host';
import { Button, IconButton } from '../ui/button';
import { Banner, EmptyState, Spinner } from '../ui/feedback';
import { formatBytes } from '../ui/format';
import { attempt } from '../ui/notifications';
import { t } from './messages';
import { TextViewer } from './text-viewer';
import { OVERLAP_BYTES, PAGE_BYTES, pageText, withLineBreaks } from './xml-pages';

const SAVED_PIECE_BYTES = 16_000_000;

type Loaded =
  | { readonly state: 'loading' | 'absent' }
  | { readonly state: 'failed'; readonly cause: string }
  | { readonly state: 'read'; readonly page: number; readonly text: string; readonly totalBytes: number };

async function readPage(id: string, page: number): Promise<Loaded> {
  try {
    const piece = await call('history.xml', { id, offset: page * PAGE_BYTES, length: PAGE_BYTES + OVERLAP_BYTES });
    if (!piece?.totalBytes) return { state: 'absent' };
    return { state: 'read', page, text: withLineBreaks(pageText(piece.bytes, page)), totalBytes: piece.totalBytes };
  } catch (error) {
    return { state: 'failed', cause: messageOf(error) };
  }
}

async function saveXml(result: Result, totalBytes: number): Promise<void> {
  const bytes = new Uint8Array(totalBytes);
  for (let offset = 0; offset < totalBytes; offset += SAVED_PIECE_BYTES) {
    const piece = await call('history.xml', { id: result.id, offset, length: SAVED_PIECE_BYTES });
    if (!piece) throw new Error(t('noXmlHelp'));
    bytes.set(piece.bytes, offset);
  }
  await host.saveFile(fileNameFor(reportOf(result), 'xml'), bytes);
}

/** The reply stays in the back end, and comes a page at a time. */
export function XmlTab({ result }: { readonly result: Result }) {
  const [page, setPage] = useState(0);
  const [loaded, setLoaded] = useState<Loaded>({ state: 'loading' });
  const [saving, setSaving] = useState(false);

  useEffect(() => {
    let wanted = true;
    void readPage(result.id, page).then((read) => wanted && setLoaded(read));
    return () => void (wanted = false);
  }, [result.id, page]);

  if (loaded.state === 'failed') return <Banner tone="danger">{loaded.cause}</Banner>;
  if (loaded.state === 'absent') return <EmptyState title={t('noXml')}>{t('noXmlHelp')}</EmptyState>;
  if (loaded.state !== 'read') return <EmptyState title={<Spinner />}>{t('xmlLoading')}</EmptyState>;

  const { text, totalBytes } = loaded;
  const count = Math.ceil(totalBytes / PAGE_BYTES);
  const turn = (icon: LucideIcon, label: string, to: number) => (
    <IconButton
      icon={icon}
      label={label}
      isDisabled={to === page || to < 0 || to >= count}
      onPress={() => setPage(to)}
    />
  );
  function save() {
    setSaving(true);
    attempt(() => saveXml(result, totalBytes).finally(() => setSaving(false)));
  }
  return (
    <TextViewer label={t('xmlLabel')} text={text} section={loaded.page}>
      <span className="grow ellipsis muted small">
        {formatBytes(totalBytes)}
        {count > 1 && ` · ${t('findInPage')}`}
      </span>
      {(saving || loaded.page !== page) && <Spinner />}
      {count > 1 && (
        <>
          {turn(ChevronFirst, t('firstPage'), 0)}
          {turn(ChevronLeft, t('previousPage'), page - 1)}
          <span className="small">{t('page', { page: loaded.page + 1, count })}</span>
          {turn(ChevronRight, t('nextPage'), page + 1)}
          {turn(ChevronLast, t('lastPage'), count - 1)}
        </>
      )}
      <Button variant="quiet" icon={Save} isPending={saving} onPress={save}>
        {t('saveXml')}
      </Button>
    </TextViewer>
  );
}

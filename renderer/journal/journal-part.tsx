import { useCallback, useState } from 'react';
import { effectSummary, mayBeReversed, type Entry } from '@shared/changes/journal';
import { journalFormats, type JournalFormat } from '@shared/changes/journal-export';
import { routeLabel } from '@shared/route';
import { backOut, backOutBatch } from '../changes/back-out';
import { BackOutButtons } from '../changes/entry-parts';
import { useJournal } from '../changes/use-journal';
import { call } from '../host/backend';
import { host } from '../host/host';
import { plexLabel } from '../plexes/plexes';
import { Button } from '../ui/button';
import { Badge, EmptyState, Spinner } from '../ui/feedback';
import { TextField } from '../ui/fields';
import { formatDate, formatMoment } from '../ui/format';
import { PlexBadges } from '../ui/labels';
import { MenuButton, showContextMenu, type MenuSections } from '../ui/menu';
import { RowList } from '../ui/row-list';
import { EntryOutcome, showEntry } from './entry-dialog';
import { t } from './messages';

const PAGE = 500;

function drawEntry(entry: Entry) {
  const summary = effectSummary(entry);
  return (
    <>
      <span className="mono">{formatMoment(entry.startedAt)}</span>
      <span className="journal-outcome">
        <EntryOutcome entry={entry} />
      </span>
      <span className="row journal-plex">
        <span className="mono" title={plexLabel(entry.plex)}>
          {entry.plex.name}
        </span>
        <PlexBadges plex={entry.plex} compact />
      </span>
      <span className="mono ellipsis journal-route">{routeLabel(entry.route)}</span>
      <span className="grow ellipsis" title={entry.command}>
        <code>{entry.command}</code>
        {entry.reason && <span className="muted"> · {entry.reason}</span>}
      </span>
      {entry.backsOut && <Badge tone="info">{t('backout')}</Badge>}
      {entry.backedOutBy && <Badge tone="neutral">{t('backedOut')}</Badge>}
      <span className="muted ellipsis journal-effect" title={summary}>
        {summary}
      </span>
    </>
  );
}

function menuFor(entries: readonly Entry[]): MenuSections {
  const [only] = entries.length === 1 ? entries : [];
  const batchId = only?.batchId;
  return [
    only ? [{ label: t('details'), run: () => showEntry(only) }] : [],
    [
      { label: t('backOut'), disabled: !entries.some(mayBeReversed), run: () => backOut(entries) },
      ...(batchId ? [{ label: t('backOutScript'), run: () => backOutBatch(batchId) }] : []),
    ],
    [
      {
        label: t('copyCommand'),
        run: () =>
          host.copyText(
            entries
              .map(({ command }) => command)
              .reverse()
              .join('\n'),
          ),
      },
    ],
  ];
}

async function exportJournal(search: string, format: JournalFormat): Promise<void> {
  const bytes = await call('journal.export', { search, format });
  await host.saveFile(`journal-${formatDate(Date.now())}.${format === 'json' ? 'jsonl' : format}`, bytes);
}

export function JournalPart() {
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const found = useJournal(useCallback(() => call('journal.list', { search, limit }), [search, limit]));
  if (!found) return <EmptyState title={<Spinner />} />;
  const { entries, matching, total } = found;
  if (total === 0) return <EmptyState>{t('empty')}</EmptyState>;
  const chosen = entries.filter(({ id }) => selected.has(id));
  const [only] = chosen.length === 1 ? chosen : [];

  return (
    <div className="journal fill">
      <div className="toolbar">
        <TextField
          label={t('search')}
          labelPlace="hidden"
          placeholder={t('searchHint')}
          type="search"
          maxLength={1000}
          value={search}
          onChange={setSearch}
        />
        <Button isDisabled={!only} onPress={() => only && void showEntry(only)}>
          {t('details')}
        </Button>
        <BackOutButtons entries={chosen} unusable="grey" />
        <span className="grow" />
        <span className="muted small">
          {entries.length < matching
            ? t('newest', { shown: entries.length, count: matching })
            : t('count', { count: matching })}
        </span>
        {entries.length < matching && (
          <Button variant="link" onPress={() => setLimit(limit * 4)}>
            {t('showMore')}
          </Button>
        )}
        <MenuButton
          label={t('export')}
          isDisabled={matching === 0}
          sections={() => [
            journalFormats.map((format) => ({ label: t(format), run: () => exportJournal(search, format) })),
          ]}
        />
      </div>
      {entries.length === 0 ? (
        <EmptyState>{t('noMatch')}</EmptyState>
      ) : (
        <RowList
          label={t('journal')}
          items={entries}
          selected={selected}
          onSelect={setSelected}
          textOf={({ command }) => command}
          onOpen={(entry) => void showEntry(entry)}
          onContextMenu={(event, items) => showContextMenu(event, menuFor(items))}
        >
          {drawEntry}
        </RowList>
      )}
    </div>
  );
}

import { Pin } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import type { HistoryEntry } from '@shared/api/history';
import { routeLabel } from '@shared/route';
import { showResult } from '../editor/editor';
import { plexLabel } from '../plexes/plexes';
import { Toggle } from '../ui/button';
import { EmptyState } from '../ui/feedback';
import { TextField } from '../ui/fields';
import { formatDate, formatMoment } from '../ui/format';
import { OutcomeLabel, outcomeText, PlexBadges } from '../ui/labels';
import { MenuButton, showContextMenu } from '../ui/menu';
import { attempt } from '../ui/notifications';
import { RowList } from '../ui/row-list';
import { menuSections } from '../workbench/actions';
import { currentContext } from '../workbench/context';
import { historyEntries } from './history';
import { t } from './messages';

function placeOf({ origin }: HistoryEntry): readonly [string, string] {
  return origin.kind === 'command' ? [plexLabel(origin.plex), routeLabel(origin.route)] : [t('file'), origin.fileName];
}

function textOf(entry: HistoryEntry): string {
  return [entry.command, ...placeOf(entry), outcomeText(entry.outcome), formatDate(entry.startedAt)].join(' ');
}

function menuFor(history: readonly HistoryEntry[]) {
  return menuSections('history', { target: currentContext().target, history });
}

function drawEntry(entry: HistoryEntry) {
  const [plex, route] = placeOf(entry);
  const hasOnlyLines = entry.rowCount === 0 && entry.lineCount > 0;
  return (
    <>
      <span className="mono">{formatMoment(entry.startedAt)}</span>
      <span className="history-outcome">
        <OutcomeLabel outcome={entry.outcome} />
      </span>
      <span className="row history-plex" title={plex}>
        <span className="mono ellipsis">{plex}</span>
        {entry.origin.kind === 'command' && <PlexBadges plex={entry.origin.plex} compact />}
      </span>
      <span className="mono ellipsis history-route" title={route}>
        {route}
      </span>
      <code className="grow ellipsis" title={entry.command}>
        {entry.command}
      </code>
      {entry.pinned && <Pin role="img" aria-label={t('pinned')} />}
      <span className="muted">
        {t(hasOnlyLines ? 'lines' : 'rows', { count: hasOnlyLines ? entry.lineCount : entry.rowCount })}
      </span>
    </>
  );
}

export function HistoryPart() {
  const entries = historyEntries.use();
  const [search, setSearch] = useState('');
  const [pinnedOnly, setPinnedOnly] = useState(false);
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());

  // The command line adds to the history too, and cannot tell this window.
  useEffect(() => {
    const load = () => attempt(historyEntries.load);
    load();
    addEventListener('focus', load);
    return () => removeEventListener('focus', load);
  }, []);

  const shown = useMemo(() => {
    const words = search.toUpperCase().split(/\s+/).filter(Boolean);
    return entries.filter(
      (entry) => (entry.pinned || !pinnedOnly) && words.every((word) => textOf(entry).toUpperCase().includes(word)),
    );
  }, [entries, search, pinnedOnly]);
  const chosen = shown.filter(({ id }) => selected.has(id));

  if (entries.length === 0) return <EmptyState>{t('empty')}</EmptyState>;
  return (
    <div className="history fill">
      <div className="toolbar">
        <TextField
          label={t('search')}
          labelPlace="hidden"
          placeholder={t('searchHint')}
          type="search"
          value={search}
          onChange={setSearch}
        />
        <Toggle icon={Pin} isSelected={pinnedOnly} onChange={setPinnedOnly}>
          {t('pinnedOnly')}
        </Toggle>
        <MenuButton label={t('actions')} isDisabled={chosen.length === 0} sections={() => menuFor(chosen)} />
      </div>
      {shown.length === 0 ? (
        <EmptyState>{t('noMatch')}</EmptyState>
      ) : (
        <RowList
          label={t('history')}
          items={shown}
          selected={selected}
          onSelect={setSelected}
          textOf={textOf}
          onOpen={(entry) => showResult(entry)}
          onContextMenu={(event, items) => showContextMenu(event, menuFor(items))}
        >
          {drawEntry}
        </RowList>
      )}
    </div>
  );
}

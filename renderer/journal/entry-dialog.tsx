import { Fragment, type ReactNode } from 'react';
import { effectSummary, timeText, type Entry } from '@shared/changes/journal';
import { routeLabel } from '@shared/route';
import { BackOutButtons, EntryValues, useEntry } from '../changes/entry-parts';
import { plexLabel } from '../plexes/plexes';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Spinner } from '../ui/feedback';
import { OutcomeLabel, PlexBadges } from '../ui/labels';
import { showDialog } from '../ui/overlays';
import { t } from './messages';

export function EntryOutcome({ entry: { outcome } }: { readonly entry: Entry }) {
  if (outcome !== 'running') return <OutcomeLabel outcome={outcome} />;
  return (
    <span className="outcome">
      <Spinner />
      {t('running')}
    </span>
  );
}

export function showEntry(entry: Entry): Promise<undefined> {
  return showDialog((close) => <EntryDialog listed={entry} onClose={close} />);
}

function factsOf(entry: Entry): readonly (readonly [Parameters<typeof t>[0], ReactNode])[] {
  const { route, members, userId, account, workstation, trouble, outcome } = entry;
  return [
    ['command', <code key="">{entry.command}</code>],
    ['route', route.kind === 'group' ? `${route.name} (${members.join(', ')})` : routeLabel(route)],
    ['sent', t('sentBy', { time: timeText(entry.startedAt), userId, account, workstation })],
    ['reason', entry.reason],
    [
      'outcome',
      <span key="" className="row">
        <EntryOutcome entry={entry} />
        {trouble} {outcome === 'unknown' && t('mayHaveRun')}
      </span>,
    ],
    ['effect', effectSummary(entry)],
    ['irreversible', entry.irreversible.join(' ')],
    ['id', entry.id],
    ['backsOut', entry.backsOut?.join(', ')],
    ['backedOutBy', entry.backedOutBy],
  ];
}

function EntryDialog({ listed, onClose }: { readonly listed: Entry; readonly onClose: () => void }) {
  const details = useEntry(listed.id);
  const entry = details?.entry ?? listed;
  const footer = (
    <>
      <div className="row grow">
        <BackOutButtons entries={[entry]} unusable="grey" />
      </div>
      <Button autoFocus onPress={() => onClose()}>
        {t('close')}
      </Button>
    </>
  );
  return (
    <Dialog
      title={t('entryTitle', { plex: plexLabel(entry.plex) })}
      aside={<PlexBadges plex={entry.plex} />}
      size="large"
      onClose={() => onClose()}
      footer={footer}
    >
      <dl className="facts">
        {factsOf(entry)
          .filter(([, value]) => Boolean(value))
          .map(([name, value]) => (
            <Fragment key={name}>
              <dt>{t(name)}</dt>
              <dd>{value}</dd>
            </Fragment>
          ))}
      </dl>
      {details ? <EntryValues details={details} /> : <Spinner />}
    </Dialog>
  );
}

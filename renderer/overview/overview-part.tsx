import { RefreshCw } from 'lucide-react';
import { useMemo } from 'react';
import { z } from 'zod';
import type { Plex } from '@shared/plex';
import { allMembers } from '@shared/route';
import { plexLabel, usePlex } from '../plexes/plexes';
import { Button } from '../ui/button';
import { EmptyState, Spinner } from '../ui/feedback';
import { PlexBadges } from '../ui/labels';
import { DataAge, WatchMenu } from '../watch/watch-menu';
import { runAction } from '../workbench/actions';
import { usePublish } from '../workbench/context';
import { openPart } from '../workbench/dock';
import { definePart, usePartTitle, type PartProps } from '../workbench/parts';
import { Cards } from './cards';
import { t } from './messages';
import { useOverview } from './use-overview';

const params = z.object({ plexId: z.string() });

function OverviewPart({ params: { plexId } }: PartProps<z.infer<typeof params>>) {
  const plex = usePlex(plexId);
  const target = useMemo(() => ({ plexId, route: allMembers }), [plexId]);
  usePartTitle(plex ? t('title', { plex: plex.name }) : t('overview'), plex);
  usePublish('target', target);
  if (!plex) return <EmptyState>{t('removed')}</EmptyState>;
  if (plex.session.state === 'signed-in') return <LiveOverview plex={plex} />;
  const signIn = <Button onPress={() => runAction('connections.sign-in', { target })}>{t('signIn')}</Button>;
  return (
    <EmptyState title={t('signedOut')} actions={signIn}>
      {plex.session.reason}
    </EmptyState>
  );
}

function LiveOverview({ plex }: { readonly plex: Plex }) {
  const { state, refresh, stopWaiting, setWatch } = useOverview(plex.id);
  return (
    <>
      <div className="toolbar overview-bar">
        <h2>{plexLabel(plex)}</h2>
        <PlexBadges plex={plex} />
        <span className="grow ellipsis muted small">
          {state.refreshedAt && <DataAge receivedAt={state.refreshedAt} poll={state.poll} />}
        </span>
        {state.isRefreshing && (
          <Button variant="quiet" onPress={stopWaiting}>
            <Spinner /> {t('stopWaiting')}
          </Button>
        )}
        <Button variant="quiet" icon={RefreshCw} data-autofocus onPress={refresh}>
          {t('refresh')}
        </Button>
        <WatchMenu poll={state.poll} onChoose={setWatch} />
      </div>
      <div className="scroll overview">
        <Cards state={state} />
      </div>
    </>
  );
}

export const overviewPart = definePart({
  id: 'overview',
  title: t('overview'),
  area: 'center',
  params,
  component: OverviewPart,
  detachable: true,
});

export function openOverview(plexId: string): void {
  openPart(overviewPart, { plexId }, { instance: `overview-${plexId}` });
}

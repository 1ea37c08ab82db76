import './plexes.css';
import { useWorkbenchContext } from '../workbench/context';
import { contributionsChanged, type Feature } from '../workbench/registry';
import { forgetMembersAtSignOut } from './members';
import { t } from './messages';
import { groups, plexes, plexLabel, usePlex } from './plexes';
import { StateMark } from './state-mark';

function CurrentPlex() {
  const plex = usePlex(useWorkbenchContext(({ target }) => target.plexId));
  if (!plex) return null;
  const { session } = plex;
  const facts = [
    plexLabel(plex),
    plex.simulated && t('simulator'),
    plex.address && plex.environment,
    session.state === 'signed-in' ? t('signedIn', { userId: session.userId }) : t('signedOut'),
  ];
  return (
    <span className="row grow" style={{ order: -1 }}>
      <StateMark state={session.state === 'signed-in' ? 'up' : 'idle'} />
      {facts.filter(Boolean).join(' · ')}
    </span>
  );
}

export const feature: Feature = {
  statusItems: [CurrentPlex],
  start() {
    forgetMembersAtSignOut();
    plexes.use.subscribe(contributionsChanged);
    return groups.load();
  },
};

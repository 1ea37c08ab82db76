import './connections.css';
import { Binary, Download, KeyRound, LogOut, Pencil, Plus, Stethoscope, Trash2, Upload } from 'lucide-react';
import type { SavedHost } from '@shared/connections/host';
import type { Plex } from '@shared/plex';
import { call } from '../host/backend';
import { findPlex, plexes, plexLabel } from '../plexes/plexes';
import { notify } from '../ui/notifications';
import type { Context } from '../workbench/context';
import { contributionsChanged, type Action, type Feature } from '../workbench/registry';
import { editHost } from './host-dialog';
import { t } from './messages';
import { currentHost, exportHosts, findHost, importHosts, removeHost, savedHosts } from './saved-hosts';
import { ensureSignedIn } from './sign-in-dialog';
import { testHost } from './test-dialog';
import { showTrace } from './trace-dialog';

const sessionOf = ({ target }: Context) => findPlex(target.plexId)?.session.state;
const isOnPlex = ({ node }: Context) => !node || node.kind === 'plex';

/** An action on a saved host, at the same place among its kind in the IMSplex menu and the navigator's. */
function onHost(place: number, run: (host: SavedHost) => unknown): Pick<Action, 'placements' | 'when' | 'run'> {
  return {
    placements: [
      { menu: 'imsplex', order: 10 + place },
      { menu: 'navigator', order: 50 + place },
    ],
    when: (context) => isOnPlex(context) && findHost(context.target.plexId) !== undefined,
    async run({ target }) {
      const host = await currentHost(target.plexId);
      if (host) await run(host);
    },
  };
}

function tellOfSignOuts(now: readonly Plex[], before: readonly Plex[]): void {
  for (const plex of now) {
    const { id, session } = plex;
    const wasSignedIn = before.some((earlier) => earlier.id === id && earlier.session.state === 'signed-in');
    if (!wasSignedIn || session.state === 'signed-in' || !session.reason) continue;
    const action = { label: t('signIn'), run: () => ensureSignedIn(id) };
    // A warning would stay on screen after the next sign-in. The navigator and the dialog keep the reason.
    notify(t('signedOut', { name: plexLabel(plex), reason: session.reason }), 'info', action);
  }
}

export const feature: Feature = {
  actions: [
    {
      id: 'connections.add',
      title: t('add'),
      detail: t('addDetail'),
      icon: Plus,
      placements: [
        { menu: 'toolbar', order: 10, title: t('addTitle') },
        { menu: 'imsplex', order: 10 },
      ],
      run: () => editHost(),
    },
    { id: 'connections.edit', title: t('edit'), icon: Pencil, ...onHost(3, editHost) },
    {
      id: 'connections.test',
      title: t('testAction'),
      icon: Stethoscope,
      ...onHost(4, (host) => testHost(host, host.lastUserId)),
    },
    { id: 'connections.trace', title: t('trace'), detail: t('traceDetail'), icon: Binary, ...onHost(5, showTrace) },
    { id: 'connections.remove', title: t('remove'), icon: Trash2, ...onHost(6, removeHost) },
    {
      id: 'connections.sign-in',
      title: t('signIn'),
      icon: KeyRound,
      placements: [
        { menu: 'imsplex', order: 20 },
        { menu: 'navigator', order: 60 },
      ],
      when: (context) => sessionOf(context) === 'signed-out',
      run: ({ target }) => ensureSignedIn(target.plexId),
    },
    {
      id: 'connections.sign-out',
      title: t('signOut'),
      icon: LogOut,
      placements: [
        { menu: 'imsplex', order: 21 },
        { menu: 'navigator', order: 61 },
      ],
      when: (context) => isOnPlex(context) && sessionOf(context) === 'signed-in',
      run: ({ target }) => call('connections.signOut', { plexId: target.plexId }),
    },
    {
      id: 'connections.import',
      title: t('import'),
      icon: Upload,
      placements: [{ menu: 'file', order: 40 }],
      run: importHosts,
    },
    {
      id: 'connections.export',
      title: t('export'),
      detail: t('exportDetail'),
      icon: Download,
      placements: [{ menu: 'file', order: 41 }],
      when: () => savedHosts.get().length > 0,
      run: exportHosts,
    },
  ],
  beforeRun: ({ plexId }) => ensureSignedIn(plexId),
  start() {
    plexes.use.subscribe(tellOfSignOuts);
    savedHosts.use.subscribe(contributionsChanged);
    return savedHosts.load();
  },
};

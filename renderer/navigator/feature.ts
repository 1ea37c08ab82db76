import './navigator.css';
import { ListTree, Pencil, Plus, RefreshCw, Trash2 } from 'lucide-react';
import { z } from 'zod';
import type { Group } from '@shared/groups';
import { allMembers } from '@shared/route';
import { runInEditor } from '../editor/editor';
import { call } from '../host/backend';
import { MEMBERS_QUERY, refreshMembers } from '../plexes/members';
import { findPlex, groups } from '../plexes/plexes';
import { confirm } from '../ui/dialog';
import type { Context } from '../workbench/context';
import { definePart } from '../workbench/parts';
import type { Feature } from '../workbench/registry';
import { contentsPart } from './contents-part';
import { editGroup } from './group-dialog';
import { t } from './messages';
import { NavigatorPart } from './navigator-part';

const isSignedIn = ({ target }: Context) => findPlex(target.plexId)?.session.state === 'signed-in';

/** True away from the navigator too, where the action applies to the IMSplex in view. */
const isOn = ({ node }: Context, ...kinds: string[]) => !node || kinds.includes(node.kind);

function groupOf({ node }: Context): Group | undefined {
  if (node?.kind !== 'group') return undefined;
  return groups.get().find(({ plexId, name }) => plexId === node.plex?.id && name === node.label);
}

async function removeGroup(group: Group | undefined): Promise<void> {
  if (!group) return;
  const text = t('removeGroupText', { name: group.name });
  if (await confirm({ title: t('removeGroupTitle'), text, confirmLabel: t('remove') }))
    await call('groups.remove', group);
}

export const feature: Feature = {
  parts: [
    definePart({
      id: 'navigator',
      title: t('navigator'),
      area: 'left',
      defaultOrder: 10,
      viewMenu: { order: 10, keys: 'Alt+1' },
      params: z.object({}),
      component: NavigatorPart,
    }),
    contentsPart,
  ],
  actions: [
    {
      id: 'navigator.refresh',
      title: t('refresh'),
      icon: RefreshCw,
      placements: [
        { menu: 'navigator', order: 40, title: t('refreshShort') },
        { menu: 'imsplex', order: 30 },
      ],
      when: (context) => isSignedIn(context) && isOn(context, 'plex', 'members', 'all-members', 'member'),
      run: ({ target }) => refreshMembers(target.plexId),
    },
    {
      id: 'navigator.query-components',
      title: t('queryComponents'),
      detail: MEMBERS_QUERY,
      icon: ListTree,
      placements: [
        { menu: 'navigator', order: 10, title: t('queryShort') },
        { menu: 'imsplex', order: 31 },
      ],
      when: (context) => isSignedIn(context) && isOn(context, 'plex', 'members'),
      run: ({ target }) => runInEditor({ plexId: target.plexId, route: allMembers, command: MEMBERS_QUERY }),
    },
    {
      id: 'groups.add',
      title: t('addGroup'),
      icon: Plus,
      placements: [
        { menu: 'navigator', order: 50 },
        { menu: 'imsplex', order: 32 },
      ],
      when: (context) => isOn(context, 'plex', 'groups'),
      run: ({ target }) => editGroup(target.plexId),
    },
    {
      id: 'groups.edit',
      title: t('editGroup'),
      icon: Pencil,
      placements: [{ menu: 'navigator', order: 51 }],
      when: (context) => groupOf(context) !== undefined,
      run: (context) => editGroup(context.target.plexId, groupOf(context)),
    },
    {
      id: 'groups.remove',
      title: t('removeGroup'),
      icon: Trash2,
      placements: [{ menu: 'navigator', order: 52 }],
      when: (context) => groupOf(context) !== undefined,
      run: (context) => removeGroup(groupOf(context)),
    },
  ],
};

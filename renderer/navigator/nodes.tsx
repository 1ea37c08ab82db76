import { Boxes, Folder, KeyRound, LoaderCircle, Plus, TriangleAlert, Users } from 'lucide-react';
import { useMemo } from 'react';
import type { Plex } from '@shared/plex';
import { ALL_MEMBERS_LABEL, allMembers, routeTo } from '@shared/route';
import { describeMember, refreshMembers, useMemberLists } from '../plexes/members';
import { groups, plexes, plexLabel } from '../plexes/plexes';
import { formatMoment } from '../ui/format';
import { PlexBadges } from '../ui/labels';
import { runAction } from '../workbench/actions';
import { features, useContributionsVersion, type NavigatorBranch, type NavigatorNode } from '../workbench/registry';
import { editGroup } from './group-dialog';
import { t } from './messages';

/** A node with its place in the tree, and with the IMSplex and route that it inherits. */
export interface TreeNode extends NavigatorNode {
  readonly id: string;
  readonly path: readonly string[];
  readonly children?: readonly TreeNode[];
}

function membersNodes(plex: Plex): NavigatorNode[] {
  const list = useMemberLists.getState()[plex.id];
  const folder = { key: 'members', kind: 'members', label: t('members'), icon: Folder };
  const notice = { key: 'notice', kind: 'notice' };
  if (plex.session.state === 'signed-out') {
    const open: NavigatorNode['open'] = (context) => runAction('connections.sign-in', context);
    return [{ ...notice, label: t('signIn'), icon: KeyRound, comment: plex.session.reason, open }];
  }
  const everyone = withBranches({
    key: 'all',
    kind: 'all-members',
    label: ALL_MEMBERS_LABEL,
    icon: Boxes,
    plex,
    route: allMembers,
  });
  if (list?.state !== 'loaded') {
    const look =
      list?.state === 'failed'
        ? { label: t('failed'), icon: TriangleAlert, comment: list.text }
        : { label: t('loading'), icon: LoaderCircle };
    return [{ ...folder, children: [everyone, { ...notice, ...look, open: () => refreshMembers(plex.id) }] }];
  }
  const systems = list.members
    .filter(({ type }) => type === 'IMS')
    .map((member) =>
      withBranches({
        key: `member ${member.name}`,
        kind: 'member',
        label: member.name,
        state: member.isActive ? 'up' : 'down',
        detail: member.isActive ? describeMember(member) : member.status,
        comment: `${member.status} · ${t('asOf', { when: formatMoment(list.loadedAt) })}`,
        plex,
        route: routeTo([member.name]),
      }),
    );
  return [{ ...folder, detail: String(systems.length), children: [everyone, ...systems] }];
}

function groupsNode(plex: Plex): NavigatorNode {
  const own = groups
    .get()
    .filter(({ plexId }) => plexId === plex.id)
    .map(({ name, members, comment }) =>
      withBranches({
        key: `group ${name}`,
        kind: 'group',
        label: name,
        icon: Users,
        detail: members.join(', '),
        comment,
        plex,
        route: { kind: 'group', name },
      }),
    );
  const invitation = {
    key: 'add',
    kind: 'notice',
    label: t('addFirstGroup'),
    icon: Plus,
    open: () => editGroup(plex.id),
  };
  return {
    key: 'groups',
    kind: 'groups',
    label: t('groups'),
    icon: Folder,
    children: own.length > 0 ? own : [invitation],
  };
}

function plexNode(plex: Plex): NavigatorNode {
  const isDown = useMemberLists.getState()[plex.id]?.state === 'failed';
  const node: NavigatorNode = {
    key: plex.id,
    kind: 'plex',
    label: plexLabel(plex),
    state: plex.session.state === 'signed-out' ? 'idle' : isDown ? 'down' : 'up',
    comment: [plex.address, plex.comment].filter(Boolean).join(' · '),
    badges: <PlexBadges plex={plex} compact />,
    plex,
  };
  const own = [
    { order: 10, nodes: () => membersNodes(plex) },
    { order: 20, nodes: () => [groupsNode(plex)] },
  ];
  return { ...node, children: branchNodes('plex', node, own) };
}

function withBranches(node: NavigatorNode): NavigatorNode {
  return { ...node, children: branchNodes('route', node) };
}

function branchNodes(
  under: NavigatorBranch['under'],
  parent?: NavigatorNode,
  own: readonly Omit<NavigatorBranch, 'under'>[] = [],
): NavigatorNode[] {
  const added = features().flatMap(({ navigator = [] }) => navigator.filter((branch) => branch.under === under));
  return [...own, ...added].sort((left, right) => left.order - right.order).flatMap(({ nodes }) => nodes(parent));
}

function placed(node: NavigatorNode, parent?: TreeNode): TreeNode {
  const self: TreeNode = {
    plex: parent?.plex,
    route: parent?.route,
    ...node,
    id: parent ? `${parent.id}/${node.key}` : node.key,
    path: [...(parent?.path ?? []), node.label],
    children: undefined,
  };
  return { ...self, children: node.children?.map((child) => placed(child, self)) };
}

function buildTree(): readonly TreeNode[] {
  return branchNodes('root', undefined, [{ order: 10, nodes: () => plexes.get().map(plexNode) }]).map((node) =>
    placed(node),
  );
}

export function useTree(): readonly TreeNode[] {
  // The builders read these stores themselves.
  const sources = [plexes.use(), groups.use(), useMemberLists(), useContributionsVersion()];
  return useMemo(buildTree, sources);
}

export function findNode(nodes: readonly TreeNode[], id: string): TreeNode | undefined {
  for (const node of nodes) {
    const found = node.id === id ? node : id.startsWith(`${node.id}/`) ? findNode(node.children ?? [], id) : undefined;
    if (found) return found;
  }
  return undefined;
}

import { useMemo } from 'react';
import { z } from 'zod';
import { Button } from '../ui/button';
import { EmptyState } from '../ui/feedback';
import { PlexBadges } from '../ui/labels';
import { showContextMenu } from '../ui/menu';
import { attempt } from '../ui/notifications';
import { ActionButtons } from '../workbench/action-buttons';
import { menuSections } from '../workbench/actions';
import { nodeContext, usePublish } from '../workbench/context';
import { definePart, usePartTitle, type PartProps } from '../workbench/parts';
import { t } from './messages';
import { NodeLabel } from './node-label';
import { findNode, useTree, type TreeNode } from './nodes';

const params = z.object({ nodeId: z.string() });

function Contents({ params: { nodeId }, setParams }: PartProps<z.infer<typeof params>>) {
  const node = findNode(useTree(), nodeId);
  const context = useMemo(() => node && nodeContext(node), [node]);
  usePartTitle(node ? `${t('contents')}: ${node.label}` : t('contents'));
  usePublish('target', context?.target);
  if (!node || !context) return <EmptyState>{t('gone')}</EmptyState>;

  const open = (child: TreeNode) =>
    attempt(() => (child.open ? child.open(nodeContext(child)) : setParams({ nodeId: child.id })));
  return (
    <>
      <div className="contents-head">
        <div className="row">
          <h2 className="ellipsis">{node.path.join(' › ')}</h2>
          {node.plex && <PlexBadges plex={node.plex} />}
        </div>
        <p className="muted">
          {[node.kind === 'members' ? '' : node.detail, node.comment].filter(Boolean).join(' · ')}
        </p>
      </div>
      <div className="toolbar">
        <ActionButtons menu="navigator" context={context} />
      </div>
      <div className="scroll">
        <table className="plain-table contents">
          <thead>
            <tr>
              <th>{t('name')}</th>
              <th>{t('details')}</th>
              <th>{t('comment')}</th>
            </tr>
          </thead>
          <tbody>
            {node.children?.map((child) => (
              <tr
                key={child.id}
                onContextMenu={(event) => showContextMenu(event, menuSections('navigator', nodeContext(child)))}
              >
                <td>
                  <Button variant="link" onPress={() => open(child)}>
                    <NodeLabel node={child} />
                  </Button>
                </td>
                <td>{child.detail}</td>
                <td className="muted">{child.comment}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

export const contentsPart = definePart({
  id: 'contents',
  title: t('contents'),
  area: 'center',
  params,
  component: Contents,
});

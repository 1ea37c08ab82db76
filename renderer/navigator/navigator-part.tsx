import { ChevronRight } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button, Tree, TreeItem, TreeItemContent } from 'react-aria-components';
import { z } from 'zod';
import { definePreference } from '../host/preferences';
import { ensureMembers } from '../plexes/members';
import { showContextMenu } from '../ui/menu';
import { attempt } from '../ui/notifications';
import { menuSections } from '../workbench/actions';
import { focusOnNode, nodeContext } from '../workbench/context';
import { openPart } from '../workbench/dock';
import { contentsPart } from './contents-part';
import { t } from './messages';
import { NodeLabel } from './node-label';
import { findNode, useTree, type TreeNode } from './nodes';

const DOUBLE_CLICK_MS = 500;

const expandedIds = definePreference('navigator', z.array(z.string()), ['PLEX1', 'PLEX1/members']);

export function NavigatorPart() {
  const tree = useTree();
  const expanded = expandedIds.use();
  const [selectedId, setSelectedId] = useState('');
  const clickedAt = useRef(-Infinity);

  useEffect(() => {
    for (const { id, plex } of tree) if (plex && expanded.includes(id)) ensureMembers(plex.id);
  }, [tree, expanded]);

  function select(node: TreeNode) {
    setSelectedId(node.id);
    if (node.children && !node.open) openPart(contentsPart, { nodeId: node.id }, { show: 'front' });
    focusOnNode(node);
  }

  function open(node: TreeNode) {
    const others = expanded.filter((id) => id !== node.id);
    if (node.open) attempt(() => node.open?.(nodeContext(node)));
    else expandedIds.set(others.length < expanded.length ? others : [...others, node.id]);
  }

  function drawNode(node: TreeNode): ReactNode {
    return (
      <TreeItem
        key={node.id}
        id={node.id}
        className="tree-row"
        textValue={node.label}
        data-path={node.path.join('/')}
        hasChildItems={Boolean(node.children?.length)}
        onAction={() => {
          // The first click of a double click has opened it already.
          if (performance.now() - clickedAt.current > DOUBLE_CLICK_MS) open(node);
        }}
        onContextMenu={(event) => {
          setSelectedId(node.id);
          focusOnNode(node);
          showContextMenu(event, menuSections('navigator', nodeContext(node)));
        }}
      >
        <TreeItemContent>
          <Button slot="chevron" className="tree-chevron">
            <ChevronRight />
          </Button>
          <span
            className="row grow tree-content"
            title={[node.label, node.detail, node.comment].filter(Boolean).join('\n')}
            onClick={(event) => {
              if (!node.open && node.id === selectedId) select(node);
              if (!node.open) return;
              clickedAt.current = performance.now();
              if (event.detail <= 1) open(node);
            }}
          >
            <NodeLabel node={node} />
            <span className="tree-detail ellipsis">{node.detail}</span>
            {node.badges}
          </span>
        </TreeItemContent>
        {expanded.includes(node.id) && node.children?.map(drawNode)}
      </TreeItem>
    );
  }

  return (
    <Tree
      aria-label={t('navigator')}
      className="navigator scroll"
      selectionMode="single"
      selectionBehavior="replace"
      disallowEmptySelection
      selectedKeys={[selectedId]}
      onSelectionChange={([key]) => {
        // Tabbing in would select an end of the tree, and so change the tab in front and the IMSplex in view.
        if (document.activeElement?.matches('.navigator')) return;
        const node = findNode(tree, String(key));
        if (node) select(node);
      }}
      expandedKeys={expanded}
      onExpandedChange={(keys) => expandedIds.set([...keys].map(String))}
    >
      {tree.map(drawNode)}
    </Tree>
  );
}

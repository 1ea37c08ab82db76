import { Folder as FolderIcon, Table2 } from 'lucide-react';
import type { ResourceSpec } from '@shared/commands/catalogue/types';
import type { NavigatorNode } from '../workbench/registry';
import { folders, titleCase, type Folder } from './folders';
import { openWizard } from './open-wizard';

const queryOf = ({ commands }: ResourceSpec) => commands.find(({ effect }) => effect === 'query');

/** The node's `value` lists the ids of the commands in its context menu, its query first. */
function resourceNode(label: string, resource: ResourceSpec, others: readonly ResourceSpec[] = []): NavigatorNode {
  const query = queryOf(resource);
  return {
    key: label,
    kind: 'resource',
    label,
    icon: Table2,
    comment: resource.help,
    value: [resource, ...others].flatMap(({ commands }) => commands.map(({ id }) => id)).join(),
    open: ({ target }) => query && openWizard(query, { target }),
  };
}

function folderNode({ label, resources }: Folder): NavigatorNode {
  // The IMSplex's components belong to the Members node, which has no route.
  const listed = resources.filter((resource) => queryOf(resource) && resource.type !== 'IMSPLEX');
  const [only, second] = listed;
  if (only && !second)
    return resourceNode(
      label,
      only,
      resources.filter((resource) => !queryOf(resource)),
    );
  const children = listed.map((resource) =>
    resourceNode(titleCase(resource.plural.replace(`${label} `, '')), resource),
  );
  return { key: label, kind: 'resources', label, icon: FolderIcon, children };
}

export function resourceNodes(parent: NavigatorNode | undefined): readonly NavigatorNode[] {
  return folders.filter(({ wholePlex }) => !wholePlex || parent?.route?.kind === 'all').map(folderNode);
}

export function commandsOfNode(node: NavigatorNode | undefined): readonly string[] {
  return node?.kind === 'resource' ? (node.value?.split(',') ?? []) : [];
}

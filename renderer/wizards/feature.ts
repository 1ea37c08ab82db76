import './wizards.css';
import { WandSparkles } from 'lucide-react';
import { commandSpecs, resourceOfCommand } from '@shared/commands/catalogue';
import type { CommandSpec } from '@shared/commands/catalogue/types';
import { commandsForRows } from '@shared/commands/wizard/rows';
import { allMembers } from '@shared/route';
import type { RowSelection } from '../workbench/context';
import type { Action, Feature } from '../workbench/registry';
import { cureActions } from './cures';
import { folders } from './folders';
import { t } from './messages';
import { commandsOfNode, resourceNodes } from './navigator';
import { editInWizard, openWizard, openWizardForRows, rowsLeadTo } from './open-wizard';

const fullTitle = ({ title }: CommandSpec) => t('open', { title });

/** Where the resource goes without saying. */
function shortTitle(spec: CommandSpec): string {
  const { verb, title } = spec;
  const isPlain =
    (verb === 'QRY' || verb === 'UPD' || verb === 'CRE' || verb === 'DEL') &&
    t(verb).startsWith(title.split(' ')[0] ?? '');
  return isPlain ? t(verb) : fullTitle(spec);
}

const menuActions = folders.flatMap(({ label, resources, wholePlex }, place) =>
  resources
    .flatMap(({ commands }) => commands)
    .map((spec): Action => ({
      id: `wizard.${spec.id}`,
      title: fullTitle(spec),
      detail: spec.id,
      icon: WandSparkles,
      placements: [{ menu: 'wizards', order: 10 + place / 10, submenu: label }],
      run: ({ target }) =>
        openWizard(spec, { target: wholePlex && spec.effect === 'query' ? { ...target, route: allMembers } : target }),
    })),
);

const nodeActions = commandSpecs.map((spec): Action => ({
  id: `wizard.node.${spec.id}`,
  title: spec.resource === 'DATAGRP' ? fullTitle(spec) : shortTitle(spec),
  palette: false,
  placements: [{ menu: 'navigator', order: spec.effect === 'query' ? 10 : 20 }],
  when: ({ node }) => commandsOfNode(node).includes(spec.id),
  run: ({ target }) => openWizard(spec, { target }),
}));

const offered = new WeakMap<RowSelection, readonly CommandSpec[]>();

function offeredFor(selection: RowSelection | undefined): readonly CommandSpec[] {
  const resource = selection && resourceOfCommand(selection.result.command);
  if (!resource) return [];
  const specs = offered.get(selection) ?? rowsLeadTo(resource, commandsForRows(resource), selection);
  offered.set(selection, specs);
  return specs;
}

/** A command appears under its short title for rows of its own resource, and in full for rows of a related one. */
const rowActions = commandSpecs.flatMap((spec) =>
  (['own', 'related'] as const).map((kind): Action => ({
    id: `wizard.rows.${kind}.${spec.id}`,
    title: t('forRows', { title: spec.title }),
    detail: spec.id,
    prominent: kind === 'own' && spec.verb === 'UPD',
    placements: [
      {
        menu: 'rows',
        order: (spec.effect === 'change' ? 10 : 20) + (kind === 'own' ? 0 : 1),
        title: kind === 'related' ? fullTitle(spec) : spec.verb === 'CRE' ? t('createLike') : shortTitle(spec),
      },
    ],
    when: ({ rows }) =>
      offeredFor(rows).includes(spec) &&
      (resourceOfCommand(rows?.result.command ?? '')?.type === spec.resource) === (kind === 'own'),
    run: ({ rows }) => rows && openWizardForRows(spec, rows),
  })),
);

const editAction: Action = {
  id: 'wizard.edit',
  title: t('editInWizard'),
  icon: WandSparkles,
  keys: 'Alt+W',
  placements: [
    { menu: 'editor', order: 10 },
    { menu: 'wizards', order: 20 },
  ],
  when: ({ draft }) => draft !== undefined,
  run: ({ draft, target }) => editInWizard(draft?.text() ?? '', target),
};

export const feature: Feature = {
  actions: [...menuActions, ...nodeActions, ...rowActions, ...cureActions, editAction],
  navigator: [{ under: 'route', order: 10, nodes: resourceNodes }],
};

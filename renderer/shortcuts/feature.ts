import { Bookmark, BookmarkPlus, Folder, Pencil, Play, Plus, Trash2 } from 'lucide-react';
import type { Shortcut } from '@shared/api/shortcuts';
import { call } from '../host/backend';
import { mirror } from '../host/mirror';
import { confirm } from '../ui/dialog';
import type { Context } from '../workbench/context';
import { contributionsChanged, type Action, type Feature, type NavigatorNode } from '../workbench/registry';
import { t } from './messages';
import { askAndRun, runShortcut } from './run-dialog';
import { addShortcut, editShortcut } from './shortcut-dialog';

const shortcuts = mirror<readonly Shortcut[]>([], 'shortcuts.changed', () => call('shortcuts.list'));

function nodes(): NavigatorNode[] {
  const saved = shortcuts.get().map((shortcut): NavigatorNode => ({
    key: shortcut.id,
    kind: 'shortcut',
    label: shortcut.name,
    icon: Bookmark,
    comment: [shortcut.command, shortcut.comment].filter(Boolean).join('\n'),
    value: shortcut.id,
    open: ({ target }) => runShortcut(shortcut, target),
  }));
  const invitation = { key: 'add', kind: 'notice', label: t('add'), icon: Plus, open: () => addShortcut() };
  return [
    {
      key: 'shortcuts',
      kind: 'shortcuts',
      label: t('folder'),
      icon: Folder,
      detail: String(saved.length),
      children: saved.length > 0 ? saved : [invitation],
    },
  ];
}

async function remove({ id, name, command }: Shortcut): Promise<void> {
  const question = {
    title: t('removeTitle'),
    text: t('removeText', { name, command }),
    confirmLabel: t('removeConfirm'),
  };
  if (await confirm(question)) await call('shortcuts.remove', { id });
}

function nodeAction(
  order: number,
  action: Pick<Action, 'id' | 'title' | 'icon'>,
  run: (shortcut: Shortcut, context: Context) => unknown,
): Action {
  const shortcutOf = ({ node }: Context) =>
    shortcuts.get().find(({ id }) => node?.kind === 'shortcut' && id === node.value);
  return {
    ...action,
    palette: false,
    placements: [{ menu: 'navigator', order }],
    when: (context) => shortcutOf(context) !== undefined,
    run: (context) => {
      const shortcut = shortcutOf(context);
      return shortcut && run(shortcut, context);
    },
  };
}

const actions: readonly Action[] = [
  {
    id: 'shortcuts.add',
    title: t('add'),
    icon: Plus,
    placements: [{ menu: 'tools', order: 11 }],
    run: () => addShortcut(),
  },
  {
    id: 'shortcuts.add-here',
    title: t('add'),
    icon: Plus,
    palette: false,
    placements: [{ menu: 'navigator', order: 50 }],
    when: ({ node }) => node?.kind === 'shortcuts' || node?.kind === 'shortcut',
    run: () => addShortcut(),
  },
  {
    id: 'shortcuts.save-draft',
    title: t('saveDraft'),
    icon: BookmarkPlus,
    placements: [{ menu: 'editor', order: 11, title: t('saveShort') }],
    when: ({ draft }) => draft !== undefined,
    run: ({ draft }) => addShortcut(draft?.text().trim()),
  },
  nodeAction(10, { id: 'shortcuts.run-on', title: t('runOn'), icon: Play }, (shortcut, { target }) =>
    askAndRun(shortcut, target),
  ),
  nodeAction(51, { id: 'shortcuts.edit', title: t('edit'), icon: Pencil }, editShortcut),
  nodeAction(52, { id: 'shortcuts.remove', title: t('remove'), icon: Trash2 }, remove),
];

const runAction = (shortcut: Shortcut): Action => ({
  id: `shortcuts.run.${shortcut.id}`,
  title: shortcut.name,
  detail: shortcut.command,
  icon: Bookmark,
  placements: [{ menu: 'tools', order: 10, submenu: t('folder') }],
  run: ({ target }) => runShortcut(shortcut, target),
});

export const feature: Feature = {
  actions: () => [...actions, ...shortcuts.get().map(runAction)],
  navigator: [{ under: 'plex', order: 30, nodes }],
  start() {
    shortcuts.use.subscribe(contributionsChanged);
    return shortcuts.load();
  },
};

import { AppWindow, Columns2, Rows2 } from 'lucide-react';
import { call, onEvent } from '../host/backend';
import { attempt, notify } from '../ui/notifications';
import { showAbout } from './about';
import type { Context } from './context';
import { closePart, dock, focusPart, openInWindow, openPart, partOf, splitPart } from './dock';
import { resetLayout } from './layout';
import { t } from './messages';
import { showPalette } from './palette';
import { useOpenParts } from './parts';
import { features, type Action, type Feature } from './registry';

function siblingsOf(part: string | undefined): string[] {
  return part
    ? (dock()
        .getPanel(part)
        ?.group.panels.map(({ id }) => id) ?? [])
    : [];
}

function focusNeighbour(instances: readonly string[], step: number): void {
  const next = instances.at((instances.indexOf(dock().activePanel?.id ?? '') + step) % instances.length);
  if (next) focusPart(next);
}

const stepTab = (step: number) => focusNeighbour(siblingsOf(dock().activePanel?.id), step);

function stepPart(step: number): void {
  const place = ({ element }: { element: HTMLElement }) => element.getBoundingClientRect();
  const groups = [...dock().groups].sort((a, b) => place(a).left - place(b).left || place(a).top - place(b).top);
  focusNeighbour(
    groups.flatMap(({ activePanel }) => activePanel?.id ?? []),
    step,
  );
}

function tabAction(order: number, action: Omit<Action, 'run'>, run: (instance: string) => unknown): Action {
  return {
    placements: [
      { menu: 'tab', order },
      { menu: 'view', order: 30 + order / 10 },
    ],
    when: ({ part }) => part !== undefined,
    ...action,
    run: ({ part = '' }) => run(part),
  };
}

const hasSiblings = ({ part }: Context) => siblingsOf(part).length > 1;

const actions: readonly Action[] = [
  {
    id: 'workbench.palette',
    title: t('paletteAction'),
    keys: 'Ctrl+K',
    palette: false,
    placements: [{ menu: 'view', order: 0 }],
    run: showPalette,
  },
  tabAction(10, { id: 'tab.close', title: t('closeTab'), keys: 'Alt+X' }, async (instance) => {
    await closePart(instance);
    if (dock().activePanel) focusPart(dock().activePanel?.id ?? '');
  }),
  tabAction(11, { id: 'tab.close-others', title: t('closeOthers'), when: hasSiblings }, async (instance) => {
    for (const other of siblingsOf(instance)) if (other !== instance) await closePart(other);
  }),
  tabAction(
    20,
    { id: 'tab.split-right', title: t('splitRight'), icon: Columns2, keys: 'Ctrl+\\', when: hasSiblings },
    (instance) => splitPart(instance, 'right'),
  ),
  tabAction(21, { id: 'tab.split-down', title: t('splitDown'), icon: Rows2, when: hasSiblings }, (instance) =>
    splitPart(instance, 'bottom'),
  ),
  tabAction(
    22,
    {
      id: 'tab.new-window',
      title: t('newWindow'),
      icon: AppWindow,
      when: ({ part }) => partOf(part)?.detachable === true,
    },
    (instance) => {
      const part = partOf(instance);
      return part && openInWindow(part, useOpenParts.getState()[instance]?.params ?? {});
    },
  ),
  tabAction(23, { id: 'tab.maximize', title: t('maximize'), keys: 'Ctrl+M' }, (instance) =>
    dock().hasMaximizedGroup() ? dock().exitMaximizedGroup() : dock().getPanel(instance)?.api.maximize(),
  ),
  { id: 'tab.next', title: t('nextTab'), keys: 'Alt+PageDown', run: () => stepTab(1) },
  { id: 'tab.previous', title: t('previousTab'), keys: 'Alt+PageUp', run: () => stepTab(-1) },
  { id: 'part.next', title: t('nextPart'), keys: 'F6', run: () => stepPart(1) },
  { id: 'part.previous', title: t('previousPart'), keys: 'Shift+F6', run: () => stepPart(-1) },
  {
    id: 'workbench.reset-layout',
    title: t('resetLayout'),
    placements: [{ menu: 'view', order: 51 }],
    run: resetLayout,
  },
  { id: 'workbench.about', title: t('about'), placements: [{ menu: 'help', order: 90 }], run: showAbout },
];

function partActions(): Action[] {
  return features()
    .flatMap(({ parts = [] }) => parts)
    .flatMap((part) =>
      part.viewMenu
        ? {
            id: `show.${part.id}`,
            title: t('showPart', { title: part.title }),
            keys: part.viewMenu.keys,
            placements: [{ menu: 'view', order: 10 + part.viewMenu.order / 100, title: part.title }],
            run: () => openPart(part, useOpenParts.getState()[part.id]?.params ?? {}),
          }
        : [],
    );
}

async function showStorageProblems(): Promise<void> {
  for (const problem of await call('problems.take')) notify(problem, 'warning');
}

export const feature: Feature = {
  actions: () => [...partActions(), ...actions],
  start() {
    onEvent('problems.waiting', () => attempt(showStorageProblems));
    return showStorageProblems();
  },
};

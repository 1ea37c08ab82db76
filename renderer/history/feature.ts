import './history.css';
import { z } from 'zod';
import type { HistoryEntry } from '@shared/api/history';
import { effectOf } from '@shared/commands/effect';
import { openEditor, runInEditor, showResult, showResultInWindow } from '../editor/editor';
import { call } from '../host/backend';
import { host } from '../host/host';
import { confirm } from '../ui/dialog';
import { definePart } from '../workbench/parts';
import type { Action, Feature } from '../workbench/registry';
import { HistoryPart } from './history-part';
import { t } from './messages';

type Entries = readonly HistoryEntry[];

const MOST_OPENED_AT_ONCE = 20;

function entryAction(
  name: Parameters<typeof t>[0],
  order: number,
  when: (entries: Entries) => boolean,
  run: (entries: Entries) => unknown,
): Action {
  return {
    id: `history.${name}`,
    title: t(name),
    palette: false,
    placements: [{ menu: 'history', order }],
    when: ({ history = [] }) => history.length > 0 && when(history),
    run: ({ history = [] }) => run(history),
  };
}

const areFew = (entries: Entries) => entries.length <= MOST_OPENED_AT_ONCE;

function isOne(effect: 'query' | 'change') {
  return ([first, ...others]: Entries) =>
    others.length === 0 && first?.origin.kind === 'command' && effectOf(first.command) === effect;
}

/** A change is only put in an editor: one click in a list must not repeat it. */
function repeat([entry]: Entries): unknown {
  if (entry?.origin.kind !== 'command') return undefined;
  const { command, origin } = entry;
  const target = { plexId: origin.plex.id, route: origin.route };
  return effectOf(command) === 'query' ? runInEditor({ ...target, command }) : openEditor(target, command);
}

async function pin(entries: Entries, pinned: boolean): Promise<void> {
  for (const { id } of entries) await call('history.pin', { id, pinned });
}

async function remove(entries: Entries): Promise<void> {
  const text = t('removeText', { count: entries.length });
  if (await confirm({ title: t('removeTitle'), text, confirmLabel: t('removeLabel') })) {
    await call('history.remove', { ids: entries.map(({ id }) => id) });
  }
}

export const feature: Feature = {
  parts: [
    definePart({
      id: 'history',
      title: t('history'),
      area: 'bottom',
      defaultOrder: 10,
      viewMenu: { order: 30, keys: 'Alt+3' },
      params: z.object({}),
      component: HistoryPart,
    }),
  ],
  actions: [
    entryAction('open', 10, areFew, (entries) => entries.map((entry) => showResult(entry))),
    entryAction('openInWindow', 11, areFew, (entries) => Promise.all(entries.map(showResultInWindow))),
    entryAction('runAgain', 20, isOne('query'), repeat),
    entryAction('editAndRun', 20, isOne('change'), repeat),
    entryAction(
      'copy',
      21,
      () => true,
      (entries) => host.copyText(entries.map(({ command }) => command).join('\n')),
    ),
    entryAction(
      'pin',
      80,
      (entries) => entries.some(({ pinned }) => !pinned),
      (entries) => pin(entries, true),
    ),
    entryAction(
      'unpin',
      81,
      (entries) => entries.some(({ pinned }) => pinned),
      (entries) => pin(entries, false),
    ),
    entryAction('remove', 82, () => true, remove),
  ],
};

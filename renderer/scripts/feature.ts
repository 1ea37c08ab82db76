import './scripts.css';
import { ScrollText } from 'lucide-react';
import { messageOf } from '@shared/errors';
import { checkFileSize, fileLimits } from '@shared/files/file-error';
import { deckText } from '@shared/files/open-file';
import { pickFiles } from '../host/pick-files';
import { notify } from '../ui/notifications';
import { isPartOpen, partOf } from '../workbench/dock';
import type { Action, Feature } from '../workbench/registry';
import { loadDrafts, useDrafts } from './drafts';
import { t } from './messages';
import { actionTitle, scriptActions } from './script-actions';
import { openScript, scriptPart, showDraft } from './scripts';

/** Unlike Open, this takes any text for a deck, however many mistakes it holds. */
async function openDecks(): Promise<void> {
  for (const file of await pickFiles({ multiple: true })) {
    try {
      checkFileSize(file.size, fileLimits.deckBytes, 'a deck');
      openScript({ title: file.name, text: deckText(new Uint8Array(await file.arrayBuffer())), unsaved: false });
    } catch (error) {
      notify(t('cannotOpen', { name: file.name, cause: messageOf(error) }), 'danger');
    }
  }
}

const actions: readonly Action[] = [
  {
    id: 'scripts.new',
    title: t('newScript'),
    detail: t('newScriptDetail'),
    icon: ScrollText,
    placements: [
      { menu: 'file', order: 11 },
      { menu: 'toolbar', order: 21, title: t('script') },
    ],
    run: ({ target }) => openScript({ title: t('untitled'), text: '', unsaved: false, ...target }),
  },
  { id: 'scripts.open', title: t('openScript'), placements: [{ menu: 'file', order: 21 }], run: openDecks },
  ...scriptActions.map((action): Action => ({
    id: `scripts.${action.id}`,
    title: actionTitle(action),
    icon: action.icon,
    keys: action.keys,
    placements: [
      action.kind === 'file' ? { menu: 'file', order: 28 } : { menu: 'tools', order: 10, submenu: t('script') },
    ],
    when: ({ part }) => partOf(part) === scriptPart,
    run: ({ part = '' }) => action.run(part),
  })),
];

function reopenActions(): Action[] {
  return Object.values(useDrafts.getState()).flatMap((draft) => {
    if (!draft?.unsaved || isPartOpen(draft.id)) return [];
    const title = `${draft.title}: ${draft.text.trim().slice(0, 40).replace(/\s+/g, ' ')}`;
    return {
      id: `scripts.reopen.${draft.id}`,
      title: t('reopen', { title }),
      placements: [{ menu: 'file', order: 23, submenu: t('drafts'), title }],
      run: () => showDraft(draft),
    };
  });
}

export const feature: Feature = {
  parts: [scriptPart],
  actions: () => [...actions, ...reopenActions()],
  start: loadDrafts,
};

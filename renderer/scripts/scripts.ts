import type { ScriptDraft } from '@shared/api/files';
import { allMembers, type Route } from '@shared/route';
import { formatWait } from '@shared/settings';
import { settings } from '../settings/settings';
import { currentContext } from '../workbench/context';
import { newInstance, openPart } from '../workbench/dock';
import { definePart } from '../workbench/parts';
import { contributionsChanged } from '../workbench/registry';
import { keepDraft } from './drafts';
import { t } from './messages';
import { mayClose } from './save-script';
import { ScriptPart } from './script-part';
import { endSession, scriptParams } from './sessions';

export const scriptPart = definePart({
  id: 'script',
  title: t('script'),
  area: 'center',
  params: scriptParams,
  component: ScriptPart,
  beforeClose: mayClose,
  onClosed: (instance) => {
    endSession(instance);
    contributionsChanged();
  },
});

interface NewScript {
  /** Without it, the IMSplex and route in view. */
  readonly plexId?: string;
  /** For commands with no route of their own. */
  readonly route?: Route;
  readonly title: string;
  /** A deck. `writeDeck` makes one from commands and their routes. */
  readonly text: string;
  /** False for text that is in a file, so that closing it unchanged asks nothing. */
  readonly unsaved?: boolean;
}

/** Opens commands for review, and sends nothing. Returns the tab's instance. */
export function openScript({ title, text, unsaved = true, plexId, route }: NewScript): string {
  const inView = currentContext().target;
  const target = { plexId: plexId ?? inView.plexId, route: route ?? (plexId ? allMembers : inView.route) };
  const draft = { id: newInstance(), title, text, unsaved, target };
  keepDraft(draft);
  showDraft(draft);
  return draft.id;
}

export function showDraft({ id, target }: ScriptDraft): void {
  openPart(scriptPart, { target, wait: formatWait(settings.get().waitSeconds), onError: 'stop' }, { instance: id });
  contributionsChanged();
}

import { create } from 'zustand';
import type { ScriptDraft } from '@shared/api/files';
import { messageOf } from '@shared/errors';
import { call } from '../host/backend';
import { t } from './messages';

export interface Draft extends ScriptDraft {
  /** Whether the back end has this text on disk. */
  readonly keeping: 'kept' | 'pending' | { readonly failure: string };
}

/** By id, which is also the instance of the script's tab. */
export const useDrafts = create<Readonly<Record<string, Draft | undefined>>>(() => ({}));

const writing = new Map<string, Promise<void>>();

export const draftOf = (id: string) => useDrafts.getState()[id];

export async function loadDrafts(): Promise<void> {
  const stored = await call('scripts.drafts');
  useDrafts.setState(Object.fromEntries(stored.map((draft) => [draft.id, { ...draft, keeping: 'kept' }])));
}

/** Writes at once, with no delay for a crash to fall into. Changes made meanwhile go out together afterwards. */
export function keepDraft(draft: ScriptDraft): void {
  const { id } = draft;
  useDrafts.setState({ [id]: { ...draft, keeping: 'pending' } });
  if (!writing.has(id)) writing.set(id, write(id));
}

async function write(id: string): Promise<void> {
  for (let draft = draftOf(id); draft?.keeping === 'pending'; draft = draftOf(id)) {
    const keeping = await call('scripts.keep', draft).then(
      () => 'kept' as const,
      (error: unknown) => ({ failure: t('notKept', { cause: messageOf(error) }) }),
    );
    if (draftOf(id) === draft) useDrafts.setState({ [id]: { ...draft, keeping } });
  }
  writing.delete(id);
}

export function changeDraft(id: string, changes: Partial<ScriptDraft>): void {
  const draft = draftOf(id);
  if (draft) keepDraft({ ...draft, ...changes });
}

export async function discardDraft(id: string): Promise<void> {
  useDrafts.setState({ [id]: undefined });
  await writing.get(id);
  await call('scripts.discard', { id });
}

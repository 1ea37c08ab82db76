import type { Handlers } from '@shared/api/call';
import type { shortcutCalls } from '@shared/api/shortcuts';
import type { Services } from './services';
import { Shortcuts } from './shortcuts';

export function shortcutHandlers({ storage, emit }: Services): Handlers<typeof shortcutCalls> {
  const shortcuts = new Shortcuts(storage);
  return {
    'shortcuts.list': () => shortcuts.list(),
    'shortcuts.save': async (shortcut) => {
      await shortcuts.save(shortcut);
      emit('shortcuts.changed');
    },
    'shortcuts.remove': async ({ id }) => {
      await shortcuts.remove(id);
      emit('shortcuts.changed');
    },
  };
}

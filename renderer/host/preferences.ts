import type { z } from 'zod';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { notifyError } from '../ui/notifications';
import { call } from './backend';

const SAVE_DELAY_MS = 250;

const loaders: ((stored: Record<string, unknown>) => void)[] = [];
const unsaved = new Map<string, unknown>();
let timer: ReturnType<typeof setTimeout> | undefined;

export interface Preference<T> {
  readonly use: UseBoundStore<StoreApi<T>>;
  readonly get: () => T;
  readonly set: (value: T) => void;
}

/**
 * A convenience that survives a restart, such as the layout or recent names. Define it at the top of a module.
 * The last window to write wins, so what a user would miss belongs in a file of its own in the back end.
 */
export function definePreference<T>(key: string, schema: z.ZodType<T>, initial: T): Preference<T> {
  const use = create<T>(() => initial);
  loaders.push((stored) => use.setState(schema.safeParse(stored[key]).data ?? initial, true));
  return {
    use,
    get: use.getState,
    set: (value) => {
      use.setState(value, true);
      unsaved.set(key, value);
      document.documentElement.dataset.saving = '';
      timer ??= setTimeout(() => void save(), SAVE_DELAY_MS);
    },
  };
}

export async function loadPreferences(): Promise<void> {
  const stored = await call('preferences.read');
  for (const load of loaders) load(stored);
  addEventListener('pagehide', () => void save());
}

async function save(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const writes = [...unsaved].map(([key, value]) => call('preferences.write', { key, value }));
  unsaved.clear();
  await Promise.all(writes).catch(notifyError);
  if (unsaved.size === 0) delete document.documentElement.dataset.saving;
}

import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Events } from '@shared/api';
import { notifyError } from '../ui/notifications';
import { onEvent } from './backend';

export interface Mirror<T> {
  readonly use: UseBoundStore<StoreApi<T>>;
  readonly get: () => T;
  /** Reads the value now. From the first call on, it is read again whenever the event says that it changed. */
  readonly load: () => Promise<void>;
}

/** A store that follows something held by the back end. */
export function mirror<T>(initial: T, changed: keyof Events, read: () => Promise<T>): Mirror<T> {
  const use = create<T>(() => initial);
  let asked = 0;
  let shown = 0;

  async function load(): Promise<void> {
    if (asked === 0) onEvent(changed, () => void load().catch(notifyError));
    const turn = ++asked;
    const value = await read();
    if (turn < shown) return;
    shown = turn;
    use.setState(value, true);
  }

  return { use, get: use.getState, load };
}

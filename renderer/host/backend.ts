import { create } from 'zustand';
import type { BackEndMessage, CallInput, CallName, CallOutput, Events, Optional } from '@shared/api';
import { pack, unpack } from '@shared/packing';
import { host } from './host';
import { t } from './messages';

interface Waiter {
  readonly resolve: (output: unknown) => void;
  readonly reject: (error: Error) => void;
}

const waiters = new Map<number, Waiter>();
const listeners = new Set<{ readonly name: keyof Events; readonly listener: (payload: never) => void }>();
// Starts at random, so that an answer meant for this window before a reload matches nothing.
let lastId = Math.floor(Math.random() * 2 ** 40);

export const useDisconnected = create(() => false);

host.onMessage((bytes) => {
  const message = unpack(bytes) as BackEndMessage;
  if (message.kind === 'event') {
    for (const { name, listener } of [...listeners]) if (name === message.name) listener(message.payload as never);
    return;
  }
  const waiter = waiters.get(message.id);
  waiters.delete(message.id);
  if (message.kind === 'answer') waiter?.resolve(message.output);
  else waiter?.reject(new Error(message.text));
});

host.onDisconnect?.(() => {
  useDisconnected.setState(true);
  for (const { reject } of waiters.values()) reject(new Error(t('lostInFlight')));
  waiters.clear();
});

export function call<Name extends CallName>(
  name: Name,
  ...[input]: Optional<CallInput<Name>>
): Promise<CallOutput<Name>> {
  if (useDisconnected.getState()) return Promise.reject(new Error(t('disconnected')));
  return new Promise((resolve, reject) => {
    waiters.set(++lastId, { resolve: resolve as Waiter['resolve'], reject });
    host.send(pack({ id: lastId, name, input }));
  });
}

/** Returns the function that stops listening. */
export function onEvent<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void {
  const entry = { name, listener };
  listeners.add(entry);
  return () => listeners.delete(entry);
}

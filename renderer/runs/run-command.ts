import { create } from 'zustand';
import type { Progress, RunRequest } from '@shared/api/commands';
import type { Result } from '@shared/results/result';
import { allMembers } from '@shared/route';
import { call, onEvent } from '../host/backend';
import { settings } from '../settings/settings';
import { features } from '../workbench/registry';
import { t } from './messages';

/** Where to send what. The wait defaults to the user's setting. */
export type Order = Omit<RunRequest, 'record' | 'waitSeconds'> & { readonly waitSeconds?: number };

export interface RunOptions {
  /** Aborting stops the wait. It does not take the command back. */
  readonly signal?: AbortSignal;
  /** Lets the caller find the run in `useRuns`. */
  readonly runId?: string;
}

export interface Run {
  readonly id: string;
  readonly request: RunRequest;
  readonly startedAt: number;
  readonly progress?: Progress;
  readonly stopWaiting: () => void;
}

/** The user backed out, for instance at a sign-in. Nothing was sent. */
export class Withdrawn extends Error {
  constructor() {
    super(t('withdrawn'));
  }
}

export const useRuns = create<readonly Run[]>(() => []);

const finishListeners = new Set<(result: Result) => void>();

/** Hears of each command that the user ran in this window. Returns the function that stops listening. */
export function onCommandFinished(listener: (result: Result) => void): () => void {
  finishListeners.add(listener);
  return () => finishListeners.delete(listener);
}

/** Sends what the user asked for. Rejects only when nothing was sent; otherwise the outcome tells. */
export async function runCommand(order: Order, options: RunOptions = {}): Promise<Result> {
  const request = completed(order, 'history');
  for (const { beforeRun } of features()) if (beforeRun && !(await beforeRun(request))) throw new Withdrawn();
  const result = await send(request, options);
  for (const listener of finishListeners) listener(result);
  return result;
}

/** A query for the console's own use. It stays out of the history, and never asks the user anything. */
export function queryQuietly(order: Omit<Order, 'route'> & Partial<Order>, options: RunOptions = {}): Promise<Result> {
  return send(completed({ ...order, route: order.route ?? allMembers }, 'none'), options);
}

function completed(order: Order, record: RunRequest['record']): RunRequest {
  return { ...order, waitSeconds: order.waitSeconds ?? settings.get().waitSeconds, record };
}

async function send(request: RunRequest, { signal, runId = crypto.randomUUID() }: RunOptions): Promise<Result> {
  if (signal?.aborted) throw new Withdrawn();
  const stopWaiting = () => void call('commands.abandon', { runId });
  const stopFollowing = onEvent('commands.progress', (progress) => {
    if (progress.runId !== runId) return;
    useRuns.setState((runs) => runs.map((run) => (run.id === runId ? { ...run, progress } : run)), true);
  });
  signal?.addEventListener('abort', stopWaiting);
  useRuns.setState((runs) => [...runs, { id: runId, request, startedAt: Date.now(), stopWaiting }], true);
  try {
    return await call('commands.run', { ...request, runId });
  } finally {
    stopFollowing();
    signal?.removeEventListener('abort', stopWaiting);
    useRuns.setState((runs) => runs.filter(({ id }) => id !== runId), true);
  }
}

import { create } from 'zustand';
import type { ChangeRequest, Ran } from '@shared/api/changes';
import type { Progress, RunRequest } from '@shared/api/commands';
import { effectOf } from '@shared/commands/effect';
import type { Result } from '@shared/results/result';
import { allMembers } from '@shared/route';
import { askConsent, type Framing } from '../changes/consent-dialog';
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
export async function runCommand(order: Order, options: RunOptions = {}, framing?: Framing): Promise<Result> {
  const request = completed(order, 'history');
  if (effectOf(order.command.trim()) === 'change') {
    const { command, route, ...rest } = request;
    const { results, stopped } = await runChanges(
      { ...rest, commands: [{ command, route }], ask: 'when-needed' },
      options,
      framing,
    );
    if (!results[0]) throw new Error(stopped);
    return results[0];
  }
  await prepare(request);
  const result = await send(request, options);
  for (const listener of finishListeners) listener(result);
  return result;
}

/** Sends changes, showing their preview for as long as the back end wants a confirmation. */
export async function runChanges(request: ChangeRequest, options: RunOptions, framing: Framing = {}): Promise<Ran> {
  const [first] = request.commands;
  if (!first) return { kind: 'ran', results: [] };
  const shown = { ...request, ...first, record: 'history' } as const;
  await prepare(shown);
  let { reason } = request;
  let consent: { previewId: string; typedName: string } | undefined;
  for (;;) {
    const answer = await tracked(shown, options, (runId) =>
      call('changes.run', { ...request, reason, consent, runId }),
    );
    if (answer.kind === 'ran') {
      for (const result of answer.results) for (const listener of finishListeners) listener(result);
      return answer;
    }
    const given = await askConsent(answer.preview, reason ?? '', framing);
    if (!given) throw new Withdrawn();
    reason = given.reason;
    consent = { previewId: answer.previewId, typedName: given.typedName };
  }
}

/** Lets features ask first, for instance for a password. */
export async function prepare(request: RunRequest): Promise<void> {
  for (const { beforeRun } of features()) if (beforeRun && !(await beforeRun(request))) throw new Withdrawn();
}

/** A query for the console's own use. It stays out of the history, and never asks the user anything. */
export function queryQuietly(order: Omit<Order, 'route'> & Partial<Order>, options: RunOptions = {}): Promise<Result> {
  return send(completed({ ...order, route: order.route ?? allMembers }, 'none'), options);
}

function completed(order: Order, record: RunRequest['record']): RunRequest {
  return { ...order, waitSeconds: order.waitSeconds ?? settings.get().waitSeconds, record };
}

function send(request: RunRequest, options: RunOptions): Promise<Result> {
  return tracked(request, options, (runId) => call('commands.run', { ...request, runId }));
}

/** Lists `request` among the runs while `work` lasts. */
export async function tracked<T>(
  request: RunRequest,
  { signal, runId = crypto.randomUUID() }: RunOptions,
  work: (runId: string) => Promise<T>,
): Promise<T> {
  if (signal?.aborted) throw new Withdrawn();
  const stopWaiting = () => void call('commands.abandon', { runId });
  const stopFollowing = onEvent('commands.progress', (progress) => {
    if (progress.runId !== runId) return;
    useRuns.setState((runs) => runs.map((run) => (run.id === runId ? { ...run, progress } : run)), true);
  });
  signal?.addEventListener('abort', stopWaiting);
  useRuns.setState((runs) => [...runs, { id: runId, request, startedAt: Date.now(), stopWaiting }], true);
  try {
    return await work(runId);
  } finally {
    stopFollowing();
    signal?.removeEventListener('abort', stopWaiting);
    useRuns.setState((runs) => runs.filter(({ id }) => id !== runId), true);
  }
}

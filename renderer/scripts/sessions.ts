import type { EditorView } from '@codemirror/view';
import { z } from 'zod';
import { create } from 'zustand';
import type { ResultSummary } from '@shared/results/result';
import { routeSchema } from '@shared/route';
import type { Order } from '../runs/run-command';
import { useOpenParts } from '../workbench/parts';

export const scriptParams = z.object({
  target: z.object({ plexId: z.string(), route: routeSchema }),
  wait: z.string(),
  onError: z.enum(['stop', 'continue']),
});
export type ScriptParams = z.infer<typeof scriptParams>;

export const paramsOf = (instance: string) => scriptParams.parse(useOpenParts.getState()[instance]?.params);

/** One command of a run, fixed when the run began: editing the script does not change what is sent. */
export interface Entry {
  readonly id: string;
  readonly line: number;
  readonly order: Order;
  readonly state: 'waiting' | 'running' | 'not-sent' | 'finished';
  /** Without its rows, which the history holds. */
  readonly result?: ResultSummary;
  /** What went wrong, in a few words. */
  readonly reason?: string;
}

/** What a script's tab holds only while Plexdesk runs. */
export interface Session {
  readonly view?: EditorView;
  readonly entries: readonly Entry[];
  readonly activity: 'idle' | 'asking' | 'running' | 'stopping';
  readonly panel: 'results' | 'problems';
  readonly notice?: string;
  /** Consecutive steps make one batch. `endedAt` is where the cursor stayed after the last command. */
  readonly stepping?: { readonly batchId: string; readonly endedAt?: number };
}

const fresh: Session = { entries: [], activity: 'idle', panel: 'results' };

const useSessions = create<Readonly<Record<string, Session | undefined>>>(() => ({}));

export const useSession = (instance: string) => useSessions((sessions) => sessions[instance] ?? fresh);
export const sessionOf = (instance: string) => useSessions.getState()[instance] ?? fresh;

export function changeSession(instance: string, changes: Partial<Session>): void {
  useSessions.setState({ [instance]: { ...sessionOf(instance), ...changes } });
}

export function endSession(instance: string): void {
  useSessions.setState({ [instance]: undefined });
}

import { z } from 'zod';
import { create } from 'zustand';
import type { Result, ResultSummary } from '@shared/results/result';
import { routeSchema } from '@shared/route';
import type { ResultViewProps } from '../results/result-view';
import type { Order } from '../runs/run-command';

export const editorParams = z.object({
  target: z.object({ plexId: z.string(), route: routeSchema }).optional(),
  command: z.string(),
  wait: z.string(),
  /** Reopened from the history after a restart. The command is never sent again by itself. */
  resultId: z.string().optional(),
  /** The saved view that the result was last seen in. */
  viewName: z.string().optional(),
});
export type EditorParams = z.infer<typeof editorParams>;

export type ViewOptions = Omit<ResultViewProps, 'result'>;

/** What an editor tab holds only while Plexdesk runs. */
export interface Session {
  readonly runId?: string;
  readonly result?: Result;
  readonly isFromHistory?: boolean;
  /** Why the result is not drawn in the tab. */
  readonly withheld?: 'on-request' | 'window';
  readonly failure?: string;
  readonly viewOptions?: ViewOptions;
}

export const useSessions = create<Readonly<Record<string, Session | undefined>>>(() => ({}));

export function sessionOf(instance: string): Session {
  return useSessions.getState()[instance] ?? {};
}

/** What would ask for this result again. */
export function orderOf({ origin, command }: ResultSummary): Order | undefined {
  return origin.kind === 'command' ? { plexId: origin.plex.id, route: origin.route, command } : undefined;
}

export function changeSession(instance: string, changes: Session): void {
  useSessions.setState({ [instance]: { ...sessionOf(instance), ...changes } });
}

export function endSession(instance: string): void {
  useSessions.setState((all) => Object.fromEntries(Object.entries(all).filter(([id]) => id !== instance)), true);
}

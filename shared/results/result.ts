import type { Outcome, Reply } from '../om/reply';
import type { PlexIdentity } from '../plex';
import type { Route } from '../route';

export type Origin =
  | {
      readonly kind: 'command';
      readonly plex: PlexIdentity;
      readonly route: Route;
      /** The members that the route stood for when the command was sent; empty means all. */
      readonly members: readonly string[];
    }
  | { readonly kind: 'file'; readonly fileName: string };

/** Why there is no reply, or only part of one. */
export interface Problem {
  readonly stage: 'not-sent' | 'no-reply' | 'cut-short';
  readonly text: string;
}

/** All that a list of results needs. */
export interface ResultSummary {
  readonly id: string;
  readonly origin: Origin;
  readonly command: string;
  readonly outcome: Outcome;
  /** Workstation times, in milliseconds since 1970. */
  readonly startedAt: number;
  readonly finishedAt: number;
  readonly rowCount: number;
  readonly lineCount: number;
  readonly problem?: Problem;
}

export interface Result extends ResultSummary {
  readonly reply: Reply;
}

export function resultOf(reply: Reply, facts: Omit<ResultSummary, 'rowCount' | 'lineCount'>): Result {
  const lineCount = reply.messages.reduce((sum, { lines }) => sum + lines.length, 0);
  return { ...facts, rowCount: reply.table.rowCount, lineCount, reply };
}

import type { ColumnSpec, Effect } from '@shared/commands/catalogue/types';
import type { MemberType } from '../demo/demo';
import type { Row } from '../handlers/handler';
import type { Member } from '../state/member';
import type { PlexState } from '../state/plex-state';
import type { Verdict } from './verdicts';

/** What one member sends back to OM. */
export interface Answer {
  readonly verdict: Verdict;
  readonly rows?: readonly Row[];
  readonly lines?: readonly string[];
}

export interface Scene {
  readonly plex: PlexState;
  readonly master: Member;
  /** The members that will not answer within the wait. */
  readonly late: readonly Member[];
}

/** A command that OM has accepted, type-1 or type-2. */
export interface Job {
  readonly effect: Effect;
  readonly servedBy: MemberType;
  /** Who acts: the members of the route, all members whatever the route, or the master alone. */
  readonly reach: 'routed' | 'all' | 'master';
  readonly columns: (scene: Scene) => readonly ColumnSpec[];
  /** May throw a `Rejection`. */
  readonly run: (scene: Scene, member: Member) => Promise<Answer>;
}

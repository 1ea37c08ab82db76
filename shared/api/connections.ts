import { z } from 'zod';
import type { Check } from '../connections/checks';
import { hostSchema, MOST_HOSTS, type SavedHost } from '../connections/host';
import { signInSchema } from '../connections/sign-in';
import { returning } from './call';

export interface DemoUser {
  readonly userId: string;
  readonly password: string;
  readonly description: string;
}

export interface TraceState {
  readonly state: 'recording' | 'stopped';
  readonly exchanges: number;
}

const id = z.string().min(1).max(300);
const plex = z.object({ plexId: id });
/** Chosen by the window, which can abandon the attempt by it. */
const attempt = z.object({ attemptId: id });

export const connectionCalls = {
  'connections.hosts': returning<SavedHost[]>()(z.undefined()),
  'connections.add': returning<string>()(hostSchema),
  'connections.edit': returning()(plex.extend({ host: hostSchema })),
  'connections.remove': returning()(plex),
  /** Answers how many were new. */
  'connections.import': returning<number>()(z.array(hostSchema).max(MOST_HOSTS)),
  'connections.test': returning<Check[]>()(attempt.extend({ host: hostSchema, signIn: signInSchema.partial() })),
  'connections.signIn': returning()(attempt.extend({ plexId: id, signIn: signInSchema })),
  'connections.abandon': returning()(attempt),
  'connections.signOut': returning()(plex),
  /** None for a real host. */
  'connections.demoUsers': returning<readonly DemoUser[]>()(plex),
  'connections.trace': returning<TraceState>()(plex.extend({ change: z.enum(['start', 'stop']).optional() })),
  'connections.traceText': returning<string>()(plex),
};

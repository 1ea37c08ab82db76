import type { Handlers } from '@shared/api/call';
import type { connectionCalls } from '@shared/api/connections';
import { messageOf } from '@shared/errors';
import { demoUsers } from '../simulator/security';
import type { Services } from './services';

export function connectionHandlers({ connections, groups, emit, log }: Services): Handlers<typeof connectionCalls> {
  const { hosts } = connections;
  const attempts = new Map<string, AbortController>();

  async function abandonable<T>(attemptId: string, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    attempts.set(attemptId, controller);
    return work(controller.signal).finally(() => attempts.delete(attemptId));
  }

  async function rememberUser(plexId: string, lastUserId: string): Promise<void> {
    const host = (await hosts.list()).find(({ id }) => id === plexId);
    if (host && host.lastUserId !== lastUserId) await hosts.edit(plexId, { lastUserId });
  }

  return {
    'connections.hosts': () => hosts.list(),
    'connections.add': (host) => hosts.add(host),
    'connections.edit': ({ plexId, host }) => hosts.edit(plexId, host),
    'connections.remove': async ({ plexId }) => {
      await hosts.remove(plexId);
      await groups.removeAllOf(plexId);
      emit('groups.changed');
    },
    'connections.import': async (offered) => (await hosts.addMissing(offered)).length,
    'connections.test': ({ attemptId, host, signIn }) =>
      abandonable(attemptId, (signal) => connections.test(host, signIn, signal)),
    'connections.signIn': async ({ attemptId, plexId, signIn }) => {
      await abandonable(attemptId, (signal) => connections.signIn(plexId, signIn, signal));
      // A full disk must not make a good sign-in look like a failure.
      await rememberUser(plexId, signIn.userId).catch((error: unknown) => log.write('error', messageOf(error)));
    },
    'connections.abandon': ({ attemptId }) => attempts.get(attemptId)?.abort(),
    'connections.signOut': ({ plexId }) => connections.signOut(plexId),
    'connections.demoUsers': async ({ plexId }) => ((await connections.find(plexId)).simulated ? demoUsers : []),
    'connections.trace': async ({ plexId, change }) => {
      const trace = await connections.traceOf(plexId);
      if (change) trace[change]();
      return { state: trace.state, exchanges: trace.count };
    },
    'connections.traceText': async ({ plexId }) => (await connections.traceOf(plexId)).text(),
  };
}

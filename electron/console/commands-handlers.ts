import type { Handlers } from '@shared/api/call';
import type { commandCalls } from '@shared/api/commands';
import type { Services } from './services';

export function commandHandlers({ connections, runner, groups, emit }: Services): Handlers<typeof commandCalls> {
  const running = new Map<string, AbortController>();
  return {
    'plexes.list': () => connections.list(),
    'commands.run': async ({ runId, ...request }) => {
      const controller = new AbortController();
      running.set(runId, controller);
      try {
        return await runner.run(request, {
          signal: controller.signal,
          onProgress: (progress) => emit('commands.progress', { runId, ...progress }),
        });
      } finally {
        running.delete(runId);
      }
    },
    'commands.abandon': ({ runId }) => running.get(runId)?.abort(),
    'groups.list': () => groups.list(),
    'groups.save': async ({ group, replacing }) => {
      await groups.save(group, replacing);
      emit('groups.changed');
    },
    'groups.remove': async ({ plexId, name }) => {
      await groups.remove(plexId, name);
      emit('groups.changed');
    },
  };
}

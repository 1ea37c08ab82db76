import type { Handlers } from '@shared/api/call';
import type { commandCalls } from '@shared/api/commands';
import type { Services } from './services';

export function commandHandlers({ connections, runner, runs, groups, emit }: Services): Handlers<typeof commandCalls> {
  return {
    'plexes.list': () => connections.list(),
    'commands.run': ({ runId, ...request }) => runs.track(runId, (options) => runner.run(request, options)),
    'commands.abandon': ({ runId }) => runs.abandon(runId),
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

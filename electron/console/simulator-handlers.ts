import type { Handlers } from '@shared/api/call';
import type { simulatorCalls } from '@shared/api/simulator';
import type { Services } from './services';

export function simulatorHandlers({ simulator, emit }: Services): Handlers<typeof simulatorCalls> {
  return {
    'simulator.status': ({ plex }) => simulator.status(plex),
    async 'simulator.intervene'({ plex, intervention }) {
      await simulator.intervene(plex, intervention);
      emit('simulator.changed', { plex });
    },
  };
}

import type { baselineCalls } from '@shared/api/baselines';
import type { Handlers } from '@shared/api/call';
import { readBaselineFile, writeBaselineFile } from '@shared/baselines/baseline-file';
import { Baselines } from './baselines';
import { takeSnapshot, type DefinitionsRequest } from './baselines-queries';
import type { Services } from './services';

export function baselineHandlers(services: Services): Handlers<typeof baselineCalls> {
  const { storage, connections, emit } = services;
  const baselines = new Baselines(storage);
  const taking = new Map<string, AbortController>();
  const announced = <T>(change: Promise<T>) => change.finally(() => emit('baselines.changed'));
  return {
    'baselines.list': () => baselines.list(),
    'baselines.open': ({ id }) => baselines.open(id),
    'baselines.take': async ({ runId, plexId, ...request }) => {
      const controller = new AbortController();
      const onType: DefinitionsRequest['onType'] = (type) => emit('baselines.progress', { runId, type });
      taking.set(runId, controller);
      try {
        await baselines.requireFree(request.name);
        const plex = await connections.find(plexId);
        const snapshot = await takeSnapshot({ ...request, plex, signal: controller.signal, onType }, services);
        return await announced(baselines.save(snapshot, 'refuse'));
      } finally {
        taking.delete(runId);
      }
    },
    'baselines.abandon': ({ runId }) => taking.get(runId)?.abort(),
    'baselines.describe': ({ id, ...text }) => announced(baselines.describe(id, text)),
    'baselines.remove': ({ id }) => announced(baselines.remove(id)),
    'baselines.export': async ({ id }) => writeBaselineFile(await baselines.open(id)),
    'baselines.import': ({ bytes }) => announced(baselines.save(readBaselineFile(bytes), 'number')),
  };
}

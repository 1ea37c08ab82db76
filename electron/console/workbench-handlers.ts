import { z } from 'zod';
import type { Handlers } from '@shared/api/call';
import type { workbenchCalls } from '@shared/api/workbench';
import { version } from '../../package.json';
import type { Services } from './services';

export function workbenchHandlers(services: Services, unshownProblems: string[]): Handlers<typeof workbenchCalls> {
  const { settings, storage, history, log, emit } = services;
  const preferences = storage.collection('preferences', { version: 1, schema: z.unknown() });
  return {
    'settings.read': () => settings.read(),
    'settings.change': async (changes) => {
      emit('settings.changed', await settings.update((current) => ({ ...current, ...changes })));
      history.limitsChanged();
    },
    'preferences.read': async () => {
      const entries = (await preferences.ids()).map(async (key) => [key, await preferences.file(key).read()] as const);
      return Object.fromEntries(await Promise.all(entries));
    },
    'preferences.write': async ({ key, value }) => {
      await preferences.file(key).update(() => value);
    },
    'problems.take': () => unshownProblems.splice(0),
    'log.error': ({ text }) => log.write('error', text),
    'app.about': () => ({
      version,
      runtime: [process.versions.electron && `Electron ${process.versions.electron}`, `Node ${process.versions.node}`]
        .filter(Boolean)
        .join(', '),
      dataFolder: storage.home,
      logFile: log.path,
    }),
  };
}

import type { Handlers } from '@shared/api/call';
import type { viewCalls } from '@shared/api/views';
import type { Services } from './services';
import { Views } from './views';

export function viewHandlers({ storage, emit }: Services): Handlers<typeof viewCalls> {
  const views = new Views(storage);
  const announced = <T>(change: Promise<T>) => change.finally(() => emit('views.changed'));
  return {
    'views.list': () => views.library(),
    'views.save': ({ saved, mode }) => announced(views.save(saved, mode)),
    'views.rename': ({ name, newName }) => announced(views.rename(name, newName)),
    'views.remove': ({ name }) => announced(views.remove(name)),
    'views.setDefault': ({ resourceType, name }) => announced(views.setDefault(resourceType, name ?? undefined)),
    'views.import': (input) => announced(views.import(input.views)),
  };
}

import type { Handlers } from '@shared/api/call';
import type { historyCalls } from '@shared/api/history';
import type { Services } from './services';

export function historyHandlers({ history }: Services): Handlers<typeof historyCalls> {
  return {
    'history.list': () => history.list(),
    'history.open': ({ id }) => history.open(id),
    'history.xml': ({ id, offset, length }) => history.xmlPage(id, offset, length),
    'history.pin': ({ id, pinned }) => history.pin(id, pinned),
    'history.remove': ({ ids }) => history.remove(ids),
    'history.commands': () => history.sentCommands(),
  };
}

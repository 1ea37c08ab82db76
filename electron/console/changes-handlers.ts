import type { Handlers } from '@shared/api/call';
import type { changeCalls } from '@shared/api/changes';
import type { Services } from './services';

export const changeHandlers: (services: Services) => Handlers<typeof changeCalls> = () => ({});

import type { Handlers } from '@shared/api/call';
import type { connectionCalls } from '@shared/api/connections';
import type { Services } from './services';

export const connectionHandlers: (services: Services) => Handlers<typeof connectionCalls> = () => ({});

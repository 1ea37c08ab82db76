import type { Handlers } from '@shared/api/call';
import type { viewCalls } from '@shared/api/views';
import type { Services } from './services';

export const viewHandlers: (services: Services) => Handlers<typeof viewCalls> = () => ({});

import type { Handlers } from '@shared/api/call';
import type { simulatorCalls } from '@shared/api/simulator';
import type { Services } from './services';

export const simulatorHandlers: (services: Services) => Handlers<typeof simulatorCalls> = () => ({});

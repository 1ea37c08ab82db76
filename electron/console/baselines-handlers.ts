import type { Handlers } from '@shared/api/call';
import type { baselineCalls } from '@shared/api/baselines';
import type { Services } from './services';

export const baselineHandlers: (services: Services) => Handlers<typeof baselineCalls> = () => ({});

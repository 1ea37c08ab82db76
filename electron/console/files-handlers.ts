import type { Handlers } from '@shared/api/call';
import type { fileCalls } from '@shared/api/files';
import type { Services } from './services';

export const fileHandlers: (services: Services) => Handlers<typeof fileCalls> = () => ({});

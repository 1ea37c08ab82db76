import type { Handlers } from '@shared/api/call';
import type { shortcutCalls } from '@shared/api/shortcuts';
import type { Services } from './services';

export const shortcutHandlers: (services: Services) => Handlers<typeof shortcutCalls> = () => ({});

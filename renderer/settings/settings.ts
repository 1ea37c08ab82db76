import { defaultSettings } from '@shared/settings';
import { call } from '../host/backend';
import { mirror } from '../host/mirror';

export const settings = mirror(defaultSettings, 'settings.changed', () => call('settings.read'));

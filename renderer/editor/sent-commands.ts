import { call } from '../host/backend';
import { mirror } from '../host/mirror';

/** Newest first. */
export const sentCommands = mirror<readonly string[]>([], 'history.changed', () => call('history.commands'));

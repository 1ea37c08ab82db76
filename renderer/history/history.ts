import type { HistoryEntry } from '@shared/api/history';
import { call } from '../host/backend';
import { mirror } from '../host/mirror';

/** Newest first. */
export const historyEntries = mirror<readonly HistoryEntry[]>([], 'history.changed', () => call('history.list'));

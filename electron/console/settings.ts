import { defaultSettings, settingsSchema, type Settings } from '@shared/settings';
import type { Document, Storage } from '../storage/storage';

export function storedSettings(storage: Storage): Document<Settings> {
  return storage.document('settings', { version: 1, schema: settingsSchema }, () => defaultSettings);
}

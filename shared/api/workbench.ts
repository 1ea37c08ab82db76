import { z } from 'zod';
import { settingsSchema, type Settings } from '../settings';
import { returning } from './call';

export interface About {
  readonly version: string;
  readonly runtime: string;
  readonly dataFolder: string;
  readonly logFile: string;
}

export const workbenchCalls = {
  'settings.read': returning<Settings>()(z.undefined()),
  'settings.change': returning()(settingsSchema.partial()),
  'preferences.read': returning<Record<string, unknown>>()(z.undefined()),
  'preferences.write': returning()(z.object({ key: z.string().regex(/^[a-z][a-z-]{0,60}$/), value: z.unknown() })),
  /** Problems with stored files that no window has shown yet. */
  'problems.take': returning<string[]>()(z.undefined()),
  'log.error': returning()(z.object({ text: z.string().max(20_000) })),
  'app.about': returning<About>()(z.undefined()),
};

export interface WorkbenchEvents {
  'settings.changed': Settings;
  'problems.waiting': undefined;
}

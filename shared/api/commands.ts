import { z } from 'zod';
import { groupSchema, type Group } from '../groups';
import type { Plex } from '../plex';
import type { Result } from '../results/result';
import { routeSchema } from '../route';
import { waitSeconds } from '../settings';
import { returning } from './call';

const id = z.string().min(1).max(200);

const runRequestSchema = z.object({
  plexId: id,
  command: z.string(),
  route: routeSchema,
  waitSeconds,
  /** `none` is for the console's own queries, which would flood the history. A change is always recorded. */
  record: z.enum(['history', 'none']),
  /** Shared by the commands of one script run. */
  batchId: id.optional(),
});
export type RunRequest = z.infer<typeof runRequestSchema>;

export interface Progress {
  readonly bytes: number;
  readonly rows: number;
}

export const commandCalls = {
  'plexes.list': returning<Plex[]>()(z.undefined()),
  'commands.run': returning<Result>()(runRequestSchema.extend({ runId: id })),
  'commands.abandon': returning()(z.object({ runId: id })),
  'groups.list': returning<Group[]>()(z.undefined()),
  'groups.save': returning()(z.object({ group: groupSchema, replacing: z.string().optional() })),
  'groups.remove': returning()(z.object({ plexId: id, name: z.string() })),
};

export interface CommandEvents {
  'plexes.changed': undefined;
  'groups.changed': undefined;
  'commands.progress': Progress & { readonly runId: string };
}

import { z } from 'zod';
import type { Format } from '../../storage/format';

export const tableNames = [
  ...['TRAN', 'PGM', 'DB', 'RTC', 'TRANDESC', 'PGMDESC', 'DBDESC', 'RTCDESC', 'AREA', 'LE'],
  ...['MSLINK', 'MSPLINK', 'MSNAME', 'REGION', 'CLASS', 'CONFIG', 'PORT', 'DATASTORE', 'CLIENT'],
] as const;
export type TableName = (typeof tableNames)[number];

const count = z.int().min(0);
const library = z.enum(['A', 'B']);

const queue = z.object({ queued: count, enqueued: count, lastRun: count.optional() });
export type Queue = z.infer<typeof queue>;

const memberRuntime = z.object({
  state: z.enum(['active', 'abended', 'shut-down']),
  delaySeconds: z.number().min(0),
  silent: z.boolean(),
  onlineChange: z.enum(['none', 'prepared', 'committing']),
  leOverrides: z.boolean(),
  logSwitches: count,
  queues: z.record(z.string(), queue),
});
export type MemberRuntime = z.infer<typeof memberRuntime>;

const reorganization = z.object({
  /** Blank once it has been terminated and waits to be resumed. */
  owner: z.string(),
  rate: count,
  rootsMoved: count,
  options: z.array(z.string()),
  started: count,
  resumed: z.boolean(),
  /** Only with OPTION(ALTER). One that is `done` stays until an online change activates the new structure. */
  alter: z.enum(['copying', 'done']).optional(),
});
export type Reorganization = z.infer<typeof reorganization>;

const plexRuntime = z.object({
  /** The queues are as they were at second `tick` of the workload, which was at the time `at`. */
  workload: z.object({ tick: count, at: z.number(), paused: z.boolean() }),
  cutReplies: z.boolean(),
  incident: z.string().optional(),
  libraries: z.object({ ACBLIB: library, FMTLIB: library, MODBLKS: library, modifyId: count, lastChange: z.string() }),
  onlineChange: z.object({ type: z.string(), names: z.array(z.string()), skipped: z.array(z.string()) }).optional(),
  reorganizations: z.record(z.string(), reorganization),
});
export type PlexRuntime = z.infer<typeof plexRuntime>;

const changeGroup = z.object({
  table: z.enum(tableNames),
  kind: z.enum(['created', 'updated', 'deleted']),
  fields: z.record(z.string(), z.string()),
  /** Separated by blanks: one string reads far faster than a million. */
  names: z.string(),
});
export type ChangeGroup = z.infer<typeof changeGroup>;

const storedPlex = z.object({
  /** The edition of the demo that the changes apply to. An edition never changes once it is released. */
  demoEdition: z.literal(1),
  /** New with every write, so that a reader knows whether what it holds is current. */
  revision: z.string(),
  rows: count.optional(),
  runtime: plexRuntime,
  members: z.record(z.string(), z.object({ runtime: memberRuntime, changes: z.array(changeGroup) })),
});
export type StoredPlex = z.infer<typeof storedPlex>;

export const plexFormat: Format<StoredPlex> = { version: 1, schema: storedPlex };

import { z } from 'zod';
import type { Entry, EntryDetails } from '../changes/journal';
import { journalFormats } from '../changes/journal-export';
import type { Lines } from '../changes/lines';
import type { RoutedCommand } from '../changes/plan';
import type { Preview } from '../changes/preview';
import type { PlexIdentity } from '../plex';
import type { Result } from '../results/result';
import { routeSchema } from '../route';
import { waitSeconds } from '../settings';
import { returning } from './call';

const id = z.string().min(1).max(200);

export const LONGEST_REASON = 500;
export const reason = z.string().max(LONGEST_REASON, `A reason has at most ${LONGEST_REASON} characters.`);

const changeRequestSchema = z.object({
  plexId: id,
  commands: z.array(z.object({ command: z.string(), route: routeSchema })).min(1),
  waitSeconds,
  /** Whether even a change that needs no confirmation is previewed first. */
  ask: z.enum(['always', 'when-needed']),
  batchId: id.optional(),
  reason: reason.optional(),
  backsOut: z.array(id).optional(),
});
export type ChangeRequest = z.infer<typeof changeRequestSchema>;

export interface Ran {
  readonly kind: 'ran';
  /** In the order of the commands. Shorter than they are only if `stopped`. */
  readonly results: readonly Result[];
  readonly stopped?: string;
}

export interface Asking {
  readonly kind: 'asking';
  readonly preview: Preview;
}

/** A journal entry, or every entry of a batch. */
const backoutSubject = z.union([z.object({ ids: z.array(id).min(1) }), z.object({ batchId: id })]);
export type BackoutSubject = z.infer<typeof backoutSubject>;

export interface Backout {
  readonly plex: PlexIdentity;
  /** Newest first. */
  readonly entryIds: readonly string[];
  readonly commands: readonly RoutedCommand[];
  /** What the commands will not restore. */
  readonly gaps: readonly string[];
  /** The values that something else has changed since. */
  readonly drift: Lines;
}

export const changeCalls = {
  /** Either runs the commands, or answers with a preview whose id a second call must bring. `commands.abandon` stops it. */
  'changes.run': returning<Ran | (Asking & { readonly previewId: string })>()(
    changeRequestSchema.extend({
      runId: id,
      consent: z.object({ previewId: id, typedName: z.string().max(200) }).optional(),
    }),
  ),
  /** Only queries: the commands then go through `changes.run`. */
  'changes.planBackout': returning<Backout>()(z.object({ subject: backoutSubject, waitSeconds, runId: id })),
  'journal.list': returning<{ readonly entries: Entry[]; readonly matching: number; readonly total: number }>()(
    z.object({ search: z.string().max(1000), limit: z.int().min(1) }),
  ),
  'journal.entry': returning<EntryDetails | null>()(z.object({ id })),
  'journal.batch': returning<Entry[]>()(z.object({ batchId: id })),
  'journal.export': returning<Uint8Array>()(z.object({ search: z.string().max(1000), format: z.enum(journalFormats) })),
};

export interface ChangeEvents {
  'journal.changed': undefined;
}

import { z } from 'zod';
import { fileLimits } from '../files/file-error';
import type { Result, ResultSummary } from '../results/result';
import { routeSchema } from '../route';
import { returning } from './call';

const id = z.string().regex(/^[\w-]{1,100}$/);

/** A script as it stands in its editor, kept so that no typing is lost. */
export const scriptDraftSchema = z.object({
  id,
  title: z.string().max(500),
  text: z.string().max(fileLimits.deckBytes, 'The script is larger than 4 MB, the limit for a deck.'),
  /** Whether it differs from the file that it was opened from or last saved to. */
  unsaved: z.boolean(),
  /** Where it was meant to run when its tab was opened or closed. An open tab has the last word. */
  target: z.object({ plexId: z.string(), route: routeSchema }),
});
export type ScriptDraft = z.infer<typeof scriptDraftSchema>;

export type OpenedFile =
  | { readonly kind: 'results'; readonly results: readonly ResultSummary[]; readonly notes: readonly string[] }
  | { readonly kind: 'deck'; readonly text: string };

const upload = z.object({ uploadId: id });

export const fileCalls = {
  /** A file arrives in pieces, so that no one message stalls either end. */
  'files.append': returning()(upload.extend({ bytes: z.instanceof(Uint8Array) })),
  'files.read': returning<OpenedFile>()(upload.extend({ fileName: z.string().max(500) })),
  /** One of the file's results. Only those that are taken enter the history. */
  'files.take': returning<Result>()(upload.extend({ id })),
  'files.release': returning()(upload),
  'scripts.drafts': returning<ScriptDraft[]>()(z.undefined()),
  'scripts.keep': returning()(scriptDraftSchema),
  'scripts.discard': returning()(z.object({ id })),
};

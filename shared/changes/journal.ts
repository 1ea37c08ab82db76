import { z } from 'zod';
import { outcomes, type Outcome } from '../om/reply';
import { plexIdentitySchema } from '../results/result-schema';
import { routeLabel, routeSchema } from '../route';
import { alters, tallyText, type LineEffect, type Lines } from './lines';
import type { Snapshot } from './snapshot';

const text = z.string();

/** What a list of changes needs. Its id is that of the command's result. */
export const entrySchema = z.object({
  id: text,
  /** Shared by the commands of one script, plan or backout. */
  batchId: text.optional(),
  plex: plexIdentitySchema,
  route: routeSchema,
  members: z.array(text),
  command: text,
  reason: text.optional(),
  /** The IMS user id, and the account and computer that ran Plexdesk. */
  userId: text,
  account: text,
  workstation: text,
  startedAt: z.number(),
  finishedAt: z.number().optional(),
  /** Absent until a reply has been read. */
  outcome: z.enum(outcomes).optional(),
  trouble: text.optional(),
  /** The entries that this one was sent to reverse. */
  backsOut: z.array(text).optional(),
  irreversible: z.array(text),
  /** Absent until the change has been verified, or that has been given up. `gap` says what is not known, and why. */
  verification: z.object({ tally: z.record(text, z.number()), gap: text.optional() }).optional(),
});
export type StoredEntry = z.infer<typeof entrySchema>;

export interface Entry extends Omit<StoredEntry, 'outcome'> {
  /** `running` while the process that sent it is still at work on it. */
  readonly outcome: Outcome | 'running';
  /** The latest backout of this entry that changed something. */
  readonly backedOutBy?: string;
}

/** The values of an entry, which can be large and are read only when asked for. */
export interface EntryValues {
  readonly expected: Lines;
  readonly before?: Snapshot;
  readonly after?: Snapshot;
  readonly changed?: Lines;
  readonly unverified?: readonly string[];
}

export interface EntryDetails {
  readonly entry: Entry;
  /** What really changed if `verified`, else what was expected. */
  readonly lines: Lines;
  readonly verified: boolean;
}

/** One sentence on what an entry did. */
export function effectSummary({ verification, outcome }: Entry): string {
  if (outcome === 'running') return 'Still running.';
  if (!verification) return 'Not verified: Plexdesk ended before the change was complete.';
  const { tally, gap } = verification;
  const changes = tallyText(tally, 'past');
  return [changes && `${changes}.`, gap].filter(Boolean).join(' ') || 'No value changed.';
}

const twoDigits = (value: number) => String(value).padStart(2, '0');

/** Local time, which is how an operator remembers a change. */
export function timeText(time: number): string {
  const at = new Date(time);
  const date = [at.getFullYear(), at.getMonth() + 1, at.getDate()].map(twoDigits).join('-');
  return `${date} ${[at.getHours(), at.getMinutes(), at.getSeconds()].map(twoDigits).join(':')}`;
}

/** Whether the entry's facts hold every word of `search`. */
export function entryMatcher(search: string): (entry: Entry) => boolean {
  const words = search.toUpperCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return () => true;
  const mayBeTime = words.some((word) => /^[\d:-]+$/.test(word));
  return (entry) => {
    const { id, batchId, plex, command, reason, userId, account, workstation, outcome, members } = entry;
    const facts = [id, batchId, plex.name, plex.environment, routeLabel(entry.route), ...members, command, reason];
    const all = [...facts, userId, account, workstation, outcome, mayBeTime ? timeText(entry.startedAt) : '']
      .join(' ')
      .toUpperCase();
    return words.every((word) => all.includes(word));
  };
}

export const changedSomething = ({ verification }: Entry): boolean =>
  Object.keys(verification?.tally ?? {}).some((effect) => alters({ effect: effect as LineEffect }));

/** False while it runs, and once it is certain that it changed no value. */
export function mayBeReversed(entry: Entry): boolean {
  const { outcome, verification } = entry;
  const isInDoubt = !verification || (verification.gap !== undefined && outcome !== 'failed');
  return outcome !== 'running' && (isInDoubt || changedSomething(entry));
}

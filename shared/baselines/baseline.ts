import { z } from 'zod';
import { findResource } from '../commands/catalogue';
import { isWhole } from '../compare/sides';
import type { Source } from '../compare/sources';
import { troubleIn } from '../om/trouble';
import type { PlexIdentity } from '../plex';
import type { Result } from '../results/result';
import { plexIdentitySchema, resultSchema } from '../results/result-schema';
import { attendanceFor, describeResult } from '../results/study';
import { routeTo, type Route } from '../route';

export const baselineTypes = ['TRAN', 'PGM', 'DB', 'RTC', 'TRANDESC', 'PGMDESC', 'DBDESC', 'RTCDESC'] as const;
export type BaselineType = (typeof baselineTypes)[number];

export const queryFor = (type: BaselineType): string => `QRY ${type} NAME(*) SHOW(ALL)`;
export const pluralOf = (type: string): string => findResource(type)?.plural ?? type;

export const baselineName = z
  .string()
  .trim()
  .min(1, 'A baseline needs a name.')
  .max(80, 'A baseline’s name is at most 80 characters.')
  .regex(/^\P{Cc}*$/u, 'A baseline’s name cannot hold control characters.');
export const baselineComment = z.string().trim().max(2000, 'A comment is at most 2,000 characters.');

/** All but the results. */
export const baselineFacts = z.object({
  name: baselineName,
  comment: baselineComment,
  plex: plexIdentitySchema,
  /** In milliseconds since 1970. */
  takenAt: z.int().min(0).max(8.64e15),
});

const snapshotSchema = baselineFacts.extend({ results: z.array(resultSchema).min(1) });
export const baselineSchema = snapshotSchema.extend({ id: z.string() });

/** A baseline apart from where it is kept. */
export type Snapshot = z.infer<typeof snapshotSchema>;
export type Baseline = z.infer<typeof baselineSchema>;

export interface BaselineSummary extends Omit<Baseline, 'results'> {
  readonly members: readonly string[];
  readonly route: Route;
  readonly contents: readonly { readonly type: BaselineType; readonly rowCount: number }[];
}

/** What a baseline asked. It is built afresh from the types, so a file from elsewhere never chooses what is sent. */
export function scopeOf({ results }: Snapshot): Pick<BaselineSummary, 'route' | 'contents'> {
  const origin = results[0]?.origin;
  return {
    route: routeTo(origin?.kind === 'command' ? origin.members : []),
    contents: results.flatMap((result) => {
      const type = baselineTypes.find((each) => each === describeResult(result).resourceType);
      return type ? [{ type, rowCount: result.rowCount }] : [];
    }),
  };
}

export function summaryOf(baseline: Baseline): BaselineSummary {
  const { results, ...facts } = baseline;
  const members = [...new Set(results.flatMap((result) => attendanceFor(result).answered))].sort();
  return { ...facts, members, ...scopeOf(baseline) };
}

export const sourceOf = ({ name, results }: Snapshot): Source => ({ kind: 'baseline', label: name, results });

/** Why a result cannot stand for all the definitions of its type, if it cannot. */
export function flawIn(result: Result): string | undefined {
  const { unanswered } = attendanceFor(result);
  if (!isWhole(result)) return result.problem?.text ?? 'The reply is incomplete.';
  if (unanswered.length > 0) return `No usable answer from ${unanswered.join(', ')}. ${troubleIn(result.reply)}`.trim();
  const succeeded = result.outcome === 'ok' || result.outcome === 'warning';
  return succeeded ? undefined : troubleIn(result.reply) || 'The query failed.';
}

/** The saved IMSplex that a baseline was taken from. Ids differ between workstations; name and address do not. */
export function homeOf<Known extends PlexIdentity>(plex: PlexIdentity, known: readonly Known[]): Known | undefined {
  const namesakes = known.filter(({ name }) => name === plex.name);
  return namesakes.find(({ id }) => id === plex.id) ?? namesakes.find(({ address }) => address === plex.address);
}

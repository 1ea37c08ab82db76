import { z } from 'zod';
import { verdicts } from '@shared/compare/compare';
import { layouts } from '@shared/compare/comparison-table';
import { columnChoicesSchema, pairsSchema } from '@shared/compare/options';
import { routeSchema } from '@shared/route';

const member = z.string().optional();

/** Where a side comes from, in terms that outlast a restart. */
const sourceRef = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('result'), id: z.string(), member }),
  z.object({ kind: z.literal('baseline'), id: z.string(), member }),
  z.object({
    kind: z.literal('query'),
    plexId: z.string(),
    route: routeSchema,
    commands: z.array(z.string()),
    /** The last answers, in the history. Queries are never sent again by themselves. */
    resultIds: z.array(z.string()).optional(),
    member,
  }),
]);
export type SourceRef = z.infer<typeof sourceRef>;

export const comparisonParams = z.object({
  sources: z.array(sourceRef),
  pairs: z.array(pairsSchema).optional(),
  /** By section. */
  columns: z.record(z.string(), columnChoicesSchema),
  section: z.string().optional(),
  layout: z.enum(layouts),
  verdicts: z.array(z.enum(verdicts)),
  onlyDifferentColumns: z.boolean(),
});
export type ComparisonParams = z.infer<typeof comparisonParams>;

export const notEqual = verdicts.filter((verdict) => verdict !== 'equal');

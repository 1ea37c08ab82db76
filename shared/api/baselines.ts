import { z } from 'zod';
import {
  baselineComment,
  baselineName,
  baselineTypes,
  type Baseline,
  type BaselineSummary,
  type BaselineType,
} from '../baselines/baseline';
import { routeSchema } from '../route';
import { returning } from './call';

const id = z.string().regex(/^[\w-]{1,100}$/);
const described = z.object({ name: baselineName, comment: baselineComment });

export const baselineCalls = {
  /** Newest first. */
  'baselines.list': returning<BaselineSummary[]>()(z.undefined()),
  'baselines.open': returning<Baseline>()(z.object({ id })),
  /** Queries the IMSplex, and saves the answers if every one is whole. */
  'baselines.take': returning<BaselineSummary>()(
    described.extend({
      runId: id,
      plexId: z.string().max(200),
      route: routeSchema,
      types: z.array(z.enum(baselineTypes)).min(1, 'Choose at least one type of resource.'),
    }),
  ),
  'baselines.abandon': returning()(z.object({ runId: id })),
  'baselines.describe': returning()(described.extend({ id })),
  'baselines.remove': returning()(z.object({ id })),
  'baselines.export': returning<Uint8Array>()(z.object({ id })),
  /** A name that is taken gets a number. */
  'baselines.import': returning<BaselineSummary>()(z.object({ bytes: z.instanceof(Uint8Array) })),
};

export interface BaselineEvents {
  'baselines.changed': undefined;
  'baselines.progress': { readonly runId: string; readonly type: BaselineType };
}

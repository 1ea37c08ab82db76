import { z } from 'zod';
import { memberName } from '../route';
import { incidentIds, type IncidentId } from './incidents';
import { plex8Rows } from './size';

const LONGEST_DELAY_SECONDS = 3600;
const LONGEST_STEP_SECONDS = 86_400;

/** Something done to a simulated IMSplex from outside, as no operator command could. */
export const interventionSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('stop-member'), member: memberName }),
  z.object({ kind: z.literal('restart-member'), member: memberName }),
  z.object({
    kind: z.literal('delay-member'),
    member: memberName,
    seconds: z.number().min(0).max(LONGEST_DELAY_SECONDS),
  }),
  z.object({ kind: z.literal('silence-member'), member: memberName, silent: z.boolean() }),
  z.object({ kind: z.literal('cut-replies'), cut: z.boolean() }),
  z.object({ kind: z.literal('pause') }),
  z.object({ kind: z.literal('resume') }),
  z.object({ kind: z.literal('step'), seconds: z.int().min(1).max(LONGEST_STEP_SECONDS) }),
  z.object({ kind: z.literal('load-incident'), incident: z.enum(incidentIds) }),
  z.object({ kind: z.literal('close-incident') }),
  z.object({ kind: z.literal('resize'), rows: z.int().min(plex8Rows.least).max(plex8Rows.most) }),
  z.object({ kind: z.literal('reset') }),
]);
export type Intervention = z.infer<typeof interventionSchema>;

export interface MemberStatus {
  readonly name: string;
  readonly type: string;
  readonly state: 'active' | 'abended' | 'shut-down';
  readonly delaySeconds: number;
  readonly silent: boolean;
  /** Messages on all its queues. */
  readonly queued: number;
}

export interface SimulatorStatus {
  readonly plex: string;
  /** Its IMS systems and IMS Connect. */
  readonly members: readonly MemberStatus[];
  readonly workload: { readonly paused: boolean; readonly seconds: number };
  readonly cutReplies: boolean;
  /** `member` is the IMS that the incident strikes. */
  readonly incident?: { readonly id: IncidentId; readonly member: string; readonly cured: boolean };
  /** Only for an IMSplex whose size can be chosen. It is `fixed` when the environment sets it. */
  readonly size?: { readonly rows: number; readonly fixed: boolean };
}

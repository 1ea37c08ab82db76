import { z } from 'zod';

const names = z.array(z.string().max(200)).max(1000);

/** A member of the first side, and its partner on another. */
export const pairsSchema = z.array(z.tuple([z.string().max(200), z.string().max(200)])).max(1000);
export type Pairs = z.infer<typeof pairsSchema>;

/** Columns are named by id. */
export const columnChoicesSchema = z.object({
  /** Absent: the resource and the member. */
  keys: names.optional(),
  /** Left out, beyond those that are by default. */
  ignore: names.optional(),
  /** Compared, although left out by default. */
  include: names.optional(),
});
export type ColumnChoices = z.infer<typeof columnChoicesSchema>;

export interface CompareOptions extends ColumnChoices {
  /** By side; the first side has none. */
  readonly pairs?: readonly Pairs[];
  /** `definitions` also leaves out how a resource came to be defined, and statuses that come and go with its use. */
  readonly focus?: 'everything' | 'definitions';
}

export const MOST_SIDES = 8;

export const sideLetter = (side: number): string => String.fromCharCode('A'.charCodeAt(0) + side);

/** The sides or the options admit no comparison. The message is for the user. */
export class CannotCompare extends Error {}

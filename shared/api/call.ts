import type { z } from 'zod';

/** One call from a window to its back end: the schema that guards its input, and the type of its answer. */
export interface Call<Schema extends z.ZodType, Output> {
  readonly input: Schema;
  /** Never set: it only carries the type. */
  readonly output?: Output;
}

export function returning<Output = undefined>() {
  return <Schema extends z.ZodType>(input: Schema): Call<Schema, Output> => ({ input });
}

type CallSet = Record<string, Call<z.ZodType, unknown>>;

export type OutputOf<C> = C extends Call<z.ZodType, infer Output> ? Output : never;

type Answer<Output> = [Output] extends [undefined] ? unknown : Output | Promise<Output>;

/** The back end's side of a set of calls. */
export type Handlers<Calls extends CallSet> = {
  [Name in keyof Calls]: (input: z.output<Calls[Name]['input']>) => Answer<OutputOf<Calls[Name]>>;
};

import { z } from 'zod';
import { outcomes } from '../om/reply';
import { environments } from '../plex';
import { routeSchema } from '../route';
import type { Result, ResultSummary } from './result';
import type { Codes, Table } from './table';

const text = z.string();

// Checked in place: a schema per element would copy every dictionary.
const values = z.custom<readonly string[]>(
  (list) => Array.isArray(list) && list[0] === '' && list.every((value) => typeof value === 'string'),
);
const codes = z.custom<Codes>(
  (list) => list instanceof Uint8Array || list instanceof Uint16Array || list instanceof Uint32Array,
);

function codesFit(table: Table): boolean {
  return table.columns.every((column) => {
    const limit = column.values.length;
    for (let row = 0; row < table.rowCount; row++) if ((column.codes[row] ?? limit) >= limit) return false;
    return true;
  });
}

const table = z
  .object({
    rowCount: z.int().min(0),
    columns: z.array(
      z.object({
        id: text,
        label: text,
        scope: z.enum(['local', 'global']),
        type: z.enum(['text', 'number']),
        sortPriority: z.number(),
        sortDirection: z.enum(['ascending', 'descending']),
        pinned: z.boolean(),
        hideWhenBlank: z.boolean(),
        values,
        codes,
      }),
    ),
  })
  .refine(codesFit, 'A column refers to a value that it does not hold.');

const reply = z.object({
  whole: z.boolean(),
  omName: text,
  hostStart: text,
  hostStop: text,
  rc: text,
  rsn: text,
  reasonId: text,
  reasonText: text,
  master: text,
  userId: text,
  verb: text,
  keyword: text,
  input: text,
  errors: z.array(z.object({ member: text, rc: text, rsn: text, text })),
  refusal: z.object({ exitRc: text, exitData: text, safRc: text, racfRc: text, racfRsn: text }).optional(),
  messages: z.array(z.object({ member: text, lines: z.array(text) })),
  table,
});

export const plexIdentitySchema = z.object({
  id: text,
  name: text,
  environment: z.enum(environments),
  address: text,
  simulated: z.boolean(),
});

export const resultSummarySchema = z.object({
  id: text,
  origin: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('command'), plex: plexIdentitySchema, route: routeSchema, members: z.array(text) }),
    z.object({ kind: z.literal('file'), fileName: text }),
  ]),
  command: text,
  outcome: z.enum(outcomes),
  startedAt: z.number(),
  finishedAt: z.number(),
  rowCount: z.number(),
  lineCount: z.number(),
  problem: z.object({ stage: z.enum(['not-sent', 'no-reply', 'cut-short']), text }).optional(),
}) satisfies z.ZodType<ResultSummary>;

export const resultSchema: z.ZodType<Result> = resultSummarySchema.extend({ reply });

import { z } from 'zod';
import { outcomes } from '../om/reply';
import { FileError } from './file-error';
import { judged, replyFrom, tableOf, type FileResponse } from './response';

const text = z
  .string()
  .nullish()
  .transform((value) => value ?? '');
const isCell = (value: unknown) => value === null || typeof value === 'string' || typeof value === 'number';

// Checked in place: a schema for records would copy every row, and drop a column called `__proto__`.
const row = z.custom<Readonly<Record<string, string | number | null>>>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value) && Object.values(value).every(isCell),
  'expected an object of texts',
);

const resultLine = z.object({
  command: text,
  master: text,
  outcome: z.enum(outcomes).optional(),
  rc: text,
  rsn: text,
  columns: z.array(z.object({ id: z.string().min(1), label: z.string() })),
  rows: z.array(row),
  filteredFrom: z.number().optional(),
  whole: z.boolean().default(true),
  errors: z.array(z.object({ member: text, rc: text, rsn: text, text })).default([]),
  messages: z.array(z.object({ member: text, lines: z.array(z.string()) })).default([]),
});

/** The top-level values of the text, whether one to a line or laid out over many. */
function* valuesIn(source: string): Generator<{ readonly line: number; readonly json: string }> {
  let line = 1;
  let first = { line, at: 0 };
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < source.length; at++) {
    const character = source.charAt(at);
    if (character === '\n') line++;
    else if (quoted) {
      if (character === '\\') at++;
      else if (character === '"') quoted = false;
    } else if (character === '{' || character === '[') {
      if (depth++ === 0) first = { line, at };
    } else if (depth === 0) {
      if (character.trim() !== '') throw new FileError('this is not JSON. Remove it.', line);
    } else if (character === '"') quoted = true;
    else if ((character === '}' || character === ']') && --depth === 0) {
      yield { line: first.line, json: source.slice(first.at, at + 1) };
    }
  }
  if (depth > 0)
    throw new FileError('the JSON that begins here never ends; the file may have been cut short.', first.line);
}

function responseOf(value: unknown, line: number): FileResponse {
  const parsed = resultLine.safeParse(value);
  if (!parsed.success) {
    const { path = [], message = '' } = parsed.error.issues[0] ?? {};
    throw new FileError(
      `this JSON is no Plexdesk result (${[path.join('.'), message].filter(Boolean).join(': ')}).`,
      line,
    );
  }
  const { command, outcome, columns, rows, filteredFrom, ...rest } = parsed.data;
  const ids = new Set(columns.map(({ id }) => id));
  const headings = [...columns];
  for (const values of rows) {
    for (const id of Object.keys(values)) if (ids.size < ids.add(id).size) headings.push({ id, label: id });
  }
  const table = tableOf(headings, command, rows.length, (index, column) => {
    const [values = {}, id = ''] = [rows[index], headings[column]?.id];
    return Object.hasOwn(values, id) ? String(values[id] ?? '') : '';
  });
  // An export of a filtered view lacks rows, so a row's absence proves nothing.
  const whole = rest.whole && outcome !== 'incomplete' && outcome !== 'unknown' && filteredFrom === undefined;
  const reply = replyFrom({ ...rest, input: command, table, whole });
  // The recorded outcome stands: a view may have filtered out the rows that failed.
  return { ...(outcome ? { reply, outcome } : judged(reply)), filteredFrom };
}

/** A JSON export, or the lines that `plexdesk run --format json` prints; none if the text is not JSON. */
export function readJsonFile(source: string): FileResponse[] {
  if (!/^\s*(\[\s*)?\{/.test(source)) return [];
  return [...valuesIn(source)].flatMap(({ line, json }) => {
    let value: unknown;
    try {
      value = JSON.parse(json);
    } catch {
      throw new FileError('the JSON that begins here is not valid.', line);
    }
    return (Array.isArray(value) ? value : [value]).map((item) => responseOf(item, line));
  });
}

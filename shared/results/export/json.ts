import { differingCells, missingResources } from '../differences';
import type { Presentation } from '../presentation';
import type { Result } from '../result';
import { cellWriter, inChunks, type Chunk } from './chunks';

/** JSON.stringify leaves DEL and the C1 controls as they are, and a terminal would obey them. */
function json(value: unknown): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[\u007f-\u009f\u2028\u2029]/g, escape);
}

function factsOf({ command, origin, outcome, reply, problem }: Result) {
  const sent = origin.kind === 'command' ? origin : undefined;
  const { master, rc, rsn } = reply;
  const marks = { problem, simulated: sent?.plex.simulated || undefined, whole: reply.whole && undefined };
  return { command, plex: sent?.plex.name ?? '', route: sent?.members ?? [], master, outcome, rc, rsn, ...marks };
}

/** One line, as `plexdesk run --format json` prints it. Without a result, just the columns and rows. */
export function* jsonChunks(shown: Presentation, result?: Result): Generator<Chunk> {
  const { table, rows, differences } = shown;
  const columns = shown.columns.map(({ id, label }) => ({ id, label }));
  // Tells a reader that a row's absence proves nothing.
  const filteredFrom = rows.length < table.rowCount ? table.rowCount : undefined;
  const writers = shown.columns.map((column) => {
    const name = json(column.id);
    return cellWriter(shown, column, (value) => `${name}:${json(value)}`);
  });
  yield* inChunks(
    `${json({ ...(result && factsOf(result)), filteredFrom, columns }).slice(0, -1)},"rows":[`,
    rows,
    (row, index) => `${index > 0 ? ',' : ''}{${writers.map((write) => write(row)).join(',')}}`,
    ']',
  );
  if (result) {
    yield* list('errors', result.reply.errors);
    yield* list('messages', result.reply.messages);
  }
  if (differences) {
    yield* list('differences', differingCells(table, differences, rows));
    yield* list('missing', missingResources(table, differences, rows));
  }
  yield { data: '}\n', progress: 1 };
}

const CHUNK_LENGTH = 100_000;

function* list(name: string, items: Iterable<unknown>): Generator<Chunk> {
  let data = `,"${name}":[`;
  let separator = '';
  for (const item of items) {
    data += separator + json(item);
    separator = ',';
    if (data.length < CHUNK_LENGTH) continue;
    yield { data, progress: 1 };
    data = '';
  }
  yield { data: `${data}]`, progress: 1 };
}

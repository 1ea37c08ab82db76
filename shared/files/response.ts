import { resourceOfCommand, resources } from '../commands/catalogue';
import type { ColumnSpec } from '../commands/catalogue/types';
import { outcomeOf, outcomeOfContent } from '../om/outcome';
import { noReply, type Outcome, type Reply } from '../om/reply';
import { parseCommand } from '../commands/parse';
import { replyLimits } from '../om/limits';
import { buildColumn, columnHeader, type Table } from '../results/table';
import { FileError } from './file-error';

/** One command's answer, as found in a file. */
export interface FileResponse {
  readonly reply: Reply;
  readonly outcome: Outcome;
  /** The document in UTF-8, where the file is XML. */
  readonly xml?: Uint8Array;
  /** How many rows the reply had, where the file is an export of a view that hid some. */
  readonly filteredFrom?: number;
}

/** Fills in the verb and keyword, which only XML states apart from the command. */
export function replyFrom(parts: Partial<Reply>): Reply {
  const parsed = parseCommand(parts.input ?? '');
  const verb = parsed.kind === 'type-2' ? parsed.command.verb : parsed.kind === 'type-1' ? parsed.verb : '';
  const keyword = parsed.kind === 'type-2' ? parsed.command.resource : parsed.kind === 'type-1' ? parsed.keyword : '';
  return { ...noReply, whole: true, verb, keyword, ...parts };
}

/** For kinds of file that normally hold no return code. Lacking one then says nothing about the command. */
export function judged(reply: Reply): FileResponse {
  const hasContent = reply.table.rowCount + reply.messages.length + reply.errors.length > 0;
  const byContent = reply.rc === '' && reply.whole && hasContent;
  return { reply, outcome: byContent ? outcomeOfContent(reply) : outcomeOf(reply) };
}

/** People retype `MbrName` as `MBRNAME` or `Mbr Name`. */
const folded = (heading: string) => heading.toUpperCase().replace(/[ _]/g, '');

function specNamed(columns: readonly ColumnSpec[], heading: string, by: 'id' | 'label'): ColumnSpec | undefined {
  const upper = folded(heading);
  return columns.find((spec) => spec[by] === heading) ?? columns.find((spec) => folded(spec[by]) === upper);
}

let knownHeadings: ReadonlySet<string> | undefined;

export function isKnownHeading(heading: string): boolean {
  knownHeadings ??= new Set(resources.flatMap(({ columns }) => columns.map(({ label }) => folded(label))));
  return knownHeadings.has(folded(heading));
}

const shapes = new Map([
  ['MBRNAME', /^[A-Z0-9#$@]{1,8}$/],
  ['CC', /^[0-9A-F]{0,8}$/],
]);

/** Every row has a member and a completion code, and their fixed shapes show up a value that slipped. */
export function canHold(label: string, value: string): boolean {
  return shapes.get(folded(label))?.test(value) ?? true;
}

/** A heading as a file gives it. Listings have only the long label. */
export interface Heading {
  readonly id?: string;
  readonly label: string;
}

/** The catalogue's columns for these headings: those of the command's resource, or else of the closest one. */
function specsFor(headings: readonly Heading[], command: string): readonly (ColumnSpec | undefined)[] {
  const named = resourceOfCommand(command);
  const matches = (named ? [named] : resources).map(({ columns }) =>
    headings.map(({ id, label }) =>
      id === undefined
        ? (specNamed(columns, label, 'label') ?? specNamed(columns, label, 'id'))
        : specNamed(columns, id, 'id'),
    ),
  );
  const score = (specs: readonly (ColumnSpec | undefined)[]) =>
    specs.filter(Boolean).length + (specs[0]?.role === 'key' ? 0.5 : 0);
  return matches.reduce((best, specs) => (score(specs) > score(best) ? specs : best));
}

/** Gives columns the ids and types that they have in a live reply, so that views and comparisons carry over. */
export function tableOf(
  headings: readonly Heading[],
  command: string,
  rowCount: number,
  valueAt: (row: number, column: number) => string,
): Table {
  if (headings.length > replyLimits.columns)
    throw new FileError(`It has more than ${replyLimits.columns} columns, the limit.`);
  const specs = specsFor(headings, command);
  const taken = new Set<string>();
  const columns = headings.map((heading, index) => {
    const spec = specs[index];
    const wanted = heading.id ?? spec?.id ?? heading.label;
    let id = wanted;
    for (let suffix = 2; taken.has(id); suffix++) id = `${wanted}_${suffix}`;
    taken.add(id);
    const header = columnHeader(id, {
      label: heading.label,
      scope: spec?.scope ?? 'local',
      pinned: spec?.role === 'key' || spec?.role === 'member',
    });
    const column = buildColumn(header, rowCount, (row) => valueAt(row, index));
    const digitsOnly = column.values.length > 1 && column.values.every((value) => /^\d*$/.test(value));
    const numeric = id !== 'CC' && (spec ? spec.type === 'number' : digitsOnly);
    return numeric ? { ...column, type: 'number' as const } : column;
  });
  return { rowCount, columns };
}

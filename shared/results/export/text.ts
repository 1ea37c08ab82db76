import type { MemberMessages } from '../../om/reply';
import { distinctLabel } from '../described-table';
import { absenceText, missingFor } from '../differences';
import { allExpanded, linesOf } from '../groups';
import { groupHeading, type Presentation } from '../presentation';
import { cellWriter, inChunks, type Chunk } from './chunks';
import { widthInCharacters, isNumeric } from './report';

/** One stray long value must not pad every line. */
const WIDEST_PADDING = 80;

/** Aligned columns for a terminal. An asterisk follows each cell that differs between members. */
export function textChunks(shown: Presentation): Generator<Chunk> {
  const { table, differences } = shown;
  const columns = shown.columns.map((column) => {
    const label = distinctLabel(table, column);
    const width = Math.min(Math.max(widthInCharacters(column), label.length), WIDEST_PADDING);
    const pad = (text: string) => (isNumeric(shown, column) ? text.padStart(width) : text.padEnd(width));
    const marks = differences?.cells.get(column.id);
    return { heading: pad(label), width, marks, write: cellWriter(shown, column, pad) };
  });
  const rowLine = (row: number) => {
    const cells = columns.map(({ write, marks }) => write(row) + (marks?.[row] ? '*' : ' '));
    const members = differences ? missingFor(differences, row) : [];
    return [...cells, differences && members.length > 0 ? `(${absenceText(differences, members)})` : ''].join(' ');
  };
  const groupLine = (group: number) => {
    const { level, title, summary } = groupHeading(shown, group);
    return `${'#'.repeat(level + 1)} ${title} · ${summary}`;
  };
  const finish = (line: string) => `${line.replace(/[\t\r\n]/g, ' ').trimEnd()}\n`;
  const head = [columns.map(({ heading }) => heading), columns.map(({ width }) => '-'.repeat(width))];
  return inChunks(
    columns.length === 0 ? '' : head.map((cells) => finish(cells.join('  '))).join(''),
    linesOf(shown.groups, allExpanded),
    (line) => finish(line < 0 ? groupLine(~line) : rowLine(line)),
  );
}

/** Type-1 output, member by member, with its layout kept. */
export function messagesText(messages: readonly MemberMessages[]): string {
  return messages
    .map(({ member, lines }) => `${[...(member ? [`${member}:`] : []), ...lines].join('\n')}\n`)
    .join('\n');
}

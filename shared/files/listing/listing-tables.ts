import type { Table } from '../../results/table';
import { excerpt, FileError } from '../file-error';
import { isKnownHeading, tableOf } from '../response';
import { cutRow, wordsOf, type Word } from './cut-row';
import type { PrintLine } from './print-lines';

/** The rows under one heading, which may recur on every page. */
interface Panel {
  readonly labels: readonly string[];
  readonly rows: (readonly string[])[];
}

const LABELS = /^\s*([A-Za-z][\w#/-]*( +|$))+$/;

export function isHeadingLine(text: string): boolean {
  return /(^|\s)MbrName(\s|$)/i.test(text) && LABELS.test(text) && wordsOf(text).length > 1;
}

/** The further heading lines of a listing that wraps long rows. */
const continuesHeading = (text: string) =>
  LABELS.test(text) && /[a-z]/.test(text) && wordsOf(text).some((word) => isKnownHeading(word.text));

function doubtful({ number, text }: PrintLine, doubt: string): FileError {
  return new FileError(`${doubt}. Line it up under the headings, or remove it. It reads: ${excerpt(text)}`, number);
}

/** A row takes as many lines as its heading. Of two lines, the second may be blank and so be missing. */
function readRows(lines: readonly PrintLine[], heading: readonly (readonly Word[])[], panel: Panel): void {
  const [first = [], ...further] = heading;
  let index = 0;
  for (let line = lines[index]; line; line = lines[index]) {
    index++;
    const cut = cutRow(line.text, first);
    if ('doubt' in cut) {
      const alignedWords = wordsOf(line.text).filter((word) => first.some(({ start }) => start === word.start));
      if (line.atPageTop && alignedWords.length < 2 && /[a-z]|\d[:/.]\d/.test(line.text)) continue;
      throw doubtful(line, cut.doubt);
    }
    const row = [...cut.cells];
    for (const labels of further) {
      const more = lines[index];
      if (more && 'doubt' in cutRow(more.text, first)) {
        const rest = cutRow(more.text, labels);
        if ('doubt' in rest) throw doubtful(more, rest.doubt);
        row.push(...rest.cells);
        index++;
      } else if (further.length > 1) throw doubtful(line, 'this wrapped row has fewer lines than its heading');
    }
    panel.rows.push(row);
  }
}

function panelsOf(lines: readonly PrintLine[]): Panel[] {
  const panels = new Map<string, Panel>();
  const starts = lines.flatMap(({ text }, index) => (isHeadingLine(text) ? [index] : []));
  starts.forEach((start, turn) => {
    const block = lines.slice(start, starts[turn + 1]);
    let height = 1;
    while (continuesHeading(block[height]?.text ?? '')) height++;
    const heading = block.slice(0, height).map(({ text }) => wordsOf(text));
    const labels = heading.flat().map(({ text }) => text);
    const panel = panels.get(labels.join(' ')) ?? { labels, rows: [] };
    panels.set(labels.join(' '), panel);
    readRows(block.slice(height), heading, panel);
  });
  return [...panels.values()];
}

/** Puts a panel beside another, if it repeats that one's leading columns row for row. */
function beside(left: Panel, right: Panel): Panel | undefined {
  const shared = right.labels.findIndex((label, index) => label !== left.labels[index]);
  const sameRows =
    left.rows.length === right.rows.length &&
    right.rows.every((row, index) => row.slice(0, shared).every((value, at) => value === left.rows[index]?.[at]));
  if (shared < 1 || !sameRows) return undefined;
  return {
    labels: [...left.labels, ...right.labels.slice(shared)],
    rows: left.rows.map((row, index) => [
      ...left.labels.map((_, at) => row[at] ?? ''),
      ...(right.rows[index]?.slice(shared) ?? []),
    ]),
  };
}

/** The tables in these lines. Under one command, groups of columns that were printed in turn become one table. */
export function tablesOf(lines: readonly PrintLine[], command: string): Table[] {
  const merged: Panel[] = [];
  for (const panel of panelsOf(lines)) {
    const last = merged.at(-1);
    const wider = last && command !== '' ? beside(last, panel) : undefined;
    if (wider) merged[merged.length - 1] = wider;
    else merged.push(panel);
  }
  return merged.map(({ labels, rows }) => {
    const headings = labels.map((label) => ({ label }));
    return tableOf(headings, command, rows.length, (row, column) => rows[row]?.[column] ?? '');
  });
}

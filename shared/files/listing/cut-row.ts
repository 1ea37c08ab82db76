import { excerpt } from '../file-error';
import { canHold } from '../response';

export interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export function wordsOf(line: string): Word[] {
  return Array.from(line.matchAll(/\S+/g), ({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}

export type Cut = { readonly cells: readonly string[] } | { readonly doubt: string };

/** Text starts under the start of its label, and a number ends under the end. A short value may be centred. */
function labelOver(word: Word, labels: readonly Word[]): number {
  const left = labels.findIndex(({ start }) => start === word.start);
  const right = /^[\dA-F.,]+$/.test(word.text) ? labels.findIndex(({ end }) => end === word.end) : -1;
  if (left >= 0 && right >= 0 && left !== right) return -1;
  if (left >= 0 || right >= 0) return Math.max(left, right);
  // A member name out of line gives away a row that has slipped as a whole.
  return labels.findIndex(({ text, start, end }) => word.start >= start && word.end <= end && text !== 'MbrName');
}

/** Cuts by position, since cells may be blank or hold blanks. A value that could belong to two columns is a doubt. */
export function cutRow(line: string, labels: readonly Word[]): Cut {
  const cells = labels.map(() => '');
  let column = -1;
  let cellStart = 0;
  let previousEnd = 0;

  for (const word of wordsOf(line)) {
    const over = labelOver(word, labels);
    const next = labels[column + 1];
    const adjoins = column >= 0 && word.start === previousEnd + 1;
    const label = labels[over];
    // One blank after a text, and aligned with nothing, may well be that text running on.
    const mayRunOn = adjoins && label && word.start !== label.start && word.end !== label.end;
    if (over > column && !mayRunOn) {
      column = over;
      cellStart = word.start;
    } else if (cellStart !== labels[column]?.start || (next && !(adjoins && word.end < next.start))) {
      return { doubt: `it is not clear which column "${excerpt(word.text)}" belongs to` };
    }
    cells[column] = line.slice(cellStart, word.end);
    previousEnd = word.end;
  }

  for (const [index, { text }] of labels.entries()) {
    const value = cells[index] ?? '';
    if (!canHold(text, value)) return { doubt: `"${excerpt(value)}" cannot be a value of ${text}` };
  }
  return { cells };
}

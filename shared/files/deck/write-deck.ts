import { excerpt } from '../file-error';
import type { RoutedCommand } from './deck';

const LAST_COLUMN = 72;
const INDENT = '    ';
/** As many names of 8 characters as fit in one record. */
const MEMBERS_PER_COMMENT = 6;

/** How much of the text goes before a continuation mark: up to a blank or comma, where added blanks do no harm. */
function breakAt(text: string, room: number): number {
  for (let at = room; at > 0; at--) if (/[ ,]/.test(text.charAt(at - 1)) && text[at] !== ' ') return at;
  return room;
}

/** The records of one command. They start after column 1, where `/*` and `//` would end the data of a job. */
export function commandRecords(command: string): string[] {
  let rest = command.replace(/\s/g, ' ').trim();
  if (/^[*#]|\/\*|[+-]$|^$/.test(rest)) {
    throw new Error(
      `A deck cannot hold this command, since part of it would read as a comment or a continuation: ${excerpt(rest)}`,
    );
  }
  const records: string[] = [];
  let indent = ' ';
  while (indent.length + rest.length > LAST_COLUMN) {
    const at = breakAt(rest, LAST_COLUMN - indent.length - 1);
    const keepBlanks = rest[at] === ' ';
    records.push(indent + rest.slice(0, at) + (keepBlanks ? '-' : '+'));
    rest = rest.slice(at);
    indent = keepBlanks ? '' : INDENT;
  }
  return [...records, indent + rest];
}

function routeComments(members: readonly string[]): string[] {
  if (members.length === 0) return ['/* ROUTE(*) */'];
  return Array.from({ length: Math.ceil(members.length / MEMBERS_PER_COMMENT) }, (_, index) => {
    const names = members.slice(index * MEMBERS_PER_COMMENT, (index + 1) * MEMBERS_PER_COMMENT);
    return `/* ROUTE(${names.join(',')}) */`;
  });
}

function routedRecords({ text, members }: RoutedCommand): string[] {
  const records = commandRecords(text);
  for (const comment of members ? routeComments(members) : []) {
    const last = records.pop() ?? '';
    if (`${last} ${comment} +`.length <= LAST_COLUMN) records.push(`${last} ${comment}`);
    else if (last.length < LAST_COLUMN) records.push(`${last} `.slice(0, LAST_COLUMN - 1) + '+', INDENT + comment);
    else records.push(`${last.slice(0, -1)}+`, `${INDENT}${last.slice(-1)} +`, INDENT + comment);
  }
  return records;
}

function commentRecords(comment: string): string[] {
  return comment.split(/\r\n?|\n/).flatMap((line) => {
    const pieces = line.replace(/\s/g, ' ').match(/.{1,70}(?= |$)|.{70}/g) ?? [''];
    return pieces.map((piece) => `* ${piece.trim()}`.trimEnd());
  });
}

type DeckEntry = RoutedCommand | { readonly comment: string };

/** A deck of at most 72 columns that `readDeck` reads back to the same commands and routes. */
export function writeDeck(entries: readonly DeckEntry[]): string {
  const records = entries.flatMap((entry) =>
    'comment' in entry ? commentRecords(entry.comment) : routedRecords(entry),
  );
  return records.map((record) => `${record}\n`).join('');
}

import { formatCommand, valuesOf } from '../commands/command';
import { parseCommand } from '../commands/parse';
import { hasWildcard, matchesPattern } from '../commands/wildcards';
import type { Result } from '../results/result';
import { coverageOf } from '../results/study';

/** Which rows a command asked for. */
export interface Request {
  readonly command: string;
  /** Absent unless the command is known to be a type-2 query. */
  readonly names?: readonly string[];
  /** What else picks the rows, in one spelling. */
  readonly filter: string;
  /** Whether a resource that it names and does not list is thereby known not to exist. */
  readonly exhaustive: boolean;
}

const NARROWING_SHOW = ['GLOBAL', 'WORK', 'EXPORTNEEDED', 'IMSID'];

export function requestOf(result: Result): Request {
  const command = result.command || result.reply.input;
  const parsed = parseCommand(command);
  if (parsed.kind !== 'type-2' || parsed.command.verb !== 'QRY') {
    return { command, filter: command.toUpperCase(), exhaustive: false };
  }
  const names = valuesOf(parsed.command, 'NAME');
  const keywords = parsed.command.keywords
    .filter(({ name }) => name !== 'NAME')
    .map((keyword) => ({
      ...keyword,
      values: keyword.values.filter((value) => keyword.name !== 'SHOW' || NARROWING_SHOW.includes(value)).sort(),
    }))
    .filter(({ name, values }) => name !== 'SHOW' || values.length > 0)
    .sort((left, right) => left.name.localeCompare(right.name));
  return {
    command: formatCommand(parsed.command),
    names: names.length === 0 || names.includes('*') ? ['*'] : [...new Set(names)].sort(),
    filter: formatCommand({ verb: '', resource: '', keywords }).trim(),
    exhaustive: keywords.length === 0 && coverageOf(result).absence === 'missing',
  };
}

export const sameNames = (left: Request, right: Request): boolean => left.names?.join() === right.names?.join();

export const sameRows = (left: Request, right: Request): boolean =>
  sameNames(left, right) && left.filter === right.filter;

export function nameTest({ names = ['*'] }: Request): (name: string) => boolean {
  const plain = new Set(names);
  const patterns = names.filter(hasWildcard);
  return (name) => plain.has(name) || patterns.some((pattern) => matchesPattern(pattern, name));
}

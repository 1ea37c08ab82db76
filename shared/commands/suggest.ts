import { distance } from 'fastest-levenshtein';
import { problem, type CommandProblem, type ProblemKind } from './problem';
import type { Word } from './syntax';

const LONGEST_LIST = 12;
const LONGEST_QUOTE = 24;

export function listed(items: readonly string[], conjunction = 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}

/** A typed word, cut to a length that suits a message. */
export function quoted(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

const sortedLetters = (word: string) => word.split('').sort().join('');

function typingDistance(word: string, candidate: string): number {
  const edits = distance(word, candidate);
  if (edits === 2 && sortedLetters(word) === sortedLetters(candidate)) return 0.5;
  const shortened =
    Math.min(word.length, candidate.length) >= 3 && (word.startsWith(candidate) || candidate.startsWith(word));
  return shortened ? Math.min(edits, 1.5) : edits;
}

function closest(word: string, candidates: readonly string[]): string | undefined {
  if (word.length < 2 || word.length > LONGEST_QUOTE) return undefined;
  const limit = word.length > 4 ? 2 : 1.5;
  const ranked = candidates.map((candidate) => ({ candidate, cost: typingDistance(word, candidate) }));
  return ranked.filter(({ cost }) => cost <= limit).sort((a, b) => a.cost - b.cost)[0]?.candidate;
}

/** A word that is none of `candidates`; `what` completes "X is not …". */
export function unknownWord(
  kind: ProblemKind,
  word: Word,
  what: string,
  candidates: readonly string[],
): CommandProblem {
  const message = `${quoted(word.text)} is not ${what}.`;
  const replacement = closest(word.text, candidates);
  if (replacement)
    return { ...problem(kind, word, message, `${word.text}: did you mean ${replacement}?`), replacement };
  if (candidates.length === 0) return problem(kind, word, message, 'Remove it.');
  const remedy =
    candidates.length > LONGEST_LIST
      ? `Use one such as ${listed(candidates.slice(0, LONGEST_LIST))}.`
      : `Use ${listed(candidates)}.`;
  return problem(kind, word, message, remedy);
}

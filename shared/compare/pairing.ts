import { distance } from 'fastest-levenshtein';
import type { Pairs } from './options';

const numberIn = (name: string) => name.replace(/\D/g, '');

/** Pairs off the members that only one side has, the most alike names first: IMS2 with TST2, SYS3 with TSY3. */
export function suggestPairs(first: readonly string[], other: readonly string[]): Pairs {
  const lefts = new Set(first.filter((name) => !other.includes(name)));
  const rights = new Set(other.filter((name) => !first.includes(name)));
  const candidates = [...lefts].flatMap((left) =>
    [...rights].map((right) => ({
      left,
      right,
      cost: distance(left, right) + (numberIn(left) === numberIn(right) ? 0 : 2),
    })),
  );
  const pairs: Pairs = [];
  for (const { left, right } of candidates.sort((a, b) => a.cost - b.cost)) {
    if (!lefts.has(left) || !rights.has(right)) continue;
    lefts.delete(left);
    rights.delete(right);
    pairs.push([left, right]);
  }
  return pairs.sort(([a], [b]) => a.localeCompare(b));
}

/** A member that stands in two pairs, if there is one. */
export function pairedTwice(pairs: Pairs): string | undefined {
  const repeated = (names: string[]) => names.find((name, at) => names.indexOf(name) !== at);
  return repeated(pairs.map(([first]) => first)) ?? repeated(pairs.map(([, own]) => own));
}

export const pairsText = (pairs: Pairs): string => pairs.map((pair) => pair.join(' ↔ ')).join(', ');

export interface Ranks {
  /** By dictionary code. Equal values share a rank, and the blank has rank 0. */
  readonly of: Uint32Array;
  readonly count: number;
}

/** Enough for a time stamp. */
const LEADING_CHARACTERS = 24;

/**
 * Ranks texts as `<` orders them. Comparing 200,000 time stamps pair by pair is slow, so each text's leading
 * characters become a number, the numbers are sorted natively, and only texts with the same number are compared.
 */
export function rankTexts(texts: readonly string[]): Ranks {
  const { length } = texts;
  const keys = sortKeys(texts).sort();
  const of = new Uint32Array(length);
  let rank = -1;
  for (let at = 0, end = 1; at < length; at = end++) {
    const code = (keys[at] ?? 0) % length;
    const nextNumber = (keys[at] ?? 0) - code + length;
    while (end < length && (keys[end] ?? 0) < nextNumber) end++;
    if (end - at === 1) of[code] = ++rank;
    else
      rank = rankByComparing(
        texts,
        Array.from(keys.subarray(at, end), (key) => key % length),
        of,
        rank,
      );
  }
  return { of, count: rank + 1 };
}

/** Returns the last rank given. */
function rankByComparing(texts: readonly string[], codes: number[], of: Uint32Array, after: number): number {
  const textOf = (code: number) => texts[code] ?? '';
  codes.sort((left, right) => (textOf(left) < textOf(right) ? -1 : Number(textOf(left) !== textOf(right))));
  let rank = after;
  let previous: string | undefined;
  for (const code of codes) {
    if (textOf(code) !== previous) rank++;
    of[code] = rank;
    previous = textOf(code);
  }
  return rank;
}

/** For each text: its number, times the count of texts, plus its code. */
function sortKeys(texts: readonly string[]): Float64Array {
  const { lowest, highest, shortest } = characterRanges(texts);
  // Each position is a digit whose base is the range of characters there, with one more for "ended before".
  const digits: { readonly position: number; readonly zero: number; readonly base: number }[] = [];
  let room = Number.MAX_SAFE_INTEGER / texts.length / 2;
  for (let position = 0; position < LEADING_CHARACTERS; position++) {
    const zero = (lowest[position] ?? 0) - Number(position >= shortest);
    const base = (highest[position] ?? 0) - zero + 1;
    if (base > room) break;
    if (base <= 1) continue;
    room /= base;
    digits.push({ position, zero, base });
  }
  const keys = new Float64Array(texts.length);
  for (let code = 0; code < texts.length; code++) {
    const text = texts[code] ?? '';
    // Starting from 1 leaves 0 to the blank, which every column has and which would widen every base.
    let number = Number(text !== '');
    for (let at = 0; at < digits.length; at++) {
      const digit = digits[at];
      if (digit)
        number =
          number * digit.base + (digit.position < text.length ? text.charCodeAt(digit.position) - digit.zero : 0);
    }
    keys[code] = number * texts.length + code;
  }
  return keys;
}

function characterRanges(texts: readonly string[]) {
  const lowest = new Int32Array(LEADING_CHARACTERS).fill(0xffff);
  const highest = new Int32Array(LEADING_CHARACTERS);
  let shortest = LEADING_CHARACTERS;
  for (let code = 0; code < texts.length; code++) {
    const text = texts[code] ?? '';
    const length = Math.min(text.length, LEADING_CHARACTERS);
    if (length > 0 && length < shortest) shortest = length;
    for (let position = 0; position < length; position++) {
      const character = text.charCodeAt(position);
      if (character < (lowest[position] ?? 0)) lowest[position] = character;
      if (character > (highest[position] ?? 0)) highest[position] = character;
    }
  }
  return { lowest, highest, shortest };
}

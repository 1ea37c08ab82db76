export interface Ranks {
  /** By dictionary code. Equal values share a rank, and the blank has rank 0. */
  readonly of: Uint32Array;
  readonly count: number;
}

/** Texts end to end, with one place between each two. Text `c` begins at `starts[c]`. */
interface Letters {
  readonly units: Uint8Array | Uint16Array;
  readonly starts: Uint32Array;
  readonly count: number;
}

/** Enough for a time stamp. */
const LEADING_CHARACTERS = 24;

const lengthOf = (starts: Uint32Array, code: number) => (starts[code + 1] ?? 0) - (starts[code] ?? 0) - 1;

/** Ranks texts as `<` orders them. */
export function rankTexts(texts: readonly string[]): Ranks {
  const starts = new Uint32Array(texts.length + 1);
  texts.forEach((text, code) => (starts[code + 1] = (starts[code] ?? 0) + text.length + 1));
  const units = new Uint16Array(starts[texts.length] ?? 0);
  texts.forEach((text, code) => {
    const start = starts[code] ?? 0;
    for (let at = 0; at < text.length; at++) units[start + at] = text.charCodeAt(at);
  });
  return rankLetters({ units, starts, count: texts.length });
}

/** The same for `count` texts with a NUL between each two, of which no strings need be made. */
export function rankAscii(units: Uint8Array, count: number): Ranks {
  const starts = new Uint32Array(count + 1);
  for (let at = 0, code = 1; at < units.length; at++) if (units[at] === 0) starts[code++] = at + 1;
  starts[count] = units.length + 1;
  return rankLetters({ units, starts, count });
}

/**
 * Comparing 200,000 time stamps pair by pair is slow, so each text's leading characters become a number, the numbers
 * are sorted natively, and only texts with the same number are compared.
 */
function rankLetters(letters: Letters): Ranks {
  const { count } = letters;
  const keys = sortKeys(letters).sort();
  const codeOf = (key: number) => key - Math.floor(key / count) * count;
  const of = new Uint32Array(count);
  let rank = -1;
  for (let at = 0, end = 1; at < count; at = end++) {
    const code = codeOf(keys[at] ?? 0);
    const nextNumber = (keys[at] ?? 0) - code + count;
    while (end < count && (keys[end] ?? 0) < nextNumber) end++;
    if (end - at === 1) of[code] = ++rank;
    else rank = rankByComparing(letters, Array.from(keys.subarray(at, end), codeOf), of, rank);
  }
  return { of, count: rank + 1 };
}

function compare({ units, starts }: Letters, left: number, right: number): number {
  const [leftStart, rightStart] = [starts[left] ?? 0, starts[right] ?? 0];
  const shared = Math.min(lengthOf(starts, left), lengthOf(starts, right));
  for (let at = 0; at < shared; at++) {
    const order = (units[leftStart + at] ?? 0) - (units[rightStart + at] ?? 0);
    if (order !== 0) return order;
  }
  return lengthOf(starts, left) - lengthOf(starts, right);
}

/** Returns the last rank given. */
function rankByComparing(letters: Letters, codes: number[], of: Uint32Array, after: number): number {
  codes.sort((left, right) => compare(letters, left, right));
  let rank = after;
  let previous: number | undefined;
  for (const code of codes) {
    if (previous === undefined || compare(letters, previous, code) !== 0) rank++;
    of[code] = rank;
    previous = code;
  }
  return rank;
}

/** For each text: its number, times the count of texts, plus its code. */
function sortKeys(letters: Letters): Float64Array {
  const { units, starts, count } = letters;
  const { lowest, highest, shortest } = characterRanges(letters);
  // Each position is a digit whose base is the range of characters there, with one more for "ended before".
  const digits: { readonly position: number; readonly zero: number; readonly base: number }[] = [];
  // The halvings leave room for the leading 1, and keep the division in `codeOf` from rounding up.
  let room = Number.MAX_SAFE_INTEGER / count / 4;
  for (let position = 0; position < LEADING_CHARACTERS; position++) {
    const zero = (lowest[position] ?? 0) - Number(position >= shortest);
    const base = (highest[position] ?? 0) - zero + 1;
    if (base > room) break;
    if (base <= 1) continue;
    room /= base;
    digits.push({ position, zero, base });
  }
  const keys = new Float64Array(count);
  for (let code = 0; code < count; code++) {
    const start = starts[code] ?? 0;
    const length = lengthOf(starts, code);
    // Starting from 1 leaves 0 to the blank, which every column has and which would widen every base.
    let number = Number(length > 0);
    for (let at = 0; at < digits.length; at++) {
      const digit = digits[at];
      if (digit)
        number =
          number * digit.base + (digit.position < length ? (units[start + digit.position] ?? 0) - digit.zero : 0);
    }
    keys[code] = number * count + code;
  }
  return keys;
}

function characterRanges({ units, starts, count }: Letters) {
  const lowest = new Int32Array(LEADING_CHARACTERS).fill(0xffff);
  const highest = new Int32Array(LEADING_CHARACTERS);
  let shortest = LEADING_CHARACTERS;
  for (let code = 0; code < count; code++) {
    const start = starts[code] ?? 0;
    const length = Math.min(lengthOf(starts, code), LEADING_CHARACTERS);
    if (length > 0 && length < shortest) shortest = length;
    for (let position = 0; position < length; position++) {
      const character = units[start + position] ?? 0;
      if (character < (lowest[position] ?? 0)) lowest[position] = character;
      if (character > (highest[position] ?? 0)) highest[position] = character;
    }
  }
  return { lowest, highest, shortest };
}

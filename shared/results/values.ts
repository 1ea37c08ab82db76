import type { DescribedColumn, ValueKind } from './described-table';
import { fromHalfBytes } from './half-bytes';
import { packedValuesOf } from './packed-values';
import { rankAscii, rankTexts, type Ranks } from './text-ranks';

const DECIMAL = /^[-+]?\d+(\.\d+)?$/;
const HEXADECIMAL = /^[\da-f]+$/i;

export function listItems(value: string): string[] {
  return value
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

/** NaN where the value is no number of this kind. */
export function numberOf(kind: ValueKind, value: string): number {
  if (kind === 'number') return DECIMAL.test(value) ? Number(value) : NaN;
  return kind === 'hex' && HEXADECIMAL.test(value) ? parseInt(value, 16) : NaN;
}

/** One spelling for all values that mean the same: `01` and `1`, or `STOQ,LOCK` and `LOCK,STOQ`. */
export function canonical(kind: ValueKind, value: string): string {
  if (kind === 'list') return [...new Set(listItems(value))].sort().join(',');
  const number = numberOf(kind, value);
  if (Number.isNaN(number)) return value;
  const exact = kind === 'number' && Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  return exact ? String(number) : value.toUpperCase().replace(/^\+?0*(?=.)/, '');
}

/** Blank first, then numbers, then text. */
function compareParsed(leftText: string, left: number, rightText: string, right: number): number {
  if (left < right) return -1;
  if (left > right) return 1;
  if (leftText === rightText) return 0;
  if (Number.isNaN(left) !== Number.isNaN(right) && leftText !== '' && rightText !== '') {
    return Number.isNaN(left) ? 1 : -1;
  }
  return leftText < rightText ? -1 : 1;
}

export function compareValues(kind: ValueKind, left: string, right: string): number {
  return compareParsed(canonical(kind, left), numberOf(kind, left), canonical(kind, right), numberOf(kind, right));
}

/** Remembers a result for as long as its subject lives. */
export function cached<Subject extends object, T>(compute: (subject: Subject) => T): (subject: Subject) => T {
  const known = new WeakMap<Subject, T>();
  return (subject) => {
    let result = known.get(subject);
    if (result === undefined) known.set(subject, (result = compute(subject)));
    return result;
  };
}

/** By dictionary code. */
export const numbersOf = cached(({ kind, values }: DescribedColumn) => {
  const numbers = new Float64Array(values.length);
  values.forEach((value, code) => (numbers[code] = numberOf(kind, value)));
  return numbers;
});

export const ranksOf = cached((column: DescribedColumn): Ranks => {
  const { kind } = column;
  if (kind === 'text') {
    const packed = packedValuesOf(column);
    if (packed?.halves === undefined) return rankTexts(column.values);
    return rankAscii(fromHalfBytes(packed.bytes, packed.halves), packed.count);
  }
  const { values } = column;
  const texts = values.map((value) => canonical(kind, value));
  const numbers = numbersOf(column);
  const compare = (left: number, right: number) =>
    compareParsed(texts[left] ?? '', numbers[left] ?? NaN, texts[right] ?? '', numbers[right] ?? NaN);
  const ordered = values.map((_, code) => code).sort(compare);
  const of = new Uint32Array(values.length);
  let rank = 0;
  let previous = '';
  for (const code of ordered) {
    const text = texts[code] ?? '';
    if (text !== previous) rank++;
    of[code] = rank;
    previous = text;
  }
  return { of, count: rank + 1 };
});

import { fromHalfBytes, toHalfBytes } from './half-bytes';
import type { Column } from './table';

/**
 * A column's distinct values as UTF-8, with a NUL between each two. Time stamps are nearly all distinct and seldom
 * looked at, and making strings of them would be a quarter of the work of showing a large reply.
 */
export interface PackedValues {
  readonly bytes: Uint8Array;
  readonly count: number;
  /** In bytes. */
  readonly longest: number;
  /** Present when `bytes` holds two characters to a byte: how many there are. */
  readonly halves?: number;
}

/** Fewer values than this are unpacked at once. */
const MANY_VALUES = 10_000;

const decoder = new TextDecoder();

class Dictionary {
  constructor(public content: PackedValues | string[]) {}

  unpack(): string[] {
    if (Array.isArray(this.content)) return this.content;
    const { bytes, halves } = this.content;
    return (this.content = decoder.decode(halves === undefined ? bytes : fromHalfBytes(bytes, halves)).split('\0'));
  }
}

// Beside the column rather than in it, so that `{ ...column, values }` cannot carry a stale copy along.
const dictionaries = new WeakMap<object, Dictionary>();

function withDictionary<Rest extends object>(rest: Rest, dictionary: Dictionary): Rest & Pick<Column, 'values'> {
  const column = {
    ...rest,
    get values() {
      return dictionary.unpack();
    },
  };
  dictionaries.set(column, dictionary);
  return column;
}

/** A column like any other, except that its `values` are made when they are first read. */
export function packedColumn(rest: Omit<Column, 'values'>, packed: PackedValues): Column {
  if (packed.count < MANY_VALUES) return { ...rest, values: new Dictionary(packed).unpack() };
  const bytes = packed.halves === undefined && toHalfBytes(packed.bytes);
  return withDictionary(rest, new Dictionary(bytes ? { ...packed, bytes, halves: packed.bytes.length } : packed));
}

/** Nothing unless this is a column whose values have not been read yet. */
export function packedValuesOf(column: unknown): PackedValues | undefined {
  const content = typeof column === 'object' && column !== null ? dictionaries.get(column)?.content : undefined;
  return Array.isArray(content) ? undefined : content;
}

export function withoutValues<Whole extends Column>(column: Whole): Omit<Whole, 'values'> {
  const keys = Object.keys(column).filter((key) => key !== 'values') as (keyof Whole)[];
  return Object.fromEntries(keys.map((key) => [key, column[key]])) as Omit<Whole, 'values'>;
}

/** `{ ...column, ...more }`, but leaving packed values packed. */
export function extendColumn<More extends object>(column: Column, more: More): Column & More {
  const dictionary = dictionaries.get(column);
  return dictionary ? withDictionary({ ...withoutValues(column), ...more }, dictionary) : { ...column, ...more };
}

export function valueCount(column: Column): number {
  return packedValuesOf(column)?.count ?? column.values.length;
}

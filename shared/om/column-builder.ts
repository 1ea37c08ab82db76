import { allocateCodes, type Codes, type Column } from '../results/table';

/** Rows are staged in blocks, so that no array is ever regrown and each block is only as wide as it must be. */
export const BLOCK_ROWS = 4096;
const STRING_BATCH = 1024;

const decoder = new TextDecoder();

function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Gathers one column from bytes. A string is made once for each distinct value, never for a cell. */
export class ColumnBuilder {
  private readonly block = new Uint32Array(BLOCK_ROWS);
  private readonly sealed: { readonly firstRow: number; readonly codes: Codes }[] = [];
  private readonly values = [''];
  private count = 1;
  /** The distinct values end to end: code `c` spans `offsets[c]` to `offsets[c + 1]`. */
  private arena = new Uint8Array(256);
  private offsets = new Uint32Array(64);
  /** Open addressing over pairs of hash and code. Code 0 marks a free slot. */
  private slots = new Int32Array(128);

  /** The bytes must be trimmed, valid UTF-8. */
  set(row: number, bytes: Uint8Array, start: number, end: number): void {
    if (start < end) this.block[row & (BLOCK_ROWS - 1)] = this.intern(bytes, start, end);
  }

  seal(firstRow: number, rowCount: number): void {
    const codes = allocateCodes(rowCount, this.count);
    codes.set(this.block.subarray(0, rowCount));
    this.sealed.push({ firstRow, codes });
    this.block.fill(0);
  }

  finish(rowCount: number): Pick<Column, 'values' | 'codes'> {
    this.makeStrings();
    const codes = allocateCodes(rowCount, this.count);
    for (const block of this.sealed) codes.set(block.codes, block.firstRow);
    const staged = rowCount % BLOCK_ROWS;
    codes.set(this.block.subarray(0, staged), rowCount - staged);
    return { values: this.values, codes };
  }

  private intern(bytes: Uint8Array, start: number, end: number): number {
    const { slots, arena, offsets } = this;
    const hash = hashBytes(bytes, start, end);
    const mask = slots.length - 2;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const code = slots[slot + 1] ?? 0;
      if (code === 0) return this.add(slot, hash, bytes, start, end);
      if (slots[slot] !== hash) continue;
      let known = offsets[code] ?? 0;
      if ((offsets[code + 1] ?? 0) - known !== end - start) continue;
      let at = start;
      while (at < end && bytes[at] === arena[known++]) at++;
      if (at === end) return code;
    }
  }

  private add(slot: number, hash: number, bytes: Uint8Array, start: number, end: number): number {
    const code = this.count++;
    let used = this.offsets[code] ?? 0;
    if (used + end - start > this.arena.length) {
      const arena = new Uint8Array((used + end - start) * 2);
      arena.set(this.arena);
      this.arena = arena;
    }
    if (code + 2 > this.offsets.length) {
      const offsets = new Uint32Array(this.offsets.length * 2);
      offsets.set(this.offsets);
      this.offsets = offsets;
    }
    const { arena } = this;
    for (let at = start; at < end; at++) arena[used++] = bytes[at] ?? 0;
    this.offsets[code + 1] = used;
    this.slots[slot] = hash;
    this.slots[slot + 1] = code;
    if (this.count * 4 > this.slots.length) this.rehash();
    if (this.count - this.values.length >= STRING_BATCH) this.makeStrings();
    return code;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 2);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      const code = old[from + 1] ?? 0;
      if (code === 0) continue;
      const hash = old[from] ?? 0;
      let slot = (hash << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = hash;
      slots[slot + 1] = code;
    }
    this.slots = slots;
  }

  /** One call to the decoder serves a whole batch of ASCII values. */
  private makeStrings(): void {
    const { arena, offsets, values, count } = this;
    const base = offsets[values.length] ?? 0;
    const batch = arena.subarray(base, offsets[count]);
    const text = decoder.decode(batch);
    const ascii = text.length === batch.length;
    for (let code = values.length; code < count; code++) {
      const start = (offsets[code] ?? 0) - base;
      const end = (offsets[code + 1] ?? 0) - base;
      values.push(ascii ? text.slice(start, end) : decoder.decode(batch.subarray(start, end)));
    }
  }
}

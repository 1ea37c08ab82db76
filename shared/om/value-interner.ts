import type { PackedValues } from '../results/packed-values';

const BLANK = 0x20;

// These three go four bytes at a time, and little-endian only because processors are.

function hashOf(bytes: DataView, start: number, end: number): number {
  let hash = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) hash = Math.imul(hash ^ (hash >>> 15) ^ bytes.getInt32(at, true), 0x9e3779b1);
  for (; at < end; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ bytes.getUint8(at), 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 15);
}

function areSame(left: DataView, leftAt: number, right: DataView, rightAt: number, length: number): boolean {
  let at = 0;
  for (; at + 4 <= length; at += 4)
    if (left.getInt32(leftAt + at, true) !== right.getInt32(rightAt + at, true)) return false;
  for (; at < length; at++) if (left.getUint8(leftAt + at) !== right.getUint8(rightAt + at)) return false;
  return true;
}

function copy(from: DataView, fromAt: number, to: DataView, toAt: number, length: number): void {
  let at = 0;
  for (; at + 4 <= length; at += 4) to.setInt32(toAt + at, from.getInt32(fromAt + at, true), true);
  for (; at < length; at++) to.setUint8(toAt + at, from.getUint8(fromAt + at));
}

/** Gives each distinct value of a column a code. The blank has code 0. */
export class ValueInterner {
  count = 1;
  private longest = 0;
  /** The values, each followed by a NUL. That of code `c` starts at `offsets[c]`. */
  private arena = new DataView(new ArrayBuffer(256));
  private offsets = new Uint32Array(64).fill(1, 1, 2);
  /** Open addressing over pairs of hash and code. Code 0 marks a free slot. */
  private slots = new Int32Array(128);

  /** Blanks around the value are no part of it. */
  codeOf(bytes: DataView, from: number, to: number): number {
    let start = from;
    let end = to;
    while (start < end && bytes.getUint8(start) === BLANK) start++;
    while (start < end && bytes.getUint8(end - 1) === BLANK) end--;
    if (start === end) return 0;

    const { slots, offsets } = this;
    const length = end - start;
    const hash = hashOf(bytes, start, end);
    const mask = slots.length - 2;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const code = slots[slot + 1] ?? 0;
      if (code === 0) return this.add(slot, hash, bytes, start, length);
      if (slots[slot] !== hash) continue;
      const known = offsets[code] ?? 0;
      if (offsets[code + 1] === known + length + 1 && areSame(bytes, start, this.arena, known, length)) return code;
    }
  }

  packed(): PackedValues {
    const { arena, offsets, count, longest } = this;
    return { bytes: new Uint8Array(arena.buffer, 0, (offsets[count] ?? 1) - 1), count, longest };
  }

  private add(slot: number, hash: number, bytes: DataView, start: number, length: number): number {
    const code = this.count++;
    const used = this.offsets[code] ?? 0;
    const next = used + length + 1;
    if (next > this.arena.byteLength) {
      const arena = new Uint8Array(next * 2);
      arena.set(new Uint8Array(this.arena.buffer));
      this.arena = new DataView(arena.buffer);
    }
    if (code + 2 > this.offsets.length) {
      const offsets = new Uint32Array(this.offsets.length * 2);
      offsets.set(this.offsets);
      this.offsets = offsets;
    }
    copy(bytes, start, this.arena, used, length);
    this.offsets[code + 1] = next;
    this.longest = Math.max(this.longest, length);
    this.slots[slot] = hash;
    this.slots[slot + 1] = code;
    if (this.count * 4 > this.slots.length) this.rehash();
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
}

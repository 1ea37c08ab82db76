import { allocateCodes, type Codes } from '../results/table';
import { ValueInterner } from './value-interner';

/** Rows are staged in blocks, so that no array is ever regrown and each block is only as wide as it must be. */
export const BLOCK_ROWS = 4096;
const RECENT_BITS = 7;

/** Gathers one column from bytes, without making a string. The bytes must be valid UTF-8 and hold no NUL. */
export class ColumnBuilder {
  readonly values = new ValueInterner();
  private readonly block = new Uint32Array(BLOCK_ROWS);
  private readonly sealed: { readonly firstRow: number; readonly codes: Codes }[] = [];
  /** Pairs of a short value and its code. As they start, they say that no bytes at all are the blank. */
  private readonly recent = new Int32Array(2 << RECENT_BITS);

  set(row: number, bytes: DataView, start: number, end: number): void {
    const code = this.values.codeOf(bytes, start, end);
    if (code !== 0) this.block[row & (BLOCK_ROWS - 1)] = code;
  }

  /** Most values are flags and small numbers. Their four bytes or fewer, as the integer `key`, find the code at once. */
  setShort(row: number, key: number, bytes: DataView, start: number, end: number): void {
    const { recent } = this;
    const slot = (Math.imul(key, 0x9e3779b1) >>> (32 - RECENT_BITS)) << 1;
    if (recent[slot] !== key) {
      recent[slot] = key;
      recent[slot + 1] = this.values.codeOf(bytes, start, end);
    }
    this.block[row & (BLOCK_ROWS - 1)] = recent[slot + 1] ?? 0;
  }

  seal(firstRow: number, rowCount: number): void {
    const codes = allocateCodes(rowCount, this.values.count);
    codes.set(this.block.subarray(0, rowCount));
    this.sealed.push({ firstRow, codes });
    this.block.fill(0);
  }

  codes(rowCount: number): Codes {
    const codes = allocateCodes(rowCount, this.values.count);
    for (const block of this.sealed) codes.set(block.codes, block.firstRow);
    const staged = rowCount % BLOCK_ROWS;
    codes.set(this.block.subarray(0, staged), rowCount - staged);
    return codes;
  }
}

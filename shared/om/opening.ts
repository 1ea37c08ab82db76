const encoder = new TextEncoder();

/** A label and its parenthesis, `LCLS(`. Labels are half of a reply's bytes, so they are compared four at a time. */
export class Opening {
  readonly length: number;
  private readonly bytes: Uint8Array;
  private readonly firstFour: number;
  private readonly lastFour: number;

  constructor(label: string) {
    this.bytes = encoder.encode(`${label}(`);
    this.length = this.bytes.length;
    const words = new DataView(this.bytes.buffer, this.bytes.byteOffset);
    this.firstFour = this.length < 4 ? 0 : words.getInt32(0, true);
    this.lastFour = this.length < 4 ? 0 : words.getInt32(this.length - 4, true);
  }

  isAt(words: DataView, start: number, end: number): boolean {
    const { length } = this;
    if (start + length > end) return false;
    if (length >= 4 && length <= 8) {
      return (
        words.getInt32(start, true) === this.firstFour && words.getInt32(start + length - 4, true) === this.lastFour
      );
    }
    for (let at = 0; at < length; at++) if (words.getUint8(start + at) !== this.bytes[at]) return false;
    return true;
  }
}

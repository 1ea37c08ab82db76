/** Lets a parser look ahead in bytes that arrive in chunks cut anywhere. */
export class Incoming {
  private chunks: Buffer[] = [];
  private length = 0;
  /** How many bytes have been taken. */
  position = 0;

  /** `next` rejects when no more will come. */
  constructor(private readonly next: () => Promise<Buffer>) {}

  /** What has arrived and is not yet taken. */
  get waiting(): Buffer {
    const [first, second] = this.chunks;
    if (first && !second) return first;
    const joined = Buffer.concat(this.chunks);
    this.chunks = joined.length > 0 ? [joined] : [];
    return joined;
  }

  /** Waits for `count` bytes, and returns all that are waiting. */
  async atLeast(count: number): Promise<Buffer> {
    while (this.length < count) {
      const chunk = await this.next();
      this.chunks.push(chunk);
      this.length += chunk.length;
    }
    return this.waiting;
  }

  take(count: number): Buffer {
    const { waiting } = this;
    this.chunks = count < waiting.length ? [waiting.subarray(count)] : [];
    this.length -= count;
    this.position += count;
    return waiting.subarray(0, count);
  }
}

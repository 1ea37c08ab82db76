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
    return this.front(this.length);
  }

  /** Waits for `count` bytes, and returns them with any that follow in the same chunk. */
  async atLeast(count: number): Promise<Buffer> {
    while (this.length < count) {
      const chunk = await this.next();
      this.chunks.push(chunk);
      this.length += chunk.length;
    }
    return this.front(count);
  }

  take(count: number): Buffer {
    const front = this.front(count);
    this.chunks.splice(0, 1, ...(count < front.length ? [front.subarray(count)] : []));
    this.length -= count;
    this.position += count;
    return front.subarray(0, count);
  }

  /** The first chunk, made to hold `count` bytes. No more than those are copied. */
  private front(count: number): Buffer {
    const [first = Buffer.alloc(0)] = this.chunks;
    if (first.length >= count) return first;
    const joined = Buffer.allocUnsafe(count);
    let used = 0;
    let filled = 0;
    let rest = first;
    for (const chunk of this.chunks) {
      if (filled === count) break;
      const copied = chunk.copy(joined, filled);
      rest = chunk.subarray(copied);
      filled += copied;
      used++;
    }
    const front = joined.subarray(0, filled);
    this.chunks.splice(0, used, front, ...(rest.length > 0 ? [rest] : []));
    return front;
  }
}

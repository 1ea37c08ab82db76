import { TransportError } from '../console/transport';
import type { Incoming } from './incoming';
import {
  endsWithSegment,
  excerptOf,
  isControl,
  isSegmentPrefix,
  LARGEST_REPLY_BYTES,
  readLayout,
  SKIPPED_IDS,
  tooLarge,
  unreadable,
} from './reply-layout';
import { decodeStatus, statusError } from './status';
import { COMPLETE_BYTES, COMPLETE_ID, ebcdic, holdsAt, PREFIX_BYTES, STATUS_BYTES, STATUS_ID } from './wire';

const END_TAG = ebcdic('</imsout>');
const START_TAG = ebcdic('<');
const LONGEST_TRAILER_BYTES = 256;

const falseLength = () => unreadable('The lengths in the reply do not match what arrived, so it cannot be trusted.');

/** Takes the framing off one reply. Its stream ends cleanly only if the lengths add up and the document is closed. */
export class FramedReply {
  /** Whether the reply ended so plainly that no byte of it can be taken for the next one. */
  endedWithStatus = false;
  private total: number | undefined;
  /** ZZ of the first segment. */
  private flags: number | undefined;
  private first: Buffer | undefined;
  private tail: Buffer = Buffer.alloc(0);
  private closed = false;

  constructor(private readonly incoming: Incoming) {}

  /** The XML, still in EBCDIC. The caller may overwrite each chunk. */
  async *xml(): AsyncGenerator<Buffer, void> {
    const { total, body } = await readLayout(this.incoming);
    this.total = total;
    for await (const chunk of this[body]()) {
      if (chunk.length === 0) continue;
      this.note(chunk);
      yield chunk;
    }
    if (this.closed) return;
    if (!this.first) throw unreadable('IMS Connect sent an empty reply.');
    if (holdsAt(this.first, 0, START_TAG)) throw unreadable('The reply ended before its XML did.');
    throw unreadable(`IMS Connect sent something other than an OM reply: ${excerptOf(this.first)}`);
  }

  private get remaining(): number {
    if (this.incoming.position > LARGEST_REPLY_BYTES) throw tooLarge();
    return (this.total ?? Infinity) - this.incoming.position;
  }

  private note(chunk: Buffer): void {
    this.first ??= Buffer.from(chunk);
    const end = Buffer.concat([this.tail, chunk.subarray(-LONGEST_TRAILER_BYTES)]);
    this.tail = end.subarray(-LONGEST_TRAILER_BYTES);
    this.closed = this.tail.includes(END_TAG);
  }

  /** A segment is held until the prefix behind it proves its length, or framing bytes could turn up in a row. */
  private async *segments(): AsyncGenerator<Buffer, void> {
    const { incoming } = this;
    let held: Buffer = Buffer.alloc(0);
    for (let count = 0; count === 0 || this.remaining > 0;) {
      let bytes = yield* this.awaitOrSalvage(PREFIX_BYTES, () => held);
      if (!isSegmentPrefix(bytes, this.flags)) {
        yield* this.blockBehindFalsePrefix(count, held);
        return;
      }
      yield held;
      held = Buffer.alloc(0);

      const length = bytes.readUInt16BE();
      if (length > this.remaining && length !== STATUS_BYTES) {
        incoming.take(PREFIX_BYTES);
        yield* this.blockBehindFalsePrefix(count + 1, held);
        return;
      }
      bytes = yield* this.awaitOrSalvage(length, () => {
        return length > STATUS_BYTES ? incoming.waiting.subarray(PREFIX_BYTES) : held;
      });
      const is = (id: Buffer, size: number) => length === size && holdsAt(bytes, PREFIX_BYTES, id);
      if (is(STATUS_ID, STATUS_BYTES)) throw this.failure(bytes);
      if (is(COMPLETE_ID, COMPLETE_BYTES)) {
        this.complete();
        return;
      }
      const payload = incoming.take(length).subarray(PREFIX_BYTES);
      if (SKIPPED_IDS.some((id) => is(id, STATUS_BYTES))) continue;
      if (endsWithSegment(payload) || payload.includes(COMPLETE_ID)) throw falseLength();
      this.flags ??= bytes.readUInt16BE(2);
      held = payload;
      count++;
    }
    if (this.remaining < 0) throw falseLength();
    yield held;
  }

  /** When the connection fails, the rows that came before it are still worth having. */
  private async *awaitOrSalvage(count: number, unproven: () => Buffer): AsyncGenerator<Buffer, Buffer> {
    try {
      return await this.incoming.atLeast(count);
    } catch (error) {
      const bytes = unproven();
      // A segment that holds the end of the XML and still wants more may have swallowed other prefixes.
      const doubtful = bytes.includes(END_TAG) ? bytes.findIndex(isControl) : -1;
      yield doubtful < 0 ? bytes : bytes.subarray(0, Math.max(0, doubtful - 2));
      throw error;
    }
  }

  /** XML above 32 KB may come as one block behind an LL that cannot count it. Then LLLL alone must vouch for it. */
  private async *blockBehindFalsePrefix(segments: number, start: Buffer): AsyncGenerator<Buffer, void> {
    if (this.total === undefined || segments !== 1) throw falseLength();
    yield* this.doubtfulBlock(start);
  }

  private async *doubtfulBlock(start?: Buffer): AsyncGenerator<Buffer, void> {
    for await (const chunk of this.block(start)) {
      if (chunk.some(isControl)) throw falseLength();
      yield chunk;
    }
  }

  private async *block(start: Buffer = Buffer.alloc(0)): AsyncGenerator<Buffer, void> {
    let unsent = start;
    for (;;) {
      const at = unsent.indexOf(END_TAG);
      if (at >= 0) {
        yield unsent.subarray(0, at + END_TAG.length);
        await this.readTrailer(unsent.subarray(at + END_TAG.length));
        return;
      }
      if (unsent.includes(COMPLETE_ID)) throw unreadable('The reply ended before its XML did.');
      if (this.remaining <= 0) throw falseLength();
      // Enough is kept back to find the end tag across chunks, and to see a prefix before it is passed on.
      yield unsent.subarray(0, -COMPLETE_BYTES);
      const kept = unsent.subarray(-COMPLETE_BYTES);
      const { length } = yield* this.awaitOrSalvage(1, () => kept);
      unsent = Buffer.concat([kept, this.incoming.take(Math.min(length, this.remaining))]);
    }
  }

  private async readTrailer(start: Buffer): Promise<void> {
    if (this.total === undefined) return;
    const { remaining } = this;
    if (remaining < 0 || start.length + remaining > LONGEST_TRAILER_BYTES) throw falseLength();
    let trailer = start;
    while (this.remaining > 0) {
      if (trailer.includes(COMPLETE_ID)) throw falseLength();
      await this.incoming.atLeast(1);
      trailer = Buffer.concat([trailer, this.incoming.take(1)]);
    }
    this.endedWithStatus = trailer.subarray(-COMPLETE_ID.length).equals(COMPLETE_ID);
    const padding = this.endedWithStatus ? trailer.subarray(0, -COMPLETE_BYTES) : trailer;
    if (padding.some((byte) => byte > 0x40 || isControl(byte))) throw falseLength();
  }

  private complete(): void {
    this.incoming.take(COMPLETE_BYTES);
    if (this.total !== undefined && this.remaining !== 0) throw falseLength();
    this.endedWithStatus = true;
  }

  private failure(bytes: Buffer): TransportError {
    const error = statusError(decodeStatus(bytes));
    return this.first ? new TransportError(error.message, error.layer, 'may-have-run') : error;
  }
}

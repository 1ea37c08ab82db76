import { once } from 'node:events';
import { createGunzip, createGzip } from 'node:zlib';

/** The compressor may lag this far behind the reader before it holds the reply up. */
const LARGEST_BACKLOG_BYTES = 128 * 2 ** 20;
/** Each write waits for a turn of the event loop, so the compressor keeps up only if it is given large batches. */
const BATCH_BYTES = 2 ** 21;

export interface RecordedXml {
  readonly gzipped: Buffer;
  readonly totalBytes: number;
}

/** Compresses a reply on another thread while it is being read. */
export class XmlRecorder {
  totalBytes = 0;
  private chunks: Uint8Array[] = [];
  private flushedBytes = 0;
  /** Batches are used again, since every few dozen new ones would cost a full garbage collection. */
  private readonly spareBatches: Buffer[] = [];
  private readonly gzip = createGzip({ level: 1, chunkSize: BATCH_BYTES / 2 });
  private readonly gzipped = this.gzip.toArray() as Promise<Buffer[]>;

  async write(chunk: Uint8Array): Promise<void> {
    if (this.totalBytes - this.flushedBytes + chunk.length > BATCH_BYTES) this.flush();
    this.totalBytes += chunk.length;
    this.chunks.push(chunk);
    if (this.gzip.writableLength > LARGEST_BACKLOG_BYTES) await once(this.gzip, 'drain');
  }

  async finish(): Promise<RecordedXml> {
    this.flush();
    this.gzip.end();
    return { gzipped: Buffer.concat(await this.gzipped), totalBytes: this.totalBytes };
  }

  private flush(): void {
    const length = this.totalBytes - this.flushedBytes;
    if (length > BATCH_BYTES / 2 && this.chunks.length > 1) {
      const batch = this.spareBatches.pop() ?? Buffer.allocUnsafe(BATCH_BYTES);
      let at = 0;
      for (const chunk of this.chunks) {
        batch.set(chunk, at);
        at += chunk.length;
      }
      this.gzip.write(batch.subarray(0, length), () => this.spareBatches.push(batch));
    } else if (length > 0) this.gzip.write(Buffer.concat(this.chunks));
    this.chunks = [];
    this.flushedBytes = this.totalBytes;
  }
}

export function replayXml({ gzipped }: RecordedXml): AsyncIterable<Buffer> {
  return createGunzip({ chunkSize: BATCH_BYTES }).end(gzipped);
}

export async function sliceXml(xml: RecordedXml, offset: number, length: number): Promise<Buffer> {
  const parts: Buffer[] = [];
  let position = 0;
  for await (const chunk of replayXml(xml)) {
    const start = Math.max(offset - position, 0);
    if (start < chunk.length) parts.push(chunk.subarray(start, offset + length - position));
    position += chunk.length;
    if (position >= offset + length) break;
  }
  return Buffer.concat(parts);
}

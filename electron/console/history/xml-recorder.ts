import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { createGunzip, createGzip } from 'node:zlib';

/** The compressor may lag this far behind the reader before it holds the reply up. */
const LARGEST_BACKLOG_BYTES = 128 * 2 ** 20;
/** Each write waits for a turn of the event loop, so small chunks are joined first. */
const BATCH_BYTES = 2 ** 20;

export interface RecordedXml {
  readonly gzipped: Buffer;
  readonly totalBytes: number;
}

/** Compresses a reply on another thread while it is being read. */
export class XmlRecorder {
  totalBytes = 0;
  private batch: Uint8Array[] = [];
  private flushedBytes = 0;
  private readonly gzip = createGzip({ level: 1, chunkSize: 256 * 1024 });
  private readonly gzipped = buffer(this.gzip);

  async write(chunk: Uint8Array): Promise<void> {
    this.totalBytes += chunk.length;
    this.batch.push(chunk);
    if (this.totalBytes - this.flushedBytes >= BATCH_BYTES) this.flush();
    if (this.gzip.writableLength > LARGEST_BACKLOG_BYTES) await once(this.gzip, 'drain');
  }

  async finish(): Promise<RecordedXml> {
    this.flush();
    this.gzip.end();
    return { gzipped: await this.gzipped, totalBytes: this.totalBytes };
  }

  private flush(): void {
    if (this.batch.length > 0) this.gzip.write(Buffer.concat(this.batch));
    this.batch = [];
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

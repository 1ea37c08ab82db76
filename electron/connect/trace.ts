import { messageOf } from '@shared/errors';
import { decodeEbcdic } from '@shared/text/ebcdic';
import { ebcdic, FIELD_BYTES, irm } from './wire';

const KEPT_EXCHANGES = 50;
/** Enough to show the first two segment boundaries of a long reply. */
const HEAD_BYTES = 72 * 1024;
const TAIL_BYTES = 512;
const LINE_BYTES = 16;
const MASK = ebcdic('*'.repeat(FIELD_BYTES));

interface TracedExchange {
  /** Copies what it keeps, since the chunk is then translated in place. */
  received(chunk: Buffer): void;
  end(failure: unknown): void;
}

/** The bytes of the latest exchanges with one host, for a bug report. No password is kept. */
export class Trace {
  state: 'recording' | 'stopped' = 'stopped';
  private readonly exchanges: string[] = [];

  get count(): number {
    return this.exchanges.length;
  }

  start(): void {
    this.exchanges.length = 0;
    this.state = 'recording';
  }

  stop(): void {
    this.state = 'stopped';
  }

  begin(request: Buffer): TracedExchange | undefined {
    if (this.state === 'stopped') return undefined;
    const password = request.subarray(irm.password, irm.password + FIELD_BYTES);
    const masked = Buffer.from(request).fill(MASK, irm.password, irm.password + FIELD_BYTES);
    const startedAt = new Date();
    const head: Buffer[] = [];
    let tail: Buffer = Buffer.alloc(0);
    let total = 0;
    return {
      received(chunk) {
        const room = Math.max(0, HEAD_BYTES - total);
        if (room > 0) head.push(Buffer.from(chunk.subarray(0, room)));
        tail = Buffer.concat([tail, chunk.subarray(room).subarray(-TAIL_BYTES)]).subarray(-TAIL_BYTES);
        total += chunk.length;
      },
      end: (failure) => {
        const lines = [
          `${startedAt.toISOString()} sent ${request.length} bytes`,
          ...dump(masked, 0),
          `received ${total} bytes in ${Date.now() - startedAt.getTime()} ms`,
          ...dump(without(password, Buffer.concat(head)), 0),
          ...(total > HEAD_BYTES + TAIL_BYTES ? ['...'] : []),
          ...dump(without(password, tail), total - tail.length),
          ...(failure === undefined ? [] : [`failed: ${messageOf(failure)}`]),
        ];
        if (this.exchanges.push(lines.join('\n')) > KEPT_EXCHANGES) this.exchanges.shift();
      },
    };
  }

  text(): string {
    const title = 'Plexdesk IMS Connect trace. The password, at offsets 4C to 53 of each request, is masked.';
    return `${[title, ...this.exchanges].join('\n\n')}\n`;
  }
}

/** Whatever listens on a wrong port may echo the request. */
function without(password: Buffer, bytes: Buffer): Buffer {
  for (let at = bytes.indexOf(password); at >= 0; at = bytes.indexOf(password, at + 1)) bytes.set(MASK, at);
  return bytes;
}

function* dump(bytes: Buffer, firstOffset: number): Generator<string> {
  for (let at = 0; at < bytes.length; at += LINE_BYTES) {
    const line = bytes.subarray(at, at + LINE_BYTES);
    const offset = (firstOffset + at).toString(16).padStart(8, '0');
    const words = line.toString('hex').replace(/.{8}(?=.)/g, '$& ');
    yield `${`${offset}  ${words.padEnd(35)}`.toUpperCase()}  ${decodeEbcdic(line, '037').replace(/[^ -~]/g, '.')}`;
  }
}

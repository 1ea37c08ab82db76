import { randomInt } from 'node:crypto';
import type { Socket } from 'node:net';
import { codeOf } from '@shared/errors';
import { TransportError } from '../console/transport';

const ID_CHARACTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

/** The connection ended before one byte of the reply had come. */
export class NoReplyError extends TransportError {}

/** One socket to IMS Connect, with the client id that the host knows it by. */
export class Link {
  readonly clientId = `PD${Array.from({ length: 6 }, () => ID_CHARACTERS.charAt(randomInt(ID_CHARACTERS.length))).join('')}`;
  private wake: () => void = () => undefined;
  private ending: { readonly code?: string } | undefined;
  private interruption: Error | undefined;
  private received = 0;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(private readonly socket: Socket) {
    const end = (error?: unknown) => {
      this.ending ??= { code: codeOf(error) };
      this.wake();
    };
    socket.on('error', end).on('end', end).on('close', end);
    // Between requests a host has nothing to say: it is hanging up, or this is a stray reply.
    socket.on('readable', () => (this.idleTimer ? this.close() : this.wake()));
  }

  get usable(): boolean {
    return !this.ending && !this.socket.destroyed && this.socket.readableLength === 0;
  }

  rest(limitMs: number): void {
    this.idleTimer = setTimeout(() => this.close(), limitMs).unref();
    this.socket.unref();
  }

  resume(): void {
    clearTimeout(this.idleTimer);
    this.idleTimer = undefined;
    this.socket.ref();
  }

  write(request: Buffer): void {
    this.received = 0;
    this.socket.write(request);
  }

  /** The socket is read only on demand, so a slow reader holds the host back and fills no memory. */
  async read(silenceMs: number): Promise<Buffer> {
    for (;;) {
      if (this.interruption) throw this.interruption;
      const chunk = this.socket.read() as Buffer | null;
      if (chunk) {
        this.received += chunk.length;
        return chunk;
      }
      if (this.ending) throw this.endedError(this.ending.code);
      const timer = setTimeout(() => this.close(this.silenceError(silenceMs / 1000)), silenceMs);
      await new Promise<void>((resolve) => (this.wake = resolve));
      clearTimeout(timer);
    }
  }

  /** A read in progress fails with `interruption`. */
  close(interruption?: Error): void {
    this.interruption ??= interruption;
    clearTimeout(this.idleTimer);
    this.socket.destroy();
    this.wake();
  }

  private silenceError(seconds: number): TransportError {
    const text =
      this.received === 0
        ? `The host sent no reply within ${seconds} s.`
        : `The reply stalled after ${this.received} bytes: nothing more came for ${seconds} s.`;
    return new TransportError(text, 'ims-connect', 'may-have-run');
  }

  private endedError(code?: string): TransportError {
    const how = code === undefined ? 'was closed' : `broke (${code})`;
    if (this.received > 0) {
      const text = `The connection ${how} after ${this.received} bytes, before the end of the reply.`;
      return new TransportError(text, 'ims-connect', 'may-have-run');
    }
    // Under TLS 1.3 a host judges the client's certificate after the client has finished its handshake.
    if (code !== undefined && /ALERT_.*(CERTIFICATE|UNKNOWN_CA)/.test(code)) {
      return new TransportError(`The host wants a client certificate that it trusts (${code}).`, 'tls', 'not-run');
    }
    return new NoReplyError(`The connection ${how} before any reply came.`, 'ims-connect', 'may-have-run');
  }
}

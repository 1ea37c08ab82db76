export interface Credentials {
  readonly userId: string;
  readonly password: string;
}

export interface OmRequest {
  /** Sent exactly as given. */
  readonly command: string;
  /** Empty means every member. */
  readonly members: readonly string[];
  readonly waitSeconds: number;
  /** Only a query may be sent a second time. */
  readonly effect: 'query' | 'change';
}

/** Command in, `imsout` XML out, as UTF-8 in chunks cut anywhere. Failures are `TransportError`s. */
export interface Transport {
  send(request: OmRequest, credentials: Credentials, signal: AbortSignal): AsyncIterable<Uint8Array>;
  close(): void;
}

export type Layer = 'request' | 'name' | 'tcp' | 'tls' | 'ims-connect' | 'sign-in' | 'om';

export class TransportError extends Error {
  constructor(
    message: string,
    readonly layer: Layer,
    /** `not-run` only when it is certain that the command never reached OM. */
    readonly delivery: 'not-run' | 'may-have-run',
  ) {
    super(message);
  }
}

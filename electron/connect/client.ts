import type { Host } from '@shared/connections/host';
import { overwriteWithUtf8 } from '@shared/text/ebcdic';
import { TransportError, type Credentials, type OmRequest, type Transport } from '../console/transport';
import { Incoming } from './incoming';
import { Link, NoReplyError } from './link';
import { openSocket, type SocketOptions } from './open-socket';
import { FramedReply } from './reply';
import { checkCredentials, encodeInput, encodeRequest, refusedRequest } from './request';
import { Slots } from './slots';
import { timerByte, timerSeconds } from './timer';
import type { Trace } from './trace';

export const POOL_SIZE = 6;

export const usualTimes = {
  connectMs: 15_000,
  /** Beyond the timer, for the host's own word that the timer has run out. */
  graceMs: 3000,
  /** Shorter than a firewall's patience, which ends without a word. */
  idleMs: 60_000,
  /** A request that has not been refused by then has passed RACF, and is waiting for OM. */
  verdictMs: 2000,
};

export interface ClientOptions extends SocketOptions {
  /** One slot, shared by all the clients of one user id. */
  readonly passwordTurn?: Slots;
  /** Told before the next request can leave. */
  readonly onRefusal?: (error: TransportError) => void;
  readonly trace?: Trace;
  readonly times?: Partial<typeof usualTimes>;
}

/** One command on its way. */
interface Errand {
  readonly request: OmRequest;
  readonly credentials: Credentials;
  readonly input: Uint8Array;
  /** Ends the waits that come before the request is written. */
  readonly withdrawal: AbortController;
  link?: Link;
}

/**
 * Sends commands to one IMSplex through IMS Connect. Every request carries the password, and a few refusals revoke a
 * user id. So requests leave one by one, each when the last has passed RACF, and the first refusal ends the client.
 */
export class ConnectClient implements Transport {
  private readonly sockets = new Slots(POOL_SIZE);
  private readonly passwordTurn: Slots;
  private readonly times: typeof usualTimes;
  private readonly errands = new Set<Errand>();
  private idle: Link[] = [];
  private retirement: TransportError | undefined;

  constructor(
    private readonly host: Host,
    private readonly options: ClientOptions = {},
  ) {
    this.passwordTurn = options.passwordTurn ?? new Slots(1);
    this.times = { ...usualTimes, ...options.times };
  }

  async *send(request: OmRequest, credentials: Credentials, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    checkCredentials(credentials);
    const input = encodeInput(request, this.host.codePage);
    if (this.retirement) throw this.retirement;
    const errand: Errand = { request, credentials, input, withdrawal: new AbortController() };
    const abandon = () => interrupt(errand, 'The wait for the reply was abandoned.');
    if (signal.aborted) abandon();
    signal.addEventListener('abort', abandon);
    this.errands.add(errand);
    let freeSocket;
    try {
      freeSocket = await this.sockets.take(errand.withdrawal.signal);
      yield* this.deliver(errand);
    } finally {
      freeSocket?.();
      this.errands.delete(errand);
      signal.removeEventListener('abort', abandon);
    }
  }

  /** Sends nothing more. Commands already sent still get their replies, since those say what happened. */
  retire(reason: TransportError): void {
    this.retirement ??= reason;
    for (const link of this.idle.splice(0)) link.close();
    for (const { withdrawal } of this.errands) withdrawal.abort(this.retirement);
  }

  close(): void {
    this.retire(refusedRequest('The connection was closed before the command was sent.'));
    for (const errand of this.errands) interrupt(errand, 'The connection was closed before the reply had come.');
  }

  private async *deliver(errand: Errand): AsyncGenerator<Uint8Array> {
    const rested = this.takeIdle();
    // A socket that died while idle shows it only once it is written to, which would leave a change in doubt.
    if (errand.request.effect === 'change') rested?.close();
    else if (rested) {
      try {
        yield* this.exchange(rested, errand);
        return;
      } catch (error) {
        if (!(error instanceof NoReplyError)) throw error;
      }
    }
    const timeoutMs = Math.min(this.times.connectMs, this.silenceMs(errand.request));
    yield* this.exchange(
      new Link(await openSocket(this.host, this.options, timeoutMs, errand.withdrawal.signal)),
      errand,
    );
  }

  private async *exchange(link: Link, errand: Errand): AsyncGenerator<Uint8Array> {
    const { request, credentials, input, withdrawal } = errand;
    const { name: plexName, racfGroup: group, codePage } = this.host;
    let passTurn, verdictTimer, record, failure;
    let reusable = false;
    errand.link = link;
    try {
      passTurn = await this.passwordTurn.take(withdrawal.signal);
      withdrawal.signal.throwIfAborted();
      if (!link.usable)
        throw new NoReplyError('The host hung up before the command was sent.', 'ims-connect', 'not-run');
      const header = { plexName, group, codePage, clientId: link.clientId, waitSeconds: request.waitSeconds };
      const bytes = encodeRequest({ ...credentials, ...header }, input);
      const traced = (record = this.options.trace?.begin(bytes));
      link.write(bytes);
      verdictTimer = setTimeout(passTurn, this.times.verdictMs);

      const incoming = new Incoming(async () => {
        const chunk = await link.read(this.silenceMs(request));
        traced?.received(chunk);
        return chunk;
      });
      const reply = new FramedReply(incoming);
      for await (const chunk of reply.xml()) {
        passTurn();
        yield overwriteWithUtf8(chunk, codePage);
      }
      reusable = reply.endedWithStatus && incoming.waiting.length === 0;
    } catch (error) {
      failure = error;
      if (error instanceof TransportError && error.layer === 'sign-in') this.refused(error);
      throw error;
    } finally {
      errand.link = undefined;
      clearTimeout(verdictTimer);
      passTurn?.();
      record?.end(failure);
      // After anything but a clean end, a late reply could be taken for the next command's.
      if (reusable && link.usable && !this.retirement) this.rest(link);
      else link.close();
    }
  }

  private refused(error: TransportError): void {
    this.retire(
      new TransportError(`Not sent, because the sign-in was refused. ${error.message}`, 'sign-in', 'not-run'),
    );
    this.options.onRefusal?.(error);
  }

  private rest(link: Link): void {
    link.rest(this.times.idleMs);
    this.idle.push(link);
  }

  private takeIdle(): Link | undefined {
    for (const link of this.idle) if (!link.usable) link.close();
    this.idle = this.idle.filter((link) => link.usable);
    const link = this.idle.pop();
    link?.resume();
    return link;
  }

  private silenceMs({ waitSeconds }: OmRequest): number {
    return (timerSeconds(timerByte(waitSeconds)) ?? waitSeconds) * 1000 + this.times.graceMs;
  }
}

function interrupt({ withdrawal, link }: Errand, ifSent: string): void {
  withdrawal.abort(refusedRequest('The command was withdrawn before it was sent.'));
  link?.close(new TransportError(ifSent, 'ims-connect', 'may-have-run'));
}

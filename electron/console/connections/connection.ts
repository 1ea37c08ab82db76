import { addressOf, sameEndpoint, type Host } from '@shared/connections/host';
import type { SignIn } from '@shared/connections/sign-in';
import type { Plex } from '@shared/plex';
import { ConnectClient, type ClientOptions } from '../../connect/client';
import { probeRequest, readProbe } from '../../connect/probe';
import { checkCredentials } from '../../connect/request';
import { watchForSimulator } from '../../connect/simulator-token';
import { Trace } from '../../connect/trace';
import type { SimulatedPlex } from '../../simulator/simulator';
import { TransportError, type Credentials, type OmRequest, type Transport } from '../transport';

export type Target =
  | { readonly kind: 'simulator'; readonly plex: SimulatedPlex; readonly transport: Transport }
  | { readonly kind: 'host'; readonly host: Host };

export interface Surroundings {
  readonly onChange: () => void;
  readonly clientOptions: (userId: string) => ClientOptions;
  /** A host has refused credentials that it was believed to accept. */
  readonly onRefusal: (credentials: Credentials, reason: string) => void;
}

/** Credentials, and the way they travel. It is the only place that holds a password. */
interface Session {
  readonly credentials: Credentials;
  readonly transport: Transport;
  commands: number;
}

/** One IMSplex, and who is signed in to it. */
export class Connection {
  readonly trace = new Trace();
  private session: Session | undefined;
  private candidate: Session | undefined;
  /** Sessions that have ended, or not begun, may still wait for replies. */
  private readonly busy = new Set<Session>();
  private reason: string | undefined;
  private answersAsSimulator = false;

  constructor(
    readonly id: string,
    public target: Target,
    private readonly surroundings: Surroundings,
  ) {
    const automatic = target.kind === 'simulator' ? target.plex.automaticSignIn : undefined;
    if (automatic) this.session = this.newSession(automatic);
  }

  get plex(): Plex {
    const { id, target, reason } = this;
    const { name, comment, environment } = target.kind === 'host' ? target.host : target.plex;
    const userId = this.session?.credentials.userId;
    return {
      ...{ id, name, comment, environment },
      address: target.kind === 'host' ? addressOf(target.host) : '',
      simulated: target.kind === 'simulator' || this.answersAsSimulator,
      readOnly: target.kind === 'host' && target.host.readOnly,
      session:
        userId === undefined ? { state: 'signed-out', ...(reason && { reason }) } : { state: 'signed-in', userId },
    };
  }

  async *send(request: OmRequest, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    if (!this.session) throw this.signedOutError();
    yield* this.sendIn(this.session, request, signal);
  }

  /** Tries the credentials with one query. Nothing else can use them until that has been answered. */
  async signIn(signIn: SignIn, signal: AbortSignal): Promise<void> {
    if (this.candidate) throw new Error(`A sign-in to ${this.plex.name} is already under way.`);
    const candidate = (this.candidate = this.newSession(signIn));
    try {
      await readProbe(this.sendIn(candidate, probeRequest, signal));
      if (this.candidate !== candidate) throw this.signedOutError();
      this.begin(candidate);
    } catch (error) {
      candidate.transport.close();
      throw error;
    } finally {
      if (this.candidate === candidate) this.candidate = undefined;
    }
  }

  /** Leaves it to the first command to try the credentials. */
  signInUntried(signIn: SignIn): void {
    this.begin(this.newSession(signIn));
  }

  signOut(reason?: string): void {
    const ended = [this.session, this.candidate];
    this.reason = this.session ? reason : undefined;
    this.session = this.candidate = undefined;
    for (const session of ended) this.retire(session);
    this.surroundings.onChange();
  }

  /** The password was given for the old address, and must not follow to the new one. */
  moveTo(host: Host): void {
    this.target = { kind: 'host', host };
    this.answersAsSimulator = false;
    this.signOut('Its connection settings were changed.');
  }

  leadsTo(host: Host): boolean {
    return this.target.kind === 'host' && sameEndpoint(this.target.host, host);
  }

  holds({ userId, password }: Credentials): boolean {
    return this.session?.credentials.userId === userId && this.session.credentials.password === password;
  }

  close(): void {
    for (const session of [this.session, ...this.busy]) session?.transport.close();
    this.session = this.candidate = undefined;
  }

  private begin(session: Session): void {
    this.retire(this.session);
    this.session = session;
    this.surroundings.onChange();
  }

  private retire(session: Session | undefined): void {
    if (session?.transport instanceof ConnectClient) session.transport.retire(this.signedOutError());
  }

  private newSession({ userId, password, keyPassphrase }: SignIn): Session {
    const credentials = { userId: userId.trim().toUpperCase(), password };
    checkCredentials(credentials);
    const { target, surroundings, trace } = this;
    if (target.kind === 'simulator') return { credentials, transport: target.transport, commands: 0 };
    const transport: Transport = new ConnectClient(target.host, {
      ...surroundings.clientOptions(credentials.userId),
      ...{ keyPassphrase, trace },
      onRefusal: ({ message }) => {
        if (this.holds(credentials))
          surroundings.onRefusal(credentials, `${target.host.name} refused the sign-in. ${message}`);
      },
    });
    return { credentials, transport, commands: 0 };
  }

  private async *sendIn(session: Session, request: OmRequest, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    session.commands++;
    this.busy.add(session);
    try {
      yield* watchForSimulator(session.transport.send(request, session.credentials, signal), (simulated) => {
        if (simulated === this.answersAsSimulator || (session !== this.session && session !== this.candidate)) return;
        this.answersAsSimulator = simulated;
        this.surroundings.onChange();
      });
    } catch (error) {
      const refused = error instanceof TransportError && error.layer === 'sign-in';
      if (refused && session === this.session) this.signOut(error.message);
      throw error;
    } finally {
      if (--session.commands === 0) this.busy.delete(session);
    }
  }

  private signedOutError(): TransportError {
    return new TransportError(
      `You are not signed in to ${this.plex.name}. ${this.reason ?? ''}`.trim(),
      'sign-in',
      'not-run',
    );
  }
}

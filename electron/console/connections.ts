import type { Check } from '@shared/connections/checks';
import { fullNameOf, type Host, type SavedHost } from '@shared/connections/host';
import type { SignIn } from '@shared/connections/sign-in';
import { messageOf } from '@shared/errors';
import type { Plex } from '@shared/plex';
import type { ClientOptions } from '../connect/client';
import { refusedRequest } from '../connect/request';
import { Slots } from '../connect/slots';
import { testConnection } from '../connect/test-connection';
import type { Trace } from '../connect/trace';
import type { Simulator } from '../simulator/simulator';
import type { Storage } from '../storage/storage';
import { Connection, type Surroundings } from './connections/connection';
import { findByName } from './connections/find-plex';
import { SavedHosts } from './connections/saved-hosts';
import type { Credentials, OmRequest } from './transport';

/** Every IMSplex that a command can be sent to: the simulated ones, the saved hosts, and hosts named for one run. */
export class Connections {
  readonly hosts: SavedHosts;
  private readonly simulated: readonly Connection[];
  private saved = new Map<string, Connection>();
  private readonly unsaved: Connection[] = [];
  /** Removed hosts too, which may still wait for replies. */
  private readonly everOpened = new Set<Connection>();
  private readonly passwordTurns = new Map<string, Slots>();
  private readonly surroundings: Surroundings;
  private lastRead = '[]';
  private reading: Promise<unknown> = Promise.resolve();

  constructor(
    storage: Storage,
    simulator: Simulator,
    private readonly onChange: () => void,
  ) {
    this.surroundings = {
      onChange,
      clientOptions: (userId) => this.clientOptions(userId),
      onRefusal: (credentials, reason) => this.dropEverywhere(credentials, reason),
    };
    this.hosts = new SavedHosts(storage, () => this.refresh());
    this.simulated = simulator.plexes.map((plex) =>
      this.open(plex.name, { kind: 'simulator', plex, transport: simulator.transport(plex.name) }),
    );
  }

  async list(): Promise<Plex[]> {
    return (await this.current()).map(({ plex }) => plex);
  }

  /** An id wins over a name, and the id of a simulated IMSplex is its name. For what a user typed, use `named`. */
  async find(idOrName: string): Promise<Plex> {
    const plexes = await this.list();
    return plexes.find(({ id }) => id === idOrName) ?? findByName(plexes, idOrName);
  }

  /** Refuses a name that several IMSplexes share, and says how to choose. */
  async named(name: string): Promise<Plex> {
    return findByName(await this.list(), name);
  }

  async *send(plexId: string, request: OmRequest, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    const connection = await this.connection(plexId).catch((error: unknown) => {
      throw refusedRequest(messageOf(error));
    });
    yield* connection.send(request, signal);
  }

  async signIn(plexId: string, signIn: SignIn, signal = new AbortController().signal): Promise<void> {
    await (await this.connection(plexId)).signIn(signIn, signal);
  }

  /** For the command line, where the first command tries the password and no query is sent before it. */
  async signInUntried(plexId: string, signIn: SignIn): Promise<void> {
    (await this.connection(plexId)).signInUntried(signIn);
  }

  async signOut(plexId: string): Promise<void> {
    (await this.connection(plexId)).signOut();
  }

  /** Known to this process only. */
  addUnsaved(host: Host): Plex {
    const connection = this.open(fullNameOf(host), { kind: 'host', host });
    this.unsaved.push(connection);
    return connection.plex;
  }

  test(host: Host, signIn: Partial<SignIn>, signal: AbortSignal): Promise<Check[]> {
    const { userId = '', password, keyPassphrase } = signIn;
    const credentials = password === undefined ? undefined : { userId, password };
    const onRefusal = ({ message }: Error) => {
      for (const connection of this.saved.values()) {
        if (credentials && connection.holds(credentials) && connection.leadsTo(host))
          this.dropEverywhere(credentials, message);
      }
    };
    return testConnection(host, credentials, signal, { ...this.clientOptions(userId), keyPassphrase, onRefusal });
  }

  async traceOf(plexId: string): Promise<Trace> {
    return (await this.connection(plexId)).trace;
  }

  close(): void {
    for (const connection of this.everOpened) connection.close();
  }

  private open(id: string, target: Connection['target']): Connection {
    const connection = new Connection(id, target, this.surroundings);
    this.everOpened.add(connection);
    return connection;
  }

  private async connection(plexId: string): Promise<Connection> {
    const hasId = ({ id }: Connection) => id === plexId;
    const found = this.simulated.find(hasId) ?? (await this.current()).find(hasId);
    if (!found) throw new Error('This IMSplex has been removed.');
    return found;
  }

  private async current(): Promise<Connection[]> {
    await this.refresh();
    return [...this.simulated, ...this.saved.values(), ...this.unsaved];
  }

  /** One read at a time, so that an older list never replaces a newer one and commands keep their order. */
  private refresh(): Promise<void> {
    const read = this.reading.then(async () => this.follow(await this.hosts.list()));
    this.reading = read.catch(() => undefined);
    return read;
  }

  private follow(hosts: readonly SavedHost[]): void {
    const before = this.saved;
    this.saved = new Map();
    for (const host of hosts) {
      const connection = before.get(host.id) ?? this.open(host.id, { kind: 'host', host });
      this.saved.set(host.id, connection);
      if (connection.leadsTo(host)) connection.target = { kind: 'host', host };
      else connection.moveTo(host);
    }
    for (const [id, connection] of before) if (!this.saved.has(id)) connection.signOut('It was removed.');
    const read = JSON.stringify(hosts);
    if (read !== this.lastRead) this.onChange();
    this.lastRead = read;
  }

  /** IMSplexes often share one RACF database, which counts the refusals of them all. */
  private clientOptions(userId: string): ClientOptions {
    const passwordTurn = this.passwordTurns.get(userId) ?? new Slots(1);
    this.passwordTurns.set(userId, passwordTurn);
    return { passwordTurn };
  }

  private dropEverywhere(credentials: Credentials, reason: string): void {
    for (const connection of [...this.saved.values(), ...this.unsaved]) {
      if (connection.holds(credentials)) connection.signOut(reason);
    }
  }
}

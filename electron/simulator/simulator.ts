import { setMaxListeners } from 'node:events';
import type { Environment } from '@shared/plex';
import { plex8Rows } from '@shared/simulator/size';
import type { Intervention, SimulatorStatus } from '@shared/simulator/status';
import type { Credentials, Transport } from '../console/transport';
import type { Storage } from '../storage/storage';
import { intervene, statusOf } from './controls';
import { buildPlex1, buildPlex2, buildPlex8 } from './demo/build';
import type { Demo } from './demo/demo';
import { OperationsManager } from './om/operations-manager';
import { demoUsers, type DemoUser } from './security';
import { PlexStore } from './state/plex-store';

export interface SimulatedPlex {
  readonly name: string;
  readonly comment: string;
  readonly environment: Environment;
  readonly automaticSignIn?: Credentials;
  readonly demoUsers: readonly DemoUser[];
}

export interface Simulator {
  readonly plexes: readonly SimulatedPlex[];
  transport(name: string): Transport;
  status(name: string): Promise<SimulatorStatus>;
  /** Stops a member, steps the workload, loads an incident and so on. Resolves once that is saved. */
  intervene(name: string, intervention: Intervention): Promise<void>;
  /** Ends the waits for slow members, and resolves once every change under way is saved. */
  close(): Promise<void>;
}

interface SimulatorOptions {
  /** Where `PLEXDESK_WORKLOAD` and `PLEXDESK_PLEX8_ROWS` are read. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
  /** The workload's clock. */
  readonly now?: () => number;
}

const operator = { userId: 'OPER1', password: 'OPER1' };

const plexes: readonly SimulatedPlex[] = [
  {
    name: 'PLEX1',
    comment: 'A bank on three members',
    environment: 'development',
    automaticSignIn: operator,
    demoUsers,
  },
  { name: 'PLEX2', comment: 'The test twin of PLEX1', environment: 'test', demoUsers },
  {
    name: 'PLEX8',
    comment: 'A large site on eight members',
    environment: 'development',
    automaticSignIn: operator,
    demoUsers,
  },
];

function rowsFromEnvironment(text: string): number {
  const rows = /^\d+$/.test(text) ? Number(text) : NaN;
  if (rows >= plex8Rows.least && rows <= plex8Rows.most) return rows;
  throw new Error(
    `PLEXDESK_PLEX8_ROWS is "${text}". It must be a number from ${plex8Rows.least} to ${plex8Rows.most}.`,
  );
}

/** Builds nothing until an IMSplex is first used, and starts no timer. */
export function createSimulator(storage: Storage, options: SimulatorOptions = {}): Simulator {
  const { environment = process.env, now = Date.now } = options;
  const fixedRows = environment.PLEXDESK_PLEX8_ROWS;
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);

  async function buildDemo(name: string, rows: number = plex8Rows.usual): Promise<Demo> {
    if (name !== 'PLEX8') return name === 'PLEX1' ? buildPlex1() : buildPlex2();
    const size = fixedRows ? { rows: rowsFromEnvironment(fixedRows), fixed: true } : { rows, fixed: false };
    return { ...(await buildPlex8(size.rows)), size };
  }

  const held = environment.PLEXDESK_WORKLOAD === 'paused';
  const stores = new Map(
    plexes.map(({ name }) => [
      name,
      new PlexStore(storage, { name, now, held, buildDemo: (rows) => buildDemo(name, rows) }),
    ]),
  );

  function storeOf(name: string): PlexStore {
    const store = stores.get(name);
    if (!store) throw new Error(`There is no simulated IMSplex named ${name}.`);
    return store;
  }

  return {
    plexes,
    transport: (name) => new OperationsManager(name, storeOf(name), closing.signal),
    status: async (name) => statusOf(storeOf(name)),
    intervene: async (name, intervention) => intervene(storeOf(name), intervention),
    async close() {
      closing.abort();
      for (const store of stores.values()) await store.settled();
    },
  };
}

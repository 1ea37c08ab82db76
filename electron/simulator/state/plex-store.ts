import type { Storage } from '../../storage/storage';
import type { StoredFile } from '../../storage/stored-file';
import type { Demo } from '../demo/demo';
import { advance } from '../workload/advance';
import { fromStored, toStored } from './persist';
import { initialState, type PlexState } from './plex-state';
import { plexFormat, type StoredPlex } from './stored-plex';

const TICK_MILLISECONDS = 1000;

interface StoreOptions {
  readonly name: string;
  /** `rows` is the size that was chosen for it, if any. */
  readonly buildDemo: (rows: number | undefined) => Promise<Demo>;
  readonly now: () => number;
  /** This process lets no workload time pass until `release` is called. */
  readonly held: boolean;
}

/** One IMSplex's file, which other processes may be changing too. */
export class PlexStore {
  private readonly file: StoredFile<StoredPlex>;
  private held: boolean;
  private lastUpdate: Promise<unknown> = Promise.resolve();
  private built: { readonly rows: number | undefined; readonly demo: Promise<Demo> } | undefined;
  private loaded: { readonly revision: string | undefined; readonly state: Promise<PlexState> } | undefined;

  constructor(
    storage: Storage,
    private readonly options: StoreOptions,
  ) {
    this.file = storage.file(`simulator/${options.name}`, plexFormat);
    this.held = options.held;
  }

  get isHeld(): boolean {
    return this.held;
  }

  release(): void {
    this.held = false;
  }

  /** The IMSplex as it is now. What the caller does to it is seen by nobody else. */
  async read(): Promise<PlexState> {
    return this.present(await this.file.read());
  }

  /** Resolves once what `work` did to the IMSplex is on disk. If `work` throws, nothing is changed. */
  async change<T>(work: (plex: PlexState) => T | Promise<T>): Promise<T> {
    let done: { result: T; plex: PlexState } | undefined;
    const { revision } = await this.update(async (stored) => {
      const plex = await this.present(stored);
      done = { result: await work(plex), plex };
      return toStored(plex, stored?.rows);
    });
    if (!done) throw new Error(`${this.options.name} was not changed.`);
    this.loaded = { revision, state: Promise.resolve(done.plex) };
    return done.result;
  }

  async resize(rows: number): Promise<void> {
    await this.update(async (stored) => {
      const plex = await this.present(stored);
      if (!plex.demo.size) throw new Error(`The size of ${this.options.name} cannot be changed.`);
      if (plex.demo.size.fixed) throw new Error(`PLEXDESK_PLEX8_ROWS sets the size of ${this.options.name}.`);
      return toStored(plex, rows);
    });
  }

  /** Back to the demo, with `prepare` done to it. Its size, and whether the workload is paused, are settings and stay. */
  async reset(prepare?: (plex: PlexState) => void): Promise<void> {
    await this.update(async (stored) => {
      const plex = initialState(await this.demoOfSize(stored?.rows), this.options.now());
      plex.runtime.workload.paused = stored?.runtime.workload.paused ?? false;
      prepare?.(plex);
      return toStored(plex, stored?.rows);
    });
  }

  async settled(): Promise<void> {
    await this.lastUpdate.catch(() => undefined);
  }

  private update(change: (stored: StoredPlex | undefined) => Promise<StoredPlex>): Promise<StoredPlex> {
    const update = this.file.update(change);
    this.lastUpdate = update;
    return update;
  }

  private async present(stored: StoredPlex | undefined): Promise<PlexState> {
    if (!this.loaded || this.loaded.revision !== stored?.revision) {
      this.loaded = { revision: stored?.revision, state: this.load(stored) };
    }
    const plex = (await this.loaded.state).fork();
    const { workload } = plex.runtime;
    const now = this.options.now();
    if (this.held || workload.paused || now < workload.at) {
      workload.at = now;
      return plex;
    }
    const ticks = Math.floor((now - workload.at) / TICK_MILLISECONDS);
    // The part of a tick that is left over counts next time, or quick commands would hold the workload still.
    workload.at += ticks * TICK_MILLISECONDS;
    advance(plex, ticks);
    return plex;
  }

  private async load(stored: StoredPlex | undefined): Promise<PlexState> {
    const demo = await this.demoOfSize(stored?.rows);
    return stored ? fromStored(demo, stored) : initialState(demo, this.options.now());
  }

  private demoOfSize(rows: number | undefined): Promise<Demo> {
    if (!this.built || this.built.rows !== rows) this.built = { rows, demo: this.options.buildDemo(rows) };
    return this.built.demo;
  }
}

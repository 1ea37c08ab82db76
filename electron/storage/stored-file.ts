import { mkdir, readFile, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { lock } from 'proper-lockfile';
import { codeOf, messageOf } from '@shared/errors';
import { decodeFile, encodeFile, NewerFormatError, type Format } from './format';
import { replaceFile } from './replace-file';

/** A killed process leaves its lock behind; the retries outlast it. */
const lockOptions = {
  realpath: false,
  stale: 10_000,
  retries: { retries: 200, minTimeout: 5, maxTimeout: 150, factor: 1.5, randomize: true },
  // The write itself is atomic, so losing the lock after a long stall cannot damage the file.
  onCompromised: () => undefined,
};

type Content<T> =
  | { readonly state: 'present'; readonly data: T }
  | { readonly state: 'absent' }
  | { readonly state: 'newer' | 'damaged'; readonly cause: string };

/** One versioned file, replaced atomically under a lock that other Plexdesk processes respect. */
export class StoredFile<T> {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly path: string,
    private readonly format: Format<T>,
    private readonly report: (problem: string) => void,
  ) {}

  async read(): Promise<T | undefined> {
    let content = await this.inspect();
    if (content.state === 'damaged') content = await this.locked(() => this.inspectAndSetAside());
    if (content.state === 'newer') this.report(this.newerMessage(content.cause));
    return content.state === 'present' ? content.data : undefined;
  }

  /** `change` sees the latest content, whichever process wrote it. Returning that same value writes nothing. */
  update(change: (current: T | undefined) => T | Promise<T>): Promise<T> {
    return this.locked(async () => {
      const current = await this.readForChange();
      const next = await change(current);
      if (next !== current) await this.replace(next);
      return next;
    });
  }

  remove(): Promise<void> {
    return this.locked(async () => {
      await this.readForChange();
      await rm(this.path, { force: true });
    });
  }

  private async readForChange(): Promise<T | undefined> {
    const content = await this.inspectAndSetAside();
    if (content.state === 'newer') throw new Error(this.newerMessage(content.cause));
    return content.state === 'present' ? content.data : undefined;
  }

  private async replace(data: T): Promise<void> {
    // What cannot be read back would be set aside as damaged, taking the good content with it.
    const checked = this.format.schema.safeParse(data);
    if (!checked.success) throw this.notSaved(new Error(checked.error.issues[0]?.message));
    try {
      await replaceFile(this.path, await encodeFile(this.format, data));
    } catch (error) {
      throw this.notSaved(error);
    }
  }

  private async inspect(): Promise<Content<T>> {
    let bytes;
    try {
      bytes = await readFile(this.path);
    } catch (error) {
      if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return { state: 'absent' };
      throw error;
    }
    try {
      return { state: 'present', data: await decodeFile(this.format, bytes) };
    } catch (error) {
      return { state: error instanceof NewerFormatError ? 'newer' : 'damaged', cause: messageOf(error) };
    }
  }

  private async inspectAndSetAside(): Promise<Content<T>> {
    const content = await this.inspect();
    if (content.state !== 'damaged') return content;
    const aside = `${this.path}.damaged-${Date.now()}`;
    await rename(this.path, aside);
    this.report(`A damaged file was set aside as ${aside} (${content.cause}).`);
    return { state: 'absent' };
  }

  private locked<R>(work: () => Promise<R>): Promise<R> {
    const turn = this.queue.then(async () => {
      const release = await mkdir(dirname(this.path), { recursive: true, mode: 0o700 })
        .then(() => takeLock(this.path))
        .catch((error: unknown) => Promise.reject(this.notSaved(error)));
      try {
        return await work();
      } finally {
        await release().catch(() => undefined);
      }
    });
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  private notSaved(error: unknown): Error {
    const cause = codeOf(error) === 'ENOSPC' ? 'the disk is full' : messageOf(error);
    return new Error(`Could not save ${this.path}: ${cause}. What was saved before is unchanged.`, { cause: error });
  }

  private newerMessage(cause: string): string {
    return `${this.path} was written by a newer Plexdesk and is left untouched: ${cause}.`;
  }
}

/** Waits only for another holder: a full or read-only disk fails at once. */
function takeLock(path: string): Promise<() => Promise<void>> {
  return lock(path, { ...lockOptions, retries: 0 }).catch((error: unknown) => {
    if (codeOf(error) !== 'ELOCKED') throw error;
    return lock(path, lockOptions);
  });
}

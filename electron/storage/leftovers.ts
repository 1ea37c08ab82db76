import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';

/** Anything younger may belong to a process that is still at work on it. */
const ABANDONED_AFTER_MS = 60 * 60_000;

/** Tidying is never worth a failure, so this does not reject. */
export async function clearAbandoned(
  folder: string,
  choose: (names: readonly string[]) => readonly string[],
): Promise<void> {
  for (const name of choose(await readdir(folder).catch(() => []))) {
    const path = join(folder, name);
    const stats = await stat(path).catch(() => undefined);
    if (!stats || Date.now() - stats.mtimeMs < ABANDONED_AFTER_MS) continue;
    await rm(path, { force: true }).catch(() => undefined);
  }
}

/** What a process leaves when it is killed while saving. The folder may hold others' files too, so the test is narrow. */
export const unfinishedSaves = (names: readonly string[]): string[] =>
  names.filter((name) => /\.(json|pack\.gz|xml\.gz)\.[0-9a-f]{8}\.tmp$/.test(name));

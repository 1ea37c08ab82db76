import { randomBytes } from 'node:crypto';
import { open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { codeOf } from '@shared/errors';

const RENAME_TRIES = 10;

/**
 * Replaces a file in one step, durably. This is ours because write-file-atomic does not notice
 * a short write, so on a nearly full disk it puts a cut file in place of the good one.
 */
export async function replaceFile(path: string, bytes: Uint8Array, mode = 0o600): Promise<void> {
  const temporary = `${path}.${randomBytes(4).toString('hex')}.tmp`;
  try {
    const file = await open(temporary, 'wx', mode);
    try {
      await file.writeFile(bytes);
      await file.sync();
    } finally {
      await file.close();
    }
    await renamePatiently(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  // Makes the rename outlast a power cut. Windows and some network drives cannot sync a folder.
  await open(dirname(path), 'r')
    .then((folder) => folder.sync().finally(() => folder.close()))
    .catch(() => undefined);
}

/** On Windows, a reader or a virus scanner can hold the target for a moment. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      await rename(from, to);
      return;
    } catch (error) {
      if (tries === RENAME_TRIES || !['EPERM', 'EBUSY'].includes(codeOf(error) ?? '')) throw error;
      await delay(20 * tries);
    }
  }
}

import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { codeOf, messageOf } from '@shared/errors';
import { checkFileSize } from '@shared/files/file-error';
import { usageError } from './exit-codes';

const causes = new Map([
  ['ENOENT', 'There is no such file.'],
  ['EISDIR', 'It is a folder.'],
  ['EACCES', 'You have no permission to read it.'],
]);

export const inputName = (path: string) => (path === '-' ? 'standard input' : path);

/** Reads a file, or standard input for `-`. Any failure, of `interpret` too, is that of an unreadable file. */
export async function readInput<T>(
  path: string,
  limit: number,
  interpret: (bytes: Buffer) => T | Promise<T>,
): Promise<T> {
  try {
    if (path !== '-') checkFileSize((await stat(path)).size, limit);
    const source: AsyncIterable<Buffer> =
      path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 22 });
    const pieces: Buffer[] = [];
    let size = 0;
    for await (const piece of source) {
      checkFileSize((size += piece.length), limit);
      pieces.push(piece);
    }
    return await interpret(Buffer.concat(pieces.splice(0)));
  } catch (error) {
    const cause = causes.get(codeOf(error) ?? '') ?? messageOf(error);
    throw usageError(`Cannot read ${inputName(path)}. ${cause}`);
  }
}

/** A file cannot be read. The message is for the user, and names the line where there is one. */
export class FileError extends Error {
  constructor(message: string, line?: number) {
    super(line === undefined ? message : `Line ${line}: ${message}`);
  }
}

const MEGABYTE = 1024 * 1024;

export const fileLimits = {
  xmlBytes: 1024 * MEGABYTE,
  /** Listings, CSV and JSON, which are read as one text. */
  textBytes: 256 * MEGABYTE,
  deckBytes: 4 * MEGABYTE,
  responses: 2000,
} as const;

export function checkFileSize(size: number, limit: number, kind = 'a file'): void {
  if (size > limit) throw new FileError(`It is larger than ${limit / MEGABYTE} MB, the limit for ${kind}.`);
}

/** A piece of a file, short and without control characters, to quote in a message. */
export function excerpt(text: string): string {
  const plain = text
    .trim()
    .slice(0, 2000)
    .replace(/\s+/g, ' ')
    .replace(/\p{Cc}/gu, '.');
  return plain.length > 200 ? `${plain.slice(0, 200)}…` : plain;
}

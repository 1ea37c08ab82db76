import { fstatSync, writeFileSync } from 'node:fs';
import { codeOf, messageOf } from '@shared/errors';
import { exitCodes, raiseExitCode } from './exit-codes';

const STANDARD_OUTPUT = 1;

let goesToFile = false;
let hasFailed = false;

/** A failure to print must not end the process, which may be between sending a change and recording its outcome. */
export function guardOutput(): void {
  process.stdout.on('error', reportFailure);
  process.stderr.on('error', () => undefined);
  goesToFile = fstatSync(STANDARD_OUTPUT).isFile();
}

function reportFailure(error: unknown): void {
  // A reader such as `head` closes the pipe when it has had enough.
  if (hasFailed || codeOf(error) === 'EPIPE') return;
  hasFailed = true;
  say(`plexdesk: The output is incomplete: ${codeOf(error) === 'ENOSPC' ? 'the disk is full' : messageOf(error)}.`);
  raiseExitCode(exitCodes.uncertain);
}

/** Text from a host or a file must not move the cursor, ring the bell or retitle the terminal. */
function printable(text: string): string {
  return text.replace(/\r(?=\n|$)/g, '').replace(/(?![\t\n])\p{Cc}/gu, ' ');
}

/** A line for standard error. */
export const say = (text: string): void => console.error(printable(text));

/** Waits until the text has been taken, so that it does not pile up in memory. False once no more can be written. */
export async function write(text: string): Promise<boolean> {
  if (hasFailed) return false;
  if (text === '') return true;
  if (!goesToFile) return new Promise((resolve) => process.stdout.write(printable(text), (error) => resolve(!error)));
  try {
    // Node's own stream does not notice when a nearly full disk takes only part of a write.
    writeFileSync(STANDARD_OUTPUT, printable(text));
    return true;
  } catch (error) {
    reportFailure(error);
    return false;
  }
}

/** `JSON.stringify` leaves some control characters as they are. Spelled out, they keep their value and do no harm. */
export function writeJson(json: string): Promise<boolean> {
  return write(json.replace(/(?!\n)\p{Cc}/gu, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`));
}

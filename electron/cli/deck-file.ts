import type { Route } from '@shared/route';
import { CliError, exitCodes } from './exit-codes';

export interface DeckFileCommand {
  readonly command: string;
  /** Where the deck routes this command itself. */
  readonly route?: Route;
}

export function readDeckFile(path: string): Promise<readonly DeckFileCommand[]> {
  return Promise.reject(new CliError(`Cannot read ${path} as a deck.`, exitCodes.usage));
}

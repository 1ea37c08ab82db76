import type { Deck, DeckProblem } from '@shared/files/deck/deck';
import { readDeck } from '@shared/files/deck/read-deck';
import { fileLimits } from '@shared/files/file-error';
import { deckText } from '@shared/files/open-file';
import { routeTo, type Route } from '@shared/route';
import { CliError, exitCodes, usageError } from './exit-codes';
import { inputName, readInput } from './input-file';
import { say } from './output';

export interface DeckFileCommand {
  readonly command: string;
  /** Where the deck routes this command itself. */
  readonly route?: Route;
  /** The IMSplex that its job step names. */
  readonly plex?: string;
}

export function problemLine(source: string, problem: Omit<DeckProblem, 'end'>): string {
  const { line, column, severity, message, remedy } = problem;
  return `${source}: line ${line}, column ${column}: ${severity}: ${message} ${remedy}`.replace(/\p{Cc}/gu, '.');
}

/** Notes on how the deck was read go to standard error. */
export async function loadDeck(path: string): Promise<Deck> {
  const deck = await readInput(path, fileLimits.deckBytes, (bytes) => readDeck(deckText(bytes)));
  for (const note of deck.notes) say(`plexdesk: ${note}`);
  if (deck.commands.length === 0 && deck.problems.length === 0) {
    throw usageError(`${inputName(path)} holds no commands.`);
  }
  return deck;
}

/** The commands to run. A fault in the deck itself stops all of them. */
export async function readDeckFile(path: string): Promise<readonly DeckFileCommand[]> {
  const { commands, problems } = await loadDeck(path);
  if (problems.length > 0) {
    const lines = problems.map((problem) => problemLine(inputName(path), problem));
    throw new CliError(['The deck has a fault, so nothing was sent.', ...lines].join('\n'), exitCodes.failed);
  }
  return commands.map(({ text, members, plex }) => ({ command: text, route: members && routeTo(members), plex }));
}

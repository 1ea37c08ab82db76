import type { Deck, DeckProblem } from '@shared/files/deck/deck';
import { readDeck } from '@shared/files/deck/read-deck';
import { fileLimits } from '@shared/files/file-error';
import { deckText } from '@shared/files/open-file';
import { routeTo, type Route } from '@shared/route';
import { CliError, exitCodes } from './exit-codes';
import { inputName, readInput } from './input-file';

export interface DeckFileCommand {
  readonly command: string;
  /** Where the deck routes this command itself. */
  readonly route?: Route;
}

export function problemLine(source: string, problem: Omit<DeckProblem, 'end'>): string {
  const { line, column, severity, message, remedy } = problem;
  return `${source}: line ${line}, column ${column}: ${severity}: ${message} ${remedy}`.replace(/\p{Cc}/gu, '.');
}

/** Notes on how the deck was read go to standard error. */
export async function loadDeck(path: string): Promise<Deck> {
  const deck = await readInput(path, fileLimits.deckBytes, (bytes) => readDeck(deckText(bytes)));
  for (const note of deck.notes) console.error(`plexdesk: ${note}`);
  if (deck.commands.length === 0 && deck.problems.length === 0) {
    throw new CliError(`${inputName(path)} holds no commands.`, exitCodes.usage);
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
  for (const plex of new Set(commands.flatMap((command) => command.plex ?? []))) {
    console.error(`plexdesk: The job names IMSplex ${plex}, but --plex decides where its commands go.`);
  }
  return commands.map(({ text, members }) => ({ command: text, route: members && routeTo(members) }));
}

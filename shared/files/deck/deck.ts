/** Counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The piece of a command's text from `offset` on came from this place in the deck. */
interface Segment extends Position {
  readonly offset: number;
}

export interface RoutedCommand {
  readonly text: string;
  /** The command's own route; empty is all members. Without one, the route chosen for the run applies. */
  readonly members?: readonly string[];
}

export interface DeckCommand extends RoutedCommand {
  readonly line: number;
  readonly lastLine: number;
  readonly segments: readonly Segment[];
  /** The IMSplex that the command's job step names. */
  readonly plex?: string;
}

export interface DeckProblem extends Position {
  readonly severity: 'error' | 'warning';
  readonly end: Position;
  readonly message: string;
  readonly remedy: string;
}

export interface Deck {
  readonly commands: readonly DeckCommand[];
  /** Faults in the deck itself. They leave open what would be sent, or where, so no command may run. */
  readonly problems: readonly DeckProblem[];
  /** What the user should know about the way the deck was read. */
  readonly notes: readonly string[];
}

export interface DeckRecord {
  readonly line: number;
  readonly text: string;
}

/** Records that Batch SPOC would read in one run. */
export interface Step {
  readonly records: readonly DeckRecord[];
  readonly members?: readonly string[];
  readonly plex?: string;
}

/** A fault that spans the record from `column` to its end. */
export function deckProblem(record: DeckRecord, column: number, message: string, remedy: string): DeckProblem {
  const { line, text } = record;
  return { severity: 'error', line, column, end: { line, column: text.length + 1 }, message, remedy };
}

/** Where an offset in a command's text lies in the deck, through any continuations. */
export function positionOf(command: DeckCommand, offset: number): Position {
  const segment = command.segments.filter((candidate) => candidate.offset <= offset).at(-1);
  return { line: segment?.line ?? command.line, column: segment ? segment.column + offset - segment.offset : 1 };
}

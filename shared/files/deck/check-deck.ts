import { checkCommand } from '../../commands/check';
import { positionOf, type Deck, type DeckCommand, type DeckProblem } from './deck';

/** The problems of one command, at their places in the deck. */
export function checkDeckCommand(command: DeckCommand): readonly DeckProblem[] {
  return checkCommand(command.text).map(({ range, severity, message, remedy }) => {
    const last = positionOf(command, Math.max(range.from, range.to - 1));
    return { ...positionOf(command, range.from), end: { ...last, column: last.column + 1 }, severity, message, remedy };
  });
}

export function checkDeck(deck: Deck): readonly DeckProblem[] {
  const problems = [...deck.problems, ...deck.commands.flatMap(checkDeckCommand)];
  return problems.sort((a, b) => a.line - b.line || a.column - b.column);
}

import type { EditorState, Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Deck, Position } from '@shared/files/deck/deck';
import { readDeck } from '@shared/files/deck/read-deck';

const decks = new WeakMap<Text, Deck>();

/** The editor's text as a deck, read once for each version of it. */
export function deckOf({ doc }: EditorState): Deck {
  const deck = decks.get(doc) ?? readDeck(doc.toString());
  decks.set(doc, deck);
  return deck;
}

/** The nearest offset in the text, which may have changed since the position was noted. */
export function offsetOf(doc: Text, { line, column }: Position): number {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column - 1, to);
}

export function goTo(view: EditorView, position: Position, focus: 'take-focus' | 'keep-focus' = 'take-focus'): void {
  view.dispatch({ selection: { anchor: offsetOf(view.state.doc, position) }, scrollIntoView: true });
  if (focus === 'take-focus') view.focus();
}

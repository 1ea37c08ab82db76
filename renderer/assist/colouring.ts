import { Decoration, EditorView } from '@codemirror/view';
import { tokensOf } from '@shared/commands/tokens';

export const colouring = EditorView.decorations.compute(['doc'], ({ doc }) =>
  Decoration.set(
    tokensOf(doc.toString()).map(({ kind, from, to }) => Decoration.mark({ class: `syntax-${kind}` }).range(from, to)),
  ),
);

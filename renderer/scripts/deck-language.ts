import { acceptCompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { linter, lintGutter, type Diagnostic } from '@codemirror/lint';
import type { EditorState, Extension, Range } from '@codemirror/state';
import { Decoration, EditorView, keymap, ViewPlugin, type DecorationSet } from '@codemirror/view';
import { completionsAt } from '@shared/commands/complete';
import { tokensOf } from '@shared/commands/tokens';
import { checkDeck } from '@shared/files/deck/check-deck';
import { positionOf, type DeckCommand } from '@shared/files/deck/deck';
import { suggestionList } from '../assist/completion';
import { hoverHelp } from '../assist/hover';
import { resourceNames } from '../assist/resource-names';
import type { Target } from '../workbench/context';
import { deckOf, offsetOf } from './deck-state';

const MOST_SUGGESTIONS = 200;
/** A line that is in no command is comment or JCL. */
const passive = Decoration.mark({ class: 'deck-passive' });
const route = Decoration.mark({ class: 'deck-route' });

/** The command at a place in the text, and the offset of that place within it. */
function commandAt(state: EditorState, at: number): { command: DeckCommand; offset: number } | undefined {
  const { number, from } = state.doc.lineAt(at);
  const command = deckOf(state).commands.find(({ line, lastLine }) => line <= number && number <= lastLine);
  const segment = command?.segments.find(({ line }) => line === number);
  const inSegment = at - from + 1 - (segment?.column ?? Infinity);
  return command && segment && inSegment >= 0 ? { command, offset: segment.offset + inSegment } : undefined;
}

function colours({ state, viewport }: EditorView): DecorationSet {
  const { doc } = state;
  const [first, last] = [doc.lineAt(viewport.from).number, doc.lineAt(viewport.to).number];
  const commands = deckOf(state).commands.filter(({ line, lastLine }) => line <= last && lastLine >= first);
  const commandLines = new Set(commands.flatMap(({ segments }) => segments.map(({ line }) => line)));
  const marks: Range<Decoration>[] = commands.flatMap((command) =>
    tokensOf(command.text).flatMap(({ kind, from, to }) => {
      const start = offsetOf(doc, positionOf(command, from));
      const end = Math.min(start + to - from, doc.lineAt(start).to);
      return start < end ? Decoration.mark({ class: `syntax-${kind}` }).range(start, end) : [];
    }),
  );
  for (let number = first; number <= last; number++) {
    const { from, to, text } = doc.line(number);
    if (!commandLines.has(number) && from < to) marks.push(passive.range(from, to));
    for (const { 0: comment, index } of text.matchAll(/\/\*.*?(\*\/|$)/g)) {
      const isRoute =
        commands.some(({ line, lastLine }) => line <= number && number <= lastLine) && /\bROUTE\s*\(/i.test(comment);
      marks.push((isRoute ? route : passive).range(from + index, from + index + comment.length));
    }
  }
  return Decoration.set(marks, true);
}

const colouring = ViewPlugin.define(
  (view) => ({
    decorations: colours(view),
    update({ docChanged, viewportChanged }) {
      if (docChanged || viewportChanged) this.decorations = colours(view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

const problems = linter(({ state }) =>
  checkDeck(deckOf(state)).map((problem): Diagnostic => ({
    from: offsetOf(state.doc, problem),
    to: offsetOf(state.doc, problem.end),
    severity: problem.severity,
    message: `${problem.message} ${problem.remedy}`,
  })),
);

const hover = hoverHelp((state, at) => {
  const found = commandAt(state, at);
  if (!found) return undefined;
  const { command, offset } = found;
  return { text: command.text, offset, placeOf: (place) => offsetOf(state.doc, positionOf(command, place)) };
});

async function suggest({ state, pos, explicit }: CompletionContext, target: Target): Promise<CompletionResult | null> {
  const before = state.sliceDoc(state.doc.lineAt(pos).from, pos);
  const found = commandAt(state, pos);
  if (before.includes('/*') || (!found && before.trim() !== '') || (!explicit && !/[\w#$@(,]$/.test(before)))
    return null;
  const offset = found?.offset ?? 0;
  const text = (found?.command.text ?? '').padEnd(offset);
  const { range, suggestions, namesOf } = completionsAt(text, offset);
  const typed = text.slice(range.from, offset).toUpperCase();
  const names = (namesOf ? await resourceNames(target.plexId, namesOf) : undefined) ?? [];
  const options = [
    ...suggestions.map(({ kind, text: label, detail, help }) => ({
      label,
      detail,
      info: help,
      apply: kind === 'keyword' && text[range.to] !== '(' ? `${label}(` : label,
    })),
    ...names.map((label) => ({ label })),
  ].filter(({ label }) => label.startsWith(typed));
  const isComplete = !explicit && options.some(({ label }) => label === typed);
  return isComplete
    ? null
    : {
        from: pos - typed.length,
        to: pos + range.to - offset,
        options: options.slice(0, MOST_SUGGESTIONS),
        filter: false,
      };
}

/** Syntax assist for a deck: what the command editor has for one command, mapped through continuations. */
export function deckLanguage(target: () => Target): Extension {
  return [
    colouring,
    problems,
    lintGutter(),
    hover,
    suggestionList([(context) => suggest(context, target())]),
    keymap.of([{ key: 'Tab', run: acceptCompletion }]),
  ];
}

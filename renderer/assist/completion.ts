import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  completionStatus,
  currentCompletions,
  moveCompletionSelection,
  selectedCompletion,
  startCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { completionsAt, type Suggestion } from '@shared/commands/complete';
import { upperCase } from '@shared/commands/syntax';
import type { Target } from '../workbench/context';
import { resourceNames } from './resource-names';

const MOST_NAMES = 200;

/** Adds what must follow the word, and offers what can come next. */
function insertAndGoOn({ kind, text }: Suggestion): Completion['apply'] {
  return (view, _completion, from, to) => {
    const next = view.state.sliceDoc(to, to + 1);
    const ending = kind === 'keyword' ? (next === '(' ? '' : '()') : next === ' ' ? '' : ' ';
    const anchor = from + text.length + 1;
    view.dispatch({ changes: { from, to, insert: text + ending }, selection: { anchor }, userEvent: 'input.complete' });
    startCompletion(view);
  };
}

function optionOf(suggestion: Suggestion): Completion {
  const { kind, text, detail, help } = suggestion;
  return { label: text, detail, info: help, apply: kind === 'value' ? undefined : insertAndGoOn(suggestion) };
}

/** The catalogue's words and the real names are separate sources, so that a slow host never holds the words up. */
function source(optionsFor: (text: string, at: number, typed: string) => Completion[] | Promise<Completion[]>) {
  return async ({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> => {
    const text = state.doc.toString();
    const { range } = completionsAt(text, pos);
    const typed = upperCase(text.slice(range.from, pos));
    if (!explicit && typed === '' && !/[(,/]/.test(text.charAt(pos - 1))) return null;
    const options = await optionsFor(text, pos, typed);
    const isComplete = !explicit && options.length === 1 && options[0]?.label === typed && !options[0].apply;
    return isComplete ? null : { ...range, options, filter: false };
  };
}

const catalogueWords = source((text, at, typed) =>
  completionsAt(text, at)
    .suggestions.filter(
      ({ kind, text: word, detail }) => word.startsWith(typed) || (kind === 'verb' && detail?.startsWith(typed)),
    )
    .sort((a, b) => Number(b.text === typed) - Number(a.text === typed))
    .map(optionOf),
);

const realNames = (target: () => Target) =>
  source(async (text, at, typed) => {
    const { namesOf } = completionsAt(text, at);
    const names = namesOf ? await resourceNames(target().plexId, namesOf) : undefined;
    return (names ?? [])
      .filter((name) => name.startsWith(typed))
      .slice(0, MOST_NAMES)
      .map((label) => ({ label }));
  });

function acceptFirst(view: EditorView): boolean {
  if (currentCompletions(view.state).length === 0) return false;
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

/** Enter takes a suggestion only if one was picked with the arrows. Otherwise it runs the command as typed. */
function acceptPicked(view: EditorView): boolean {
  if (acceptCompletion(view)) return true;
  closeCompletion(view);
  return false;
}

/** Typing the `)` that a completion has already supplied steps over it. */
const typeOverClosing = EditorView.inputHandler.of((view, from, to, typed) => {
  const text = view.state.doc.toString();
  if (typed !== ')' || from !== to || text[to] !== ')' || text.split('(').length > text.split(')').length) return false;
  view.dispatch({
    changes: { from, to: to + 1, insert: typed },
    selection: { anchor: to + 1 },
    userEvent: 'input.type',
  });
  return true;
});

/** Suggestions can arrive after the keyboard has left, when no blur is left to close them. */
const closeWhenLeft = EditorView.updateListener.of(({ view, state }) => {
  if (view.root.activeElement !== view.contentDOM && completionStatus(state))
    queueMicrotask(() => closeCompletion(view));
});

/** A list that scrolls must be able to take the keyboard. A press on its scroll bar leaves that in the editor. */
const focusableList = EditorView.updateListener.of(({ view }) => {
  const list = document.getElementById(view.contentDOM.getAttribute('aria-controls') ?? '');
  if (!list || list.hasAttribute('tabindex')) return;
  list.tabIndex = 0;
  list.addEventListener('mousedown', (event) => event.preventDefault());
});

/** Nothing is picked at first, so that Enter keeps its usual meaning. */
export function suggestionList(override: readonly CompletionSource[]): Extension {
  return [
    autocompletion({ override, selectOnOpen: false, icons: false, interactionDelay: 0, activateOnTypingDelay: 20 }),
    closeWhenLeft,
    focusableList,
  ];
}

export function completion(target: () => Target): Extension {
  return [
    Prec.highest(
      keymap.of([
        { key: 'Tab', run: acceptFirst },
        { key: 'Enter', run: acceptPicked },
      ]),
    ),
    suggestionList([catalogueWords, realNames(target)]),
    typeOverClosing,
  ];
}

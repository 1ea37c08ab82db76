import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { EditorState, Prec } from '@codemirror/state';
import { EditorView, keymap, placeholder, tooltips } from '@codemirror/view';
import { useEffect, useRef } from 'react';
import type { Target } from '../workbench/context';
import { features } from '../workbench/registry';
import { codeTheme } from './code-theme';
import { t } from './messages';
import { sentCommands } from './sent-commands';

interface Props {
  readonly value: string;
  readonly target: Target;
  readonly onChange: (text: string) => void;
  /** Given the text, which may be newer than `value`. */
  readonly onEnter: (text: string) => void;
}

function replaceText(view: EditorView, text: string): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text }, selection: { anchor: text.length } });
}

/** Steps through earlier commands, and back to what was being typed. */
function createRecall(): (view: EditorView, step: 1 | -1) => boolean {
  let commands: readonly string[] = [];
  let position = 0;
  return (view, step) => {
    const text = view.state.doc.toString();
    if (commands[position] !== text || position === 0) {
      commands = [text, ...sentCommands.get().filter((command) => command !== text)];
      position = 0;
    }
    const next = commands[position + step];
    if (next === undefined) return true;
    position += step;
    replaceText(view, next);
    return true;
  };
}

/** One command, wrapped if it is long. */
export function CommandInput(props: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const latest = useRef(props);
  useEffect(() => {
    latest.current = props;
  });

  useEffect(() => {
    const recall = createRecall();
    const enter = ({ state }: EditorView) => {
      latest.current.onEnter(state.doc.toString());
      return true;
    };
    const extensions = [
      features().flatMap(({ commandExtension }) => commandExtension?.(() => latest.current.target) ?? []),
      Prec.high(
        keymap.of([
          { key: 'Enter', run: enter, shift: () => true },
          { key: 'Mod-Enter', run: enter },
          { key: 'ArrowUp', run: (editor) => recall(editor, 1) },
          { key: 'ArrowDown', run: (editor) => recall(editor, -1) },
        ]),
      ),
      // A held key must not send a command again and again.
      Prec.highest(EditorView.domEventHandlers({ keydown: (event) => event.key === 'Enter' && event.repeat })),
      history(),
      keymap.of([...standardKeymap, ...historyKeymap]),
      placeholder(t('placeholder')),
      tooltips({ parent: document.body }),
      codeTheme,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': t('command'), 'data-autofocus': '', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) latest.current.onChange(state.doc.toString());
      }),
    ];
    const doc = latest.current.value;
    const editor = new EditorView({
      parent: holder.current ?? undefined,
      state: EditorState.create({ doc, selection: { anchor: doc.length }, extensions }),
    });
    view.current = editor;
    return () => editor.destroy();
  }, []);

  useEffect(() => {
    if (view.current && view.current.state.doc.toString() !== props.value) replaceText(view.current, props.value);
  }, [props.value]);

  return <div ref={holder} className="command-input" />;
}

import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { search, searchKeymap } from '@codemirror/search';
import { EditorState } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
  placeholder,
  tooltips,
} from '@codemirror/view';
import { useEffect, useRef } from 'react';
import { codeTheme } from '../editor/code-theme';
import { usePartInstance } from '../workbench/part-instance';
import { deckLanguage } from './deck-language';
import { changeDraft, draftOf } from './drafts';
import { t } from './messages';
import { changeSession, paramsOf } from './sessions';

export function ScriptEditor() {
  const instance = usePartInstance();
  const holder = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const extensions = [
      deckLanguage(() => paramsOf(instance).target),
      lineNumbers(),
      highlightActiveLine(),
      highlightActiveLineGutter(),
      history(),
      search({ top: true }),
      keymap.of([...standardKeymap, ...historyKeymap, ...searchKeymap]),
      placeholder(t('placeholder')),
      tooltips({ parent: document.body }),
      codeTheme,
      EditorView.contentAttributes.of({ 'aria-label': t('script'), 'data-autofocus': '', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) changeDraft(instance, { text: state.doc.toString(), unsaved: true });
      }),
    ];
    const state = EditorState.create({ doc: draftOf(instance)?.text, extensions });
    const view = new EditorView({ parent: holder.current ?? undefined, state });
    changeSession(instance, { view });
    return () => view.destroy();
  }, [instance]);

  return <div ref={holder} className="script-editor" />;
}

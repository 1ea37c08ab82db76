import { EditorView } from '@codemirror/view';

/** CodeMirror in the colours of the tokens, so that it follows light and dark. */
export const codeTheme = EditorView.theme({
  '&': { color: 'var(--text)', backgroundColor: 'var(--surface)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-mono)', fontSize: '13.5px', lineHeight: '20px' },
  '.cm-content': { caretColor: 'var(--text)' },
  '.cm-placeholder': { color: 'var(--text-muted)', fontFamily: 'var(--font-ui)', fontSize: 'var(--font-size)' },
  '.cm-gutters': { color: 'var(--text-muted)', backgroundColor: 'var(--surface-muted)', borderColor: 'var(--border)' },
  '.cm-tooltip': {
    zIndex: 2000,
    color: 'var(--text)',
    backgroundColor: 'var(--surface)',
    border: '1px solid var(--border)',
    borderRadius: 'var(--radius)',
    boxShadow: 'var(--shadow)',
  },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { color: 'var(--text)', backgroundColor: 'var(--accent-soft)' },
});

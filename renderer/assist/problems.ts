import { currentCompletions } from '@codemirror/autocomplete';
import { forEachDiagnostic, linter, type Diagnostic } from '@codemirror/lint';
import type { EditorState, Extension } from '@codemirror/state';
import { keymap, showPanel, type EditorView, type Panel } from '@codemirror/view';
import { checkCommand, type CommandProblem } from '@shared/commands/check';
import { element } from './element';
import { t } from './messages';

const PAUSE_MS = 600;

function diagnosticOf({ range, severity, message, remedy, replacement }: CommandProblem): Diagnostic {
  const apply = (view: EditorView, from: number, to: number) =>
    view.dispatch({ changes: { from, to, insert: replacement } });
  const name = replacement ? t('useWord', { word: replacement }) : t('remove');
  return {
    ...range,
    severity,
    message: `${message} ${remedy}`,
    actions: replacement === undefined ? [] : [{ name, apply }],
  };
}

/** With their ranges moved along by what was typed since the check. */
function diagnosticsIn(state: EditorState): Diagnostic[] {
  const found: Diagnostic[] = [];
  forEachDiagnostic(state, (diagnostic, from, to) => found.push({ ...diagnostic, from, to }));
  return found;
}

function fixFirst(view: EditorView): boolean {
  const text = view.state.doc.toString();
  const fixable = checkCommand(text)
    .map(diagnosticOf)
    .find(({ actions }) => actions?.length);
  if (!fixable || text.trim() === '') return false;
  fixable.actions?.[0]?.apply(view, fixable.from, fixable.to);
  view.focus();
  return true;
}

/** The first problem in words, since an underline alone would need a mouse. */
function problemLine(view: EditorView): Panel {
  const dom = element('div', 'assist-problem');
  dom.setAttribute('role', 'status');
  let shown = '';
  function draw({ state }: { state: EditorState }) {
    // A word that is still being completed is not yet wrong.
    const [first, ...others] = currentCompletions(state).length > 0 ? [] : diagnosticsIn(state);
    const text = first ? `${first.message} ${others.length > 0 ? t('more', { count: others.length }) : ''}` : '';
    if (text === shown) return;
    shown = text;
    dom.replaceChildren();
    if (!first) return;
    const severity = first.severity === 'error' ? 'error' : 'warning';
    dom.append(element('strong', `assist-${severity}`, t(severity)), ` ${text} `);
    const fix = first.actions?.[0];
    if (fix) {
      const button = element('button', 'button link', fix.name);
      button.type = 'button';
      button.onclick = () => fixFirst(view);
      dom.append(button, ' ', element('kbd', '', t('fixKeys')), ' ');
    }
    dom.append(element('span', 'muted', t('sendAnyway')));
  }
  return { dom, update: draw };
}

export const problems: Extension = [
  linter(
    ({ state }) => (state.doc.toString().trim() === '' ? [] : checkCommand(state.doc.toString()).map(diagnosticOf)),
    { delay: PAUSE_MS },
  ),
  showPanel.of(problemLine),
  keymap.of([{ key: 'Mod-.', run: fixFirst }]),
];

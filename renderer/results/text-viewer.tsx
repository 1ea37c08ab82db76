import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import { standardKeymap } from '@codemirror/commands';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { FindBox } from './table/find-box';

const matchMark = Decoration.mark({ class: 'match' });
const currentMark = Decoration.mark({ class: 'match current' });
const headingMark = Decoration.line({ class: 'text-heading' });
const marks = new Compartment();

function occurrences(text: string, part: string): number[] {
  if (part.trim() === '') return [];
  const pattern = new RegExp(part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');
  return Array.from(text.matchAll(pattern), ({ index }) => index);
}

/** Only what is on screen is decorated: a common letter may match a million times. */
function decorations(
  found: readonly number[],
  length: number,
  current: number,
  headings: readonly number[],
): Extension {
  return EditorView.decorations.of(({ viewport, state }) => {
    const isSeen = (at: number) => at >= viewport.from && at <= viewport.to;
    const lines = headings.map((line) => state.doc.line(line).from).filter(isSeen);
    const matches = found
      .filter(isSeen)
      .map((at) => (at === found[current] ? currentMark : matchMark).range(at, at + length));
    return Decoration.set([...lines.map((at) => headingMark.range(at)), ...matches], true);
  });
}

interface Props {
  readonly label: string;
  readonly text: string;
  /** Numbers, from 1, of the lines to show as headings. */
  readonly headings?: readonly number[];
  /** Which part of something larger the text is. A newer text of the same part keeps the scroll position. */
  readonly section: string | number;
  /** More for the toolbar. */
  readonly children?: ReactNode;
}

const noHeadings: readonly number[] = [];

/** Fixed-width text of any length, with Find. */
export function TextViewer({ label, text, headings = noHeadings, section, children }: Props) {
  const container = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(undefined);
  const [findText, setFindText] = useState('');
  const found = useMemo(() => occurrences(text, findText), [text, findText]);
  const [position, setPosition] = useState({ found, at: -1 });
  const current = position.found === found ? position.at : -1;

  useEffect(() => {
    const extensions = [
      EditorState.readOnly.of(true),
      // Other line breaks stay as they are, so that offsets in the text are offsets in the document.
      EditorState.lineSeparator.of('\n'),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      keymap.of(standardKeymap),
      highlightSpecialChars(),
      marks.of([]),
    ];
    const view = new EditorView({ parent: container.current ?? undefined, extensions });
    editor.current = view;
    return () => view.destroy();
  }, [label]);

  useEffect(() => {
    const view = editor.current;
    if (!view) return;
    const { scrollTop } = view.scrollDOM;
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text }, effects: marks.reconfigure([]) });
    view.scrollDOM.scrollTop = scrollTop;
  }, [label, text]);

  useEffect(() => {
    editor.current?.scrollDOM.scrollTo(0, 0);
  }, [section]);

  useEffect(() => {
    const at = found[current];
    const scroll = at === undefined ? [] : [EditorView.scrollIntoView(at, { y: 'center' })];
    editor.current?.dispatch({
      effects: [marks.reconfigure(decorations(found, findText.length, current, headings)), ...scroll],
    });
  }, [label, found, findText, current, headings]);

  function step(by: 1 | -1) {
    if (found.length > 0)
      setPosition({ found, at: (Math.max(current, by < 0 ? 0 : -1) + by + found.length) % found.length });
  }

  return (
    <div className="fill">
      <div className="toolbar">
        <FindBox text={findText} onChange={setFindText} count={found.length} at={current + 1} onStep={step} />
        {children}
      </div>
      <div ref={container} className="fill text-viewer" />
    </div>
  );
}

import type { EditorState, Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { hoverAt } from '@shared/commands/hover';
import { element } from './element';

/** A command within an editor's text: `offset` is a place in the command, and `placeOf` leads back to the editor. */
interface Located {
  readonly text: string;
  readonly offset: number;
  readonly placeOf: (offset: number) => number;
}

type Locate = (state: EditorState, at: number) => Located | undefined;

const wholeText: Locate = ({ doc }, offset) => ({ text: doc.toString(), offset, placeOf: (place) => place });

export function hoverHelp(locate = wholeText): Extension {
  return hoverTooltip(({ state }, at) => {
    const command = locate(state, at);
    const hover = command && hoverAt(command.text, command.offset);
    if (!hover) return null;
    const lines = hover.lines.map((line) => element('p', '', line));
    const dom = element('div', 'assist-hover', element('strong', '', hover.title), ...lines);
    return { pos: command.placeOf(hover.range.from), end: command.placeOf(hover.range.to), create: () => ({ dom }) };
  });
}

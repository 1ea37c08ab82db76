import { hoverTooltip } from '@codemirror/view';
import { hoverAt } from '@shared/commands/hover';
import { element } from './element';

export const hoverHelp = hoverTooltip(({ state }, at) => {
  const hover = hoverAt(state.doc.toString(), at);
  if (!hover) return null;
  const lines = hover.lines.map((line) => element('p', '', line));
  const dom = element('div', 'assist-hover', element('strong', '', hover.title), ...lines);
  return { pos: hover.range.from, end: hover.range.to, create: () => ({ dom }) };
});

import { t } from './messages';

const SVG = 'http://www.w3.org/2000/svg';
const WIDTH = 44;
const HEIGHT = 14;

const directions = [
  ['falling', '▼'],
  ['steady', '–'],
  ['rising', '▲'],
] as const;

/** A small line of a counter's recent values, and an arrow for its last move. */
export function trendMark(values: readonly number[]): HTMLElement {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const points = values.map(
    (value, at) =>
      `${(at / (values.length - 1)) * WIDTH},${HEIGHT - 1 - ((value - low) / (high - low || 1)) * (HEIGHT - 2)}`,
  );
  const line = document.createElementNS(SVG, 'polyline');
  line.setAttribute('points', points.join(' '));
  const picture = document.createElementNS(SVG, 'svg');
  const attributes = { width: WIDTH, height: HEIGHT, fill: 'none', stroke: 'currentColor', 'stroke-width': 1.25 };
  for (const [name, value] of Object.entries(attributes)) picture.setAttribute(name, String(value));
  picture.append(line);

  const [name, arrow] = directions[Math.sign((values.at(-1) ?? 0) - (values.at(-2) ?? 0)) + 1] ?? directions[1];
  const mark = Object.assign(document.createElement('span'), { className: 'trend', role: 'img', ariaLabel: t(name) });
  mark.append(picture, arrow);
  return mark;
}

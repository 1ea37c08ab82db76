import {
  attributeText,
  effectText,
  lineAt,
  tallyOf,
  tallyText,
  valueText,
  type Lines,
  type Tense,
} from '@shared/changes/lines';
import type { CommandPreview, Preview } from '@shared/changes/preview';
import { routeLabel } from '@shared/route';

const WIDEST_PADDING = 40;

export function alignedText(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, at) =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(row[at]?.length ?? 0, WIDEST_PADDING)), 0),
  );
  return rows
    .map(
      (row) =>
        `${row
          .map((text, at) => text.padEnd(widths[at] ?? 0))
          .join('  ')
          .trimEnd()}\n`,
    )
    .join('');
}

export function linesText(
  lines: Lines,
  tense: Tense,
  most = Infinity,
  headings = tense === 'preview' ? ['Now', 'After'] : ['Before', 'After'],
): string {
  if (lines.rowCount === 0) return '';
  const rows = Array.from({ length: Math.min(lines.rowCount, most) }, (_, row) => {
    const line = lineAt(lines, row);
    const values = [line.before, line.after].map((value) => valueText(line, value));
    return [line.type, line.name, line.member, attributeText(line), ...values, effectText(line.effect, tense)];
  });
  const rest = lines.rowCount - rows.length;
  const more = rest > 0 ? `... and ${rest.toLocaleString('en-US')} more\n` : '';
  return alignedText([['Type', 'Name', 'Member', 'Attribute', ...headings, 'Effect'], ...rows]) + more;
}

export function previewText(
  { plex }: Preview,
  { command, route, lines, notes }: CommandPreview,
  most?: number,
): string {
  const marks = [plex.environment === 'production' && 'PRODUCTION', plex.simulated && 'simulated'].filter(Boolean);
  const place = `${plex.name}${marks.length > 0 ? ` (${marks.join(', ')})` : ''}, ${routeLabel(route)}`;
  const hasPreview = lines.rowCount > 0 || !notes.some(({ kind }) => kind === 'no-preview');
  const summary = hasPreview ? [`${tallyText(tallyOf([lines]), 'preview') || 'It matches nothing'}.`] : [];
  const remarks = notes.map(({ kind, text }) => (kind === 'irreversible' ? `Cannot be backed out: ${text}` : text));
  return `Preview on ${place}: ${command}\n${linesText(lines, 'preview', most)}${[...summary, ...remarks].join('\n')}\n`;
}

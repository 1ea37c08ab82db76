import { csvLine, lineNames, lineRecord } from '@shared/changes/journal-export';
import {
  attributeText,
  effectText,
  lineAt,
  linesIn,
  tallyOf,
  tallyText,
  valueText,
  type Lines,
  type Tense,
} from '@shared/changes/lines';
import { assess, type CommandPreview, type Preview } from '@shared/changes/preview';
import { routeLabel } from '@shared/route';

/** Text from a host or a deck must not move the cursor or retitle the terminal. */
const harmless = (text: string) => text.replace(/(?!\n)\p{Cc}/gu, ' ');

export const say = (text: string): void => console.error(harmless(text));

/** Resolves when the text has been taken, so that a long listing does not pile up in memory. */
export const write = (text: string): Promise<unknown> =>
  new Promise((resolve) => process.stdout.write(harmless(text), resolve));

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
  const place = `${plex.name}${plex.environment === 'production' ? ' (PRODUCTION)' : ''}, ${routeLabel(route)}`;
  const hasPreview = lines.rowCount > 0 || !notes.some(({ kind }) => kind === 'no-preview');
  const summary = hasPreview ? [`${tallyText(tallyOf([lines]), 'preview') || 'It matches nothing'}.`] : [];
  const remarks = notes.map(({ kind, text }) => (kind === 'irreversible' ? `Cannot be backed out: ${text}` : text));
  return `Preview on ${place}: ${command}\n${linesText(lines, 'preview', most)}${[...summary, ...remarks].join('\n')}\n`;
}

/** The result of `--dry-run` for one command. */
export async function printPreview(preview: Preview, one: CommandPreview, format: string): Promise<void> {
  if (format === 'table') {
    await write(`${previewText(preview, one)}\n`);
    return;
  }
  const { command, members, lines, notes } = one;
  const values = Array.from(linesIn(lines), lineRecord);
  if (format === 'csv') {
    const rows = values.map((value) => csvLine([command, ...lineNames.map((name) => value[name])]));
    await write(csvLine(['command', ...lineNames]) + rows.join(''));
    for (const { text } of notes) say(text);
    return;
  }
  const facts = { command, plex: preview.plex.name, route: members, dryRun: true };
  await write(
    `${JSON.stringify({ ...facts, confirmation: assess(preview.plex, [one]).concerns, preview: values, notes })}\n`,
  );
}

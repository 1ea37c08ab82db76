import type { MemberMessages } from '../../om/reply';
import { distinctLabel } from '../described-table';
import { allExpanded, linesOf } from '../groups';
import { groupHeading, type Presentation } from '../presentation';
import { cell } from '../table';
import { inChunks, type Chunk } from './chunks';
import { allFacts, escapeMarkup, isNumeric, markStyles, widthInCharacters, type Report } from './report';

/** Short and long edge, in millimetres. */
const papers = { A4: [210, 297], A3: [297, 420], Letter: [216, 279], Legal: [216, 356] } as const;

export interface PageSetup {
  readonly paper: keyof typeof papers;
  readonly orientation: 'portrait' | 'landscape';
  readonly marginMillimetres: number;
  readonly fontPoints: number;
}

export const defaultPageSetup: PageSetup = {
  paper: 'A4',
  orientation: 'landscape',
  marginMillimetres: 12,
  fontPoints: 8,
};

function pageStart({ title, facts }: Report, { paper, orientation, marginMillimetres, fontPoints }: PageSetup): string {
  const marks = Object.entries(markStyles).map(
    ([mark, { fill, sign }]) =>
      `.${mark}{background:#${fill}}td.${mark}::before,tr.${mark}>:first-child::before{content:"${sign} "}`,
  );
  const list = facts.map(([name, value]) => `<div><dt>${escapeMarkup(name)}</dt><dd>${escapeMarkup(value)}</dd></div>`);
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeMarkup(title)}</title>
<style>
@page{size:${paper} ${orientation};margin:${marginMillimetres}mm}
body{font:13px system-ui,sans-serif;color:#1b2430;background:#fff;print-color-adjust:exact;-webkit-print-color-adjust:exact}
h1,td,pre,thead th{font-family:Consolas,Menlo,"DejaVu Sans Mono",monospace;font-size:1em}
h1{font-size:1.3em}h2{font-size:1.1em}pre{white-space:pre-wrap}
dl{display:flex;flex-wrap:wrap;gap:.3em 2em}dl div{display:flex;gap:.5em}dt{color:#55606f}dd{margin:0}
table{border-collapse:collapse}table+table{break-before:page}
thead{display:table-header-group}tr{break-inside:avoid}
th,td{padding:.2em .6em;border-bottom:1px solid #d5dae2;text-align:left;overflow-wrap:break-word}
thead th{position:sticky;top:0;background:#e9edf3}
.group{break-after:avoid}.group th{background:#f4f6f9}.group span{font-weight:400;color:#55606f}
.n{text-align:right}td.different{font-weight:700}
${marks.join('\n')}
@media print{body{margin:0;font-size:${fontPoints}pt}thead th{position:static}}
</style></head><body>
<h1>${escapeMarkup(title)}</h1>
<dl>${list.join('')}</dl>
`;
}

const PAGE_END = '</body></html>\n';

/** A standalone page with no script. With `setup`, it is for paper, and columns that do not fit go on later pages. */
export function* htmlChunks(shown: Presentation, report: Report, setup?: PageSetup): Generator<Chunk> {
  yield { data: pageStart({ ...report, facts: allFacts(shown, report) }, setup ?? defaultPageSetup), progress: 0 };
  const bands = setup ? columnBands(shown, setup) : [shown.columns];
  for (const [index, columns] of bands.entries()) {
    for (const { data, progress } of tableChunks({ ...shown, columns })) {
      yield { data, progress: (index + progress) / bands.length };
    }
  }
  yield { data: PAGE_END, progress: 1 };
}

export function messagesHtml(messages: readonly MemberMessages[], report: Report, setup = defaultPageSetup): string {
  const parts = messages.map(
    ({ member, lines }) => `<h2>${escapeMarkup(member)}</h2>\n<pre>\n${escapeMarkup(lines.join('\n'))}</pre>\n`,
  );
  return pageStart(report, setup) + parts.join('') + PAGE_END;
}

function tableChunks(shown: Presentation): Generator<Chunk> {
  const { table, columns, decorations } = shown;
  const alignments = columns.map((column) => (isNumeric(shown, column) ? 'n' : ''));
  const attribute = (name: string, value = '') => (value === '' ? '' : ` ${name}="${escapeMarkup(value)}"`);
  const headers = columns.map(
    (column, at) => `<th${attribute('class', alignments[at])}>${escapeMarkup(distinctLabel(table, column))}</th>`,
  );
  const groupLine = (group: number) => {
    const { level, title, summary } = groupHeading(shown, group);
    const heading = `${'&emsp;'.repeat(level)}${escapeMarkup(title)} <span>${escapeMarkup(summary)}</span>`;
    return `<tr class="group"><th colspan="${columns.length}">${heading}</th></tr>\n`;
  };
  const rowLine = (row: number) => {
    const cells = columns.map((column, at) => {
      const { mark = '', text = cell(column, row), tooltip = '' } = decorations.cell(row, column) ?? {};
      const attributes = attribute('class', `${alignments[at] ?? ''} ${mark}`.trim()) + attribute('title', tooltip);
      // Paper has no tooltips, and this one is the finding itself.
      return `<td${attributes}>${escapeMarkup(mark === 'missing' ? `${text} (${tooltip})` : text)}</td>`;
    });
    return `<tr${attribute('class', decorations.row(row))}>${cells.join('')}</tr>\n`;
  };
  return inChunks(
    `<table><thead><tr>${headers.join('')}</tr></thead><tbody>\n`,
    linesOf(shown.groups, allExpanded),
    (line) => (line < 0 ? groupLine(~line) : rowLine(line)),
    '</tbody></table>\n',
  );
}

const MILLIMETRES_PER_POINT = 25.4 / 72;
const CHARACTER_EMS = 0.62;
/** Padding and a mark's sign. */
const EXTRA_CHARACTERS = 4;
/** Longer values wrap. */
const WIDEST_CHARACTERS = 40;

/** Splits the columns into runs that fit across a page, each starting with the resource and member. */
function columnBands({ columns }: Presentation, setup: PageSetup): Presentation['columns'][] {
  const millimetres = papers[setup.paper][setup.orientation === 'portrait' ? 0 : 1] - 2 * setup.marginMillimetres;
  const room = millimetres / (setup.fontPoints * MILLIMETRES_PER_POINT * CHARACTER_EMS);
  const repeated = columns.filter(({ role }) => role === 'key' || role === 'member');
  const widths = new Map(columns.map((each) => [each, Math.min(widthInCharacters(each), WIDEST_CHARACTERS)]));
  const fits = (band: Presentation['columns']) =>
    band.reduce((sum, column) => sum + (widths.get(column) ?? 0) + EXTRA_CHARACTERS, 0) <= room;
  if (fits(columns)) return [columns];
  let band = [...repeated];
  const bands = [band];
  for (const column of columns.filter((each) => !repeated.includes(each))) {
    if (band.length > repeated.length && !fits([...band, column])) bands.push((band = [...repeated]));
    band.push(column);
  }
  return bands;
}

import { strToU8, Zip, ZipDeflate } from 'fflate';
import type { Mark } from '../decorations';
import { distinctLabel, type DescribedColumn } from '../described-table';
import { absenceText, missingFor } from '../differences';
import { allExpanded, linesOf } from '../groups';
import { groupHeading, isPinned, type Presentation } from '../presentation';
import { cell } from '../table';
import { inChunks, type Chunk } from './chunks';
import { allFacts, escapeMarkup, widthInCharacters, markStyles, type Report } from './report';

// The xlsx libraries hold every cell and the whole sheet in memory, and cannot be stopped. This streams into the zip.

const MOST_SHEET_ROWS = 1_048_576;
const LONGEST_CELL = 32_767;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;

const marks = Object.keys(markStyles);
const BOLD = 1;
const styleOf = (mark: Mark | undefined) => (mark ? marks.indexOf(mark) + 2 : 0);

function styles(): string {
  const fills = Object.values(markStyles).map(
    ({ fill }) => `<fill><patternFill patternType="solid"><fgColor rgb="FF${fill}"/></patternFill></fill>`,
  );
  const font = (weight: string) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  const format = (font: number, fill: number) =>
    `<xf numFmtId="0" fontId="${font}" fillId="${fill}" borderId="0" applyFont="1" applyFill="1"/>`;
  return (
    `<styleSheet ${MAIN}><fonts>${font('')}${font('<b/>')}</fonts>` +
    `<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>${fills.join('')}</fills>` +
    '<borders><border/></borders><cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
    `<cellXfs>${format(0, 0)}${format(1, 0)}${marks.map((_, at) => format(1, at + 2)).join('')}</cellXfs>` +
    '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
  );
}

function relationships(targets: readonly (readonly [type: string, target: string])[]): string {
  const items = targets.map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}

const override = (part: string, type: string) =>
  `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;

const fixedParts = {
  '[Content_Types].xml':
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    override('workbook', 'sheet.main') +
    override('styles', 'styles') +
    override('worksheets/sheet1', 'worksheet') +
    `${override('worksheets/sheet2', 'worksheet')}</Types>`,
  '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
  'xl/_rels/workbook.xml.rels': relationships([
    ['worksheet', 'worksheets/sheet1.xml'],
    ['worksheet', 'worksheets/sheet2.xml'],
    ['styles', 'styles.xml'],
  ]),
  'xl/workbook.xml':
    `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><sheets><sheet name="Rows" sheetId="1" r:id="rId1"/>` +
    '<sheet name="About" sheetId="2" r:id="rId2"/></sheets></workbook>',
  'xl/styles.xml': styles(),
};

function letters(index: number): string {
  return (index < 26 ? '' : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** The part of a cell after its attributes `r` and `s`. An inline string is never taken for a formula. */
function textContent(text: string): string {
  const escaped = escapeMarkup(text.slice(0, LONGEST_CELL)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return text === '' ? '/>' : ` t="inlineStr"><is><t>${escaped}</t></is></c>`;
}

/** Only numbers that a spreadsheet shows as they were received: no leading zero, at most 15 digits. */
function valueContent(column: DescribedColumn, value: string): string {
  return column.kind === 'number' && /^(0|-?[1-9]\d{0,14})$/.test(value) ? `><v>${value}</v></c>` : textContent(value);
}

function textRow(line: number, texts: readonly string[], style = 0): string {
  const cells = texts.map((text, at) => `<c r="${letters(at)}${line}" s="${style}"${textContent(text)}`);
  return `<row r="${line}">${cells.join('')}</row>`;
}

function sheetStart(widths: readonly number[], views = ''): string {
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`);
  return `<worksheet ${MAIN}>${views}${widths.length > 0 ? `<cols>${columns.join('')}</cols>` : ''}<sheetData>`;
}

const SHEET_END = '</sheetData></worksheet>';

function rowsSheet(shown: Presentation, lines: Int32Array): Generator<Chunk> {
  const { table, columns, decorations, view, differences } = shown;
  const pinned = columns.filter((column) => isPinned(view, column)).length;
  const pane = `<pane xSplit="${pinned}" ySplit="1" topLeftCell="${letters(pinned)}2" state="frozen"/>`;
  const widths = columns.map((column) => Math.min(widthInCharacters(column), 60) + 3);
  const labels = columns.map((column) => distinctLabel(table, column));
  const writers = columns.map((column, at) => {
    const letter = letters(at);
    const contents = new Array<string | undefined>(column.values.length);
    return (row: number, line: number, rowMark: Mark | undefined) => {
      const { mark = rowMark, text } = decorations.cell(row, column) ?? {};

      const content =
        text === undefined
          ? (contents[column.codes[row] ?? 0] ??= valueContent(column, cell(column, row)))
          : textContent(text);
      return `<c r="${letter}${line}"${mark ? ` s="${styleOf(mark)}"` : ''}${content}`;
    };
  });
  if (differences?.missing.size) {
    labels.push('Note');
    widths.push(30);
    writers.push((row, line) => {
      const members = missingFor(differences, row);
      return `<c r="${letters(columns.length)}${line}"${textContent(members.length > 0 ? absenceText(differences, members) : '')}`;
    });
  }
  const write = (line: number, index: number) => {
    if (line < 0) {
      const { title, summary } = groupHeading(shown, ~line);
      return textRow(index + 2, [`${title} · ${summary}`], BOLD);
    }
    const mark = decorations.row(line);
    return `<row r="${index + 2}">${writers.map((each) => each(line, index + 2, mark)).join('')}</row>`;
  };
  const views = `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
  return inChunks(sheetStart(widths, views) + textRow(1, labels, BOLD), lines, write, SHEET_END);
}

/** A workbook of two sheets: the rows with their highlights, and where they came from. */
export function* xlsxChunks(shown: Presentation, report: Report): Generator<Chunk<Uint8Array>> {
  const lines = linesOf(shown.groups, allExpanded);
  if (lines.length >= MOST_SHEET_ROWS) {
    throw new Error('A worksheet holds at most 1,048,576 rows. Filter the result, or export it as CSV.');
  }
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  const begin = (name: string) => {
    const part = new ZipDeflate(name, { level: 1 });
    zip.add(part);
    part.push(strToU8('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    return part;
  };
  const facts = [['Title', report.title], ...allFacts(shown, report)].map((fact, at) => textRow(at + 1, fact));
  const parts = { ...fixedParts, 'xl/worksheets/sheet2.xml': sheetStart([18, 100]) + facts.join('') + SHEET_END };
  for (const [name, xml] of Object.entries(parts)) begin(name).push(strToU8(xml), true);

  const sheet = begin('xl/worksheets/sheet1.xml');
  for (const { data, progress } of rowsSheet(shown, lines)) {
    sheet.push(strToU8(data));
    for (const bytes of ready.splice(0)) yield { data: bytes, progress };
  }
  sheet.push(new Uint8Array(0), true);
  zip.end();
  for (const bytes of ready) yield { data: bytes, progress: 1 };
}

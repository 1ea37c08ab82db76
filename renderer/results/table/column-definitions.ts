import type { ColDef } from 'ag-grid-community';
import { flagColumn } from '@shared/results/decorations';
import { distinctLabel, type DescribedColumn } from '@shared/results/described-table';
import { isNumeric } from '@shared/results/export/report';
import { packedValuesOf } from '@shared/results/packed-values';
import { isPinned } from '@shared/results/presentation';
import { cached, listItems } from '@shared/results/values';
import { showsMissingFlags } from './cells';
import { refersTo, type TableState } from './table-store';

const CHARACTER_PIXELS = 7.6;
const PADDING_PIXELS = 22;
const SORT_ARROW_PIXELS = 16;
const PILL_PIXELS = 16;
const MISSING_FLAG_PIXELS = 112;
const TREND_PIXELS = 62;
const WIDEST_PIXELS = 420;
/** Replacement texts are not known in advance, so the first rows stand for all. */
const ROWS_MEASURED = 200;

const valuePixels = cached((column: DescribedColumn) => {
  const packed = column.kind !== 'list' && packedValuesOf(column);
  if (packed) return packed.longest * CHARACTER_PIXELS;
  return column.values.reduce((widest, value) => {
    const pills = column.kind === 'list' ? listItems(value).length : 0;
    return Math.max(widest, value.length * CHARACTER_PIXELS + pills * PILL_PIXELS);
  }, 0);
});

function fittingWidth(state: TableState, column: DescribedColumn, label: string): number {
  const { source, shown, view } = state;
  let content = valuePixels(column);
  for (const row of source.decorations ? shown.rows.subarray(0, ROWS_MEASURED) : []) {
    content = Math.max(content, (shown.decorations.cell(row, column)?.text?.length ?? 0) * CHARACTER_PIXELS);
  }
  if (column === flagColumn(source.table) && showsMissingFlags(state)) content += MISSING_FLAG_PIXELS;
  if (source.decorations?.showsTrends && column.role === 'counter') content += TREND_PIXELS;
  // Room for a colour rule's sign, which stands before the value.
  if (view.colourRules.length > 0 || source.decorations) content += SORT_ARROW_PIXELS;
  const heading =
    label.length * CHARACTER_PIXELS + (view.sort.some(refersTo(state, column.id)) ? SORT_ARROW_PIXELS : 0);
  return Math.min(Math.ceil(Math.max(content, heading, SORT_ARROW_PIXELS)) + PADDING_PIXELS, WIDEST_PIXELS);
}

/** Plain data, so that two sets can be compared. */
export function columnDefinitions(state: TableState): ColDef[] {
  const { shown, view } = state;
  const widths = new Map(Object.entries(view.columns.widths));
  return shown.columns.map((column) => {
    const label = distinctLabel(shown.table, column);
    const alignment = isNumeric(shown, column) ? 'numeric' : 'textual';
    return {
      colId: column.id,
      headerName: label,
      pinned: isPinned(view, column) ? 'left' : null,
      width: widths.get(column.id) ?? fittingWidth(state, column, label),
      cellClass: alignment,
      headerClass: alignment,
    };
  });
}

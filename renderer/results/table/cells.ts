import { findStatus } from '@shared/commands/catalogue';
import { explainCompletionCode } from '@shared/om/codes';
import { isFailureCode } from '@shared/om/outcome';
import { otherValues } from '@shared/results/decorations';
import type { DescribedColumn } from '@shared/results/described-table';
import { isCollapsed } from '@shared/results/groups';
import { groupHeading } from '@shared/results/presentation';
import { statusSeverity } from '@shared/results/statuses';
import { cell, type RowIndex } from '@shared/results/table';
import { listItems } from '@shared/results/values';
import { t } from './messages';
import type { TableState } from './table-store';
import { trendMark } from './trend-mark';

// Plain DOM: a React root for every cell would cost more than the rest of a scroll step. Values go in as text nodes.

export function span(className: string, ...content: readonly (string | Node)[]): HTMLSpanElement {
  const element = document.createElement('span');
  element.className = className;
  element.append(...content);
  return element;
}

/** The text, with each occurrence of what is being looked for marked. */
function withMatches(text: string, findText: string): (string | Node)[] {
  const part = findText.trim().toUpperCase();
  const upper = text.toUpperCase();
  const pieces: (string | Node)[] = [];
  let from = 0;
  for (let at = part ? upper.indexOf(part) : -1; at >= 0; at = upper.indexOf(part, from)) {
    pieces.push(text.slice(from, at), span('match', text.slice(at, at + part.length)));
    from = at + part.length;
  }
  return [...pieces, text.slice(from)];
}

function statusPill({ source, findText }: TableState, status: string): HTMLElement {
  const { resource } = source.table;
  const pill = span(`status-pill ${statusSeverity(resource, status)}`, ...withMatches(status, findText));
  const help = resource && findStatus(resource, status)?.help;
  if (help) pill.title = `${status}: ${help}`;
  return pill;
}

const LONG_VALUE = 30;

export function cellContent(state: TableState, row: RowIndex, column: DescribedColumn): HTMLElement {
  const { table, decorations, differences } = state.shown;
  const value = cell(column, row);
  const { mark, text, tooltip, trend } = decorations.cell(row, column) ?? {};
  const pills = column.kind === 'list' && text === undefined;
  const content = pills
    ? listItems(value).map((item) => statusPill(state, item))
    : withMatches(text ?? value, state.findText);
  const failed = column.kind === 'hex' && isFailureCode(value);
  const element = span(`cell${mark ? ` mark mark-${mark}` : ''}${failed ? ' failed' : ''}`, ...content);
  if (trend) element.prepend(trendMark(trend));
  if (mark === 'missing' && tooltip && showsMissingFlags(state)) element.append(span('missing-flag', tooltip));

  const others = differences?.cells.get(column.id)?.[row] ? otherValues(table, row, column) : [];
  const hints = [
    (text ?? value).length > LONG_VALUE && (text ?? value),
    tooltip,
    failed && explainCompletionCode(value, table.resource?.type)?.meaning,
    others.length > 0 && t('others', { values: others.map((other) => other || t('blank')).join(' · ') }),
  ].filter(Boolean);
  if (hints.length > 0) element.title = hints.join('\n');
  return element;
}

/** Grouped by resource, the heading says what is missing. */
export function showsMissingFlags({ shown: { differences, groups } }: TableState): boolean {
  return Boolean(differences?.missing.size) && !groups.columns.some(({ role }) => role === 'key');
}

const INDENT_PIXELS = 16;

export function groupContent({ shown, folding }: TableState, group: number): HTMLElement {
  const { level, title, summary } = groupHeading(shown, group);
  const collapsed = isCollapsed(shown.groups, group, folding);
  const arrow = span('group-arrow', collapsed ? '▸' : '▾');
  arrow.setAttribute('aria-hidden', 'true');
  const element = span('group-heading', arrow, span('group-title', title), ' ', span('group-summary', summary));
  element.setAttribute('role', 'gridcell');
  element.setAttribute('aria-expanded', String(!collapsed));
  element.style.marginLeft = `${level * INDENT_PIXELS}px`;
  return element;
}

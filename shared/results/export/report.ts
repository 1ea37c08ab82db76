import { routeLabel } from '../../route';
import { completionColumn, memberColumn, type DescribedColumn } from '../described-table';
import { counted, type Presentation } from '../presentation';
import type { Mark } from '../decorations';
import type { Result } from '../result';
import { attendanceFor } from '../study';
import { lackingColumns } from '../view';

/** What a reader of a report needs in order to trust it. */
export interface Report {
  readonly title: string;
  readonly facts: readonly (readonly [name: string, value: string])[];
}

export function reportOf(result: Result): Report {
  const { origin, reply, outcome, problem } = result;
  const source: Report['facts'] =
    origin.kind === 'file'
      ? [['File', origin.fileName]]
      : [
          ['IMSplex', `${origin.plex.name} (${origin.plex.simulated ? 'simulated' : origin.plex.environment})`],
          ['Route', routeLabel(origin.route)],
          ['Sent', `${new Date(result.startedAt).toISOString().slice(0, 19).replace('T', ' ')} UTC`],
        ];
  const facts: Report['facts'] = [
    ...source,
    ['Master', reply.master],
    ['Outcome', problem ? `${outcome}: ${problem.text}` : outcome],
    ['No answer from', attendanceFor(result).unanswered.join(', ')],
  ];
  return { title: result.command || reply.input || 'Result', facts: facts.filter(([, value]) => value !== '') };
}

export function rowsSummary({ rows, table }: Presentation): string {
  return `${rows.length.toLocaleString('en-US')} of ${counted(table.rowCount, 'row')}`;
}

export function differencesSummary({ differences, view, table }: Presentation): string[] {
  if (!differences) return [];
  const memberCount = (memberColumn(table)?.values.length ?? 1) - 1;
  if (memberCount < 2 && differences.differingCount === 0) return ['fewer than two members, so nothing to compare'];
  const { differingCount, cellCount, missing, absence } = differences;
  const { scope, includeVolatile, columns } = view.differences;
  return [
    differingCount === 0 ? 'no differences' : counted(differingCount, 'resource differs', 'resources differ'),
    cellCount > 0 ? counted(cellCount, 'cell') : '',
    missing.size > 0
      ? `${missing.size.toLocaleString('en-US')} ${absence === 'missing' ? 'missing on' : 'not listed by'} a member`
      : '',
    scope === 'selected'
      ? `${counted(table.columns.filter(({ id }) => columns.includes(id)).length, 'column')} compared`
      : '',
    scope === 'all' && !includeVolatile ? 'counters and time stamps ignored' : '',
  ].filter(Boolean);
}

export function lackingNotice({ table, view }: Presentation): string | undefined {
  const lacking = lackingColumns(table, view);
  if (lacking.length === 0) return undefined;
  return `The view filters on ${lacking.join(', ')}, which this result lacks; that part of the filter is not applied.`;
}

export function allFacts(shown: Presentation, { facts }: Report): Report['facts'] {
  const lacking = lackingNotice(shown);
  const rows = [rowsSummary(shown), ...differencesSummary(shown)].join(' · ');
  return [...facts, ['Shown', rows], ...(lacking ? [['Note', lacking] as const] : [])];
}

export function isNumeric({ table }: Pick<Presentation, 'table'>, column: DescribedColumn): boolean {
  return column.kind === 'number' || column === completionColumn(table);
}

export function widthInCharacters({ label, values }: DescribedColumn): number {
  return values.reduce((widest, value) => Math.max(widest, value.length), label.length);
}

/** Each mark on paper: a light fill, and a sign for readers and printers that have no colour. */
export const markStyles: Readonly<Record<Mark, { readonly fill: string; readonly sign: string }>> = {
  different: { fill: 'FFEFBF', sign: '*' },
  changed: { fill: 'DBE9FC', sign: '✱' },
  pending: { fill: 'DBE9FC', sign: '✎' },
  failed: { fill: 'FBDFDF', sign: '✕' },
  missing: { fill: 'FFEFBF', sign: '*' },
  added: { fill: 'D9F2E0', sign: '+' },
  removed: { fill: 'FBDFDF', sign: '−' },
  unknown: { fill: 'E8EAEE', sign: '?' },
  red: { fill: 'FBDFDF', sign: '■' },
  amber: { fill: 'FFE6C7', sign: '▲' },
  green: { fill: 'D9F2E0', sign: '●' },
  blue: { fill: 'DBE9FC', sign: '◆' },
  purple: { fill: 'EBDFFA', sign: '★' },
};

/** Safe in HTML and XML text and attributes. Characters that XML forbids become U+FFFD. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/(?![\t\n\r])[\p{Cc}\ufffe\uffff]/gu, '\ufffd');
}

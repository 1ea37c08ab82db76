import type { ColumnSpec } from '@shared/commands/catalogue/types';
import type { ReplyContent, WrittenColumn, WrittenRow } from '@shared/om/writer';
import type { Execution, MemberAnswer } from './execute';
import { isFailure, success } from './verdicts';

/** The part of the reply that comes from the members. */
export function contentOfExecution({ verdict, master, answers, columns: offered }: Execution): ReplyContent {
  const hasRows = answers.some(({ rows }) => rows?.length);
  const hasCodes = answers.some(
    (answer) => answer.verdict !== success && (isFailure(answer.verdict) || answer.rows?.length),
  );
  const columns = hasRows ? offered.filter(({ id }) => id !== 'CCTXT' || hasCodes) : [];
  return {
    rc: verdict.rc,
    rsn: verdict.rsn,
    reasonId: verdict.messageId,
    reasonText: verdict.text,
    master: master?.name,
    errors: answers
      .filter((answer) => answer.verdict !== success && answer.member?.demo.type !== 'OM')
      .map(({ name, member, verdict: { rc, rsn, text } }) => ({
        ...{ member: name, type: member?.demo.type, subtype: member?.demo.subtype },
        ...{ rc, rsn, text },
      })),
    messages: answers.flatMap(({ name, lines }) => (lines?.length ? [{ member: name, lines }] : [])),
    columns: columns.map((column) => headerOf(column, columns)),
    rows: rowsOf(answers, columns),
  };
}

function headerOf(column: ColumnSpec, columns: readonly ColumnSpec[]): WrittenColumn {
  const identifying = columns.filter(({ role }) => role === 'key' || role === 'member');
  const sorted = [
    ...identifying.filter(({ role }) => role === 'key'),
    ...identifying.filter(({ role }) => role !== 'key'),
  ];
  const isIdentifying = identifying.includes(column);
  return {
    id: column.id,
    label: column.label,
    scope: column.scope ?? 'local',
    type: column.type,
    sortPriority: sorted.indexOf(column) + 1,
    sortDirection: 'ascending',
    pinned: isIdentifying,
    hideWhenBlank: column.scope === 'global' || (column.role === 'key' && column !== sorted[0]),
    width: column.type === 'number' ? 4 : isIdentifying ? 8 : undefined,
  };
}

function* rowsOf(answers: readonly MemberAnswer[], columns: readonly ColumnSpec[]): Generator<WrittenRow> {
  for (const { name, rows = [] } of answers) {
    for (const row of rows) {
      yield columns.map((column) => {
        if (column.id === 'MBR') return name;
        if (column.id === 'CC') return row.completion.code;
        return column.id === 'CCTXT' ? row.completion.text || undefined : row.cell(column);
      });
    }
  }
}

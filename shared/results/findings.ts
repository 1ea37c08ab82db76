import { profileOf, type Authority } from '../commands/authority';
import { explainCompletionCode, explainReturnCode, type Explanation } from '../om/codes';
import { isFailureCode } from '../om/outcome';
import type { MemberError } from '../om/reply';
import { completionColumn } from './described-table';
import { conditionTest, keepRows, valueCounts } from './filter';
import { rowName } from './resources';
import type { Result } from './result';
import { naturalOrder } from './sort';
import { describeResult } from './study';
import { cell, findColumn } from './table';
import { cached } from './values';

export interface ReturnFinding extends Explanation {
  /** Those that gave these codes and this text; none for the IMSplex as a whole. */
  readonly members: string[];
  readonly rc: string;
  readonly rsn: string;
  /** As received. */
  readonly text: string;
}

/** OM's return code, then the members'. */
export function returnFindings({ reply }: Result): ReturnFinding[] {
  const text = [reply.reasonId, reply.reasonText].filter(Boolean).join(' ');
  const findings = new Map<string, ReturnFinding>();
  const findingFor = (key: string, { rc, rsn, text }: Omit<MemberError, 'member'>) => {
    const finding = findings.get(key) ?? { members: [], rc, rsn, text, ...explainReturnCode(rc, rsn) };
    findings.set(key, finding);
    return finding;
  };
  if (reply.rc !== '') findingFor('', { ...reply, text });
  for (const error of reply.errors)
    findingFor(`${error.rc} ${error.rsn} ${error.text}`, error).members.push(error.member);
  return [...findings.values()];
}

export interface CompletionFinding {
  readonly cc: string;
  readonly rowCount: number;
  /** The first few rows, such as "SKS1 on IMS2". */
  readonly examples: readonly string[];
  /** As received with the first such row. */
  readonly text: string;
  readonly explanation: Explanation | undefined;
}

const MOST_COMPLETION_CODES = 64;
const MOST_EXAMPLES = 4;

/** Each failing completion code among the rows. */
export const completionFindings = cached((result: Result): CompletionFinding[] => {
  const table = describeResult(result);
  const column = completionColumn(table);
  if (!column) return [];
  const failures = valueCounts(column).filter(({ value }) => isFailureCode(value));
  return failures.slice(0, MOST_COMPLETION_CODES).map(({ value, count }) => {
    const rows = keepRows(naturalOrder(table), conditionTest(column, { column: column.id, operator: '=', value }));
    return {
      cc: value,
      rowCount: count,
      examples: Array.from(rows.subarray(0, MOST_EXAMPLES), (row) => rowName(table, row)),
      text: cell(findColumn(table, 'CCTXT'), rows[0] ?? 0),
      explanation: explainCompletionCode(value, result.reply.keyword),
    };
  });
});

export function examplesText({ examples, rowCount }: CompletionFinding): string {
  return examples.join(', ') + (rowCount > examples.length ? ', …' : '');
}

/** What the user lacked, where OM refused the command. A file does not say which IMSplex it came from. */
export function neededAuthority({ reply, origin, command }: Result): Authority | undefined {
  return reply.refusal && profileOf(command || reply.input, origin.kind === 'command' ? origin.plex.name : 'xxxxx');
}

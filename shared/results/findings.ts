import { profileOf, type Authority } from '../commands/authority';
import { explainCompletionCode, explainReturnCode, type Explanation } from '../om/codes';
import { isFailureCode } from '../om/outcome';
import { completionColumn } from './described-table';
import { valueCounts } from './filter';
import type { Result } from './result';
import { describeResult } from './study';
import { cell, findColumn } from './table';

export interface ReturnFinding extends Explanation {
  /** Blank for the IMSplex as a whole. */
  readonly member: string;
  readonly rc: string;
  readonly rsn: string;
  /** As received. */
  readonly text: string;
}

/** OM's return code, then each member's. */
export function returnFindings({ reply }: Result): ReturnFinding[] {
  const text = [reply.reasonId, reply.reasonText].filter(Boolean).join(' ');
  const overall = reply.rc === '' ? [] : [{ member: '', rc: reply.rc, rsn: reply.rsn, text }];
  return [...overall, ...reply.errors].map((codes) => ({ ...codes, ...explainReturnCode(codes.rc, codes.rsn) }));
}

export interface CompletionFinding {
  readonly cc: string;
  readonly rowCount: number;
  /** As received with the first such row. */
  readonly text: string;
  readonly explanation: Explanation | undefined;
}

const MOST_COMPLETION_CODES = 256;

/** Each failing completion code among the rows. */
export function completionFindings(result: Result): CompletionFinding[] {
  const table = describeResult(result);
  const column = completionColumn(table);
  if (!column) return [];
  const failures = valueCounts(column).filter(({ value }) => isFailureCode(value));
  return failures.slice(0, MOST_COMPLETION_CODES).map(({ value, count }) => ({
    cc: value,
    rowCount: count,
    text: cell(findColumn(table, 'CCTXT'), column.codes.indexOf(column.values.indexOf(value))),
    explanation: explainCompletionCode(value, result.reply.keyword),
  }));
}

/** What the user lacked, where OM refused the command. A file does not say which IMSplex it came from. */
export function neededAuthority({ reply, origin, command }: Result): Authority | undefined {
  return reply.refusal && profileOf(command || reply.input, origin.kind === 'command' ? origin.plex.name : 'xxxxx');
}

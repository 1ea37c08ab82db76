import type { Result } from '../results/result';
import { attendanceFor } from '../results/study';

/** Whether a result says what is so now, at least for the members that answered. */
export function isAnswer({ outcome, problem, rowCount, lineCount }: Result): boolean {
  if (problem || outcome === 'incomplete' || outcome === 'unknown') return false;
  return outcome === 'ok' || outcome === 'warning' || outcome === 'partial' || rowCount + lineCount > 0;
}

export function isFullAnswer(result: Result): boolean {
  return isAnswer(result) && attendanceFor(result).unanswered.length === 0;
}

import { troubleIn } from '@shared/om/trouble';
import type { Result } from '@shared/results/result';
import { t } from './messages';

/** One sentence on why a result is no answer. */
export function failureText({ problem, reply, outcome }: Result): string {
  if (problem) return problem.text;
  if (outcome === 'incomplete') return t('cutShort');
  return troubleIn(reply);
}

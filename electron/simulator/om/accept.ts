import { findCommandSpec } from '@shared/commands/catalogue';
import { checkCommand, type CommandProblem, type ProblemKind } from '@shared/commands/check';
import { findKeyword, type Command } from '@shared/commands/command';
import type { Parsed } from '@shared/commands/parse';
import { undescribedIn } from '@shared/commands/rules';
import { badSyntax } from '../type1/terminal';
import { type1Job } from '../type1/type-1-job';
import type { Job } from './job';
import { type2Job } from './type-2-job';
import { fromMember, fromOm, Rejection, type Verdict } from './verdicts';

/** OM knows each command's grammar. Which keywords go together is for the members to say. */
const omVerdicts: Partial<Record<ProblemKind, (text: string) => Verdict>> = {
  syntax: fromOm.badSyntax,
  'unknown-verb': fromOm.unknownVerb,
  'unknown-resource': fromOm.unknownResource,
  'unknown-keyword': fromOm.unknownKeyword,
  'stray-word': fromOm.strayWord,
  'repeated-keyword': fromOm.repeatedKeyword,
  'missing-keyword': fromOm.missingKeyword,
  'missing-value': fromOm.missingValue,
  'bad-value': fromOm.badValue,
};

function rejectSyntax({ kind, message }: CommandProblem): void {
  const verdict = omVerdicts[kind];
  if (verdict) throw new Rejection(verdict(message));
}

function rejectUndescribed(command: Command): void {
  const spec = findCommandSpec(command);
  const [undescribed] = spec ? undescribedIn(spec, command) : [];
  if (undescribed) throw new Rejection(fromOm.notModelled(`${command.verb} ${command.resource} with ${undescribed}`));
}

function combinationVerdict(command: Command, { message }: CommandProblem): Verdict {
  return findKeyword(command, 'QCNT') ? fromMember.badFilters(message) : fromMember.badCombination(message);
}

/** Throws a `Rejection` where OM itself turns the command down. */
export function accept(text: string, parsed: Parsed): Job {
  if (parsed.kind === 'type-1') {
    const job = type1Job(parsed);
    // Otherwise /STO TRAN NAME(A) would be read as two names, and stop A.
    const [beforeComment = ''] = text.split(/\.\s/);
    return /[()]/.test(beforeComment) ? { ...job, run: () => Promise.reject(badSyntax()) } : job;
  }
  if (parsed.kind === 'invalid') {
    rejectSyntax(parsed.problem);
    throw new Rejection(fromOm.badSyntax(parsed.problem.message));
  }
  rejectUndescribed(parsed.command);
  const problems = checkCommand(text);
  problems.forEach(rejectSyntax);
  const job = type2Job(parsed.command);
  const conflict = problems.find((problem) => problem.kind === 'conflict');
  if (!conflict) return job;
  const verdict = combinationVerdict(parsed.command, conflict);
  return { ...job, run: () => Promise.resolve({ verdict }) };
}

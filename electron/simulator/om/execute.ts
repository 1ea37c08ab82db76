import { setImmediate } from 'node:timers/promises';
import type { ColumnSpec } from '@shared/commands/catalogue/types';
import type { OmRequest } from '../../console/transport';
import type { Member } from '../state/member';
import type { PlexState } from '../state/plex-state';
import type { Answer, Job, Scene } from './job';
import { routeOf } from './routing';
import { fromMember, fromOm, isFailure, Rejection, setBy, success, type Verdict } from './verdicts';

export interface MemberAnswer extends Answer {
  readonly name: string;
  readonly member?: Member;
}

/** What OM has gathered for its reply. */
export interface Execution {
  readonly verdict: Verdict;
  readonly master?: Member;
  readonly columns: readonly ColumnSpec[];
  readonly answers: readonly MemberAnswer[];
  /** How long OM waits for its slowest member. */
  readonly seconds: number;
}

export function refusedByOm(verdict: Verdict): Execution {
  return { verdict, columns: [], answers: [], seconds: 0 };
}

export async function execute(
  plex: PlexState,
  job: Job,
  request: Omit<OmRequest, 'command' | 'effect'>,
): Promise<Execution> {
  const { master, targets, unreachable } = routeOf(plex, job, request.members);
  if (!master) return { ...refusedByOm(unreachable[0]?.verdict ?? fromOm.nobodyActive), answers: unreachable };
  const secondsOf = ({ runtime }: Member) => (runtime.silent ? Infinity : runtime.delaySeconds);
  const scene = { plex, master, late: plex.members.filter((member) => secondsOf(member) > request.waitSeconds) };
  const answers: MemberAnswer[] = [...unreachable];
  for (const member of targets) {
    // A slow member does the work although OM has stopped waiting for it. A silent one never starts.
    const answer = member.runtime.silent ? undefined : await answerOf(job, scene, member);
    const heard = answer && !scene.late.includes(member) ? answer : { verdict: fromOm.timedOut };
    answers.push({ ...heard, name: member.name, member });
    await setImmediate();
  }
  return {
    verdict: job.servedBy === 'OM' ? omVerdict(answers) : overallVerdict(answers),
    master: job.servedBy === 'OM' ? undefined : master,
    columns: job.columns(scene),
    answers,
    seconds: Math.min(request.waitSeconds, Math.max(...targets.map(secondsOf))),
  };
}

async function answerOf(job: Job, scene: Scene, member: Member): Promise<Answer> {
  let answer: Answer;
  try {
    answer = await job.run(scene, member);
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    answer = { verdict: error.verdict, lines: error.lines };
  }
  return { ...answer, verdict: setBy(member.demo.type, answer.verdict) };
}

/** For a command that OM answers itself. Under OM's return code, IMS's reason for "no match" means something else. */
function omVerdict([answer]: readonly MemberAnswer[]): Verdict {
  const verdict = answer?.verdict ?? success;
  return verdict.rsn === fromMember.nothingMatched.rsn ? { ...verdict, rsn: fromOm.warned.rsn } : verdict;
}

function overallVerdict(answers: readonly MemberAnswer[]): Verdict {
  const verdicts = answers.map((answer) => answer.verdict);
  if (verdicts.includes(fromOm.timedOut)) return fromOm.timedOut;
  if (verdicts.every((verdict) => verdict === success)) return success;
  if (!verdicts.some(isFailure)) return fromOm.warned;
  if (!verdicts.every(isFailure)) return fromOm.someSucceeded;
  return answers.some(({ rows, lines }) => rows?.length || lines?.length) ? fromOm.onlyData : fromOm.noneSucceeded;
}

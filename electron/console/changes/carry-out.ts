import type { ChangeRequest } from '@shared/api/changes';
import type { EntryValues, StoredEntry } from '@shared/changes/journal';
import { noLines, tallyOf } from '@shared/changes/lines';
import { verifying } from '@shared/changes/verify';
import { messageOf } from '@shared/errors';
import { standingOf } from '@shared/om/members';
import { troubleIn } from '@shared/om/trouble';
import type { Result } from '@shared/results/result';
import { newResultId } from '../history/history';
import { Refusal } from '../refusal';
import type { Journal } from './journal';
import { paced } from './paced';
import { refuseIfWithdrawn, type Sender, type SendOptions } from './sender';
import { lookAt, type Survey } from './survey';

export interface Means {
  readonly sender: Sender;
  readonly journal: Journal;
  readonly onProblem: (text: string) => void;
}

interface Findings {
  readonly verification: StoredEntry['verification'];
  readonly values?: EntryValues;
}

const sentence = (text: string) => text.replace(/\.?$/, '.');
const notVerified = (why: string): Findings => ({ verification: { tally: {}, gap: `Not verified: ${sentence(why)}` } });
const notSent: Findings = { verification: { tally: {}, gap: 'It was not sent.' }, values: { expected: noLines } };

/** Records a change that has passed the guards, sends it, and verifies it. Rejects only when nothing was sent. */
export async function carryOut(
  { sender, journal, onProblem }: Means,
  surveyed: Survey,
  { batchId, reason, backsOut }: Pick<ChangeRequest, 'batchId' | 'reason' | 'backsOut'>,
  options: SendOptions,
): Promise<Result> {
  const { dispatch, intent, observation, preview } = surveyed;
  const { plex, command, route, members, waitSeconds } = dispatch;
  refuseIfWithdrawn(options.signal);
  const id = newResultId();
  const facts = {
    ...{ id, batchId, backsOut, command, route, members: [...members], plex: await sender.identify(plex) },
    reason: reason?.trim() || undefined,
    userId: plex.session.state === 'signed-in' ? plex.session.userId : '',
    startedAt: Date.now(),
    irreversible: preview.notes.filter(({ kind }) => kind === 'irreversible').map(({ text }) => text),
  };
  const before = observation && !('failure' in observation) ? observation : undefined;
  const entry = await journal.open(facts, { expected: preview.lines, before }, waitSeconds).catch((error: unknown) => {
    throw new Refusal(`The change was not sent, because the journal could not record it. ${messageOf(error)}`);
  });
  const report = (error: unknown) => onProblem(`Journal entry ${id} could not be completed. ${messageOf(error)}`);

  // A command with a reach of its own does not follow the route, so a member's silence says nothing.
  const actors = intent.reach ? [] : members.length > 0 ? members : before?.answered;
  let result: Result;
  try {
    result = await sender.send({ ...dispatch, actors }, 'history', options, id);
  } catch (error) {
    await entry.answered({ outcome: 'failed', trouble: messageOf(error), finishedAt: Date.now() }).catch(report);
    await entry.close(notSent.verification, notSent.values).catch(report);
    throw error;
  }
  const { outcome, problem, reply, finishedAt } = result;
  const trouble = problem?.text ?? (outcome === 'ok' ? undefined : troubleIn(reply) || undefined);
  await entry.answered({ outcome, trouble, finishedAt, plex: await sender.identify(plex) }).catch(report);
  const { verification, values } = await findingsOn(sender, surveyed, result, options).catch((error: unknown) =>
    notVerified(`the query after it failed: ${messageOf(error)}`),
  );
  await entry.close(verification, values).catch(report);
  return result;
}

async function findingsOn(sender: Sender, surveyed: Survey, result: Result, options: SendOptions): Promise<Findings> {
  const { dispatch, intent, observation: before, preview } = surveyed;
  if (result.problem?.stage === 'not-sent') return notSent;
  if (!intent.aim || !before) return notVerified('no query shows what this command changes');
  if ('failure' in before) return notVerified(`the query before it failed: ${before.failure}`);
  if (options.signal?.aborted) return notVerified('you stopped waiting');
  const after = await lookAt(sender, dispatch, intent, options);
  if (!after || 'failure' in after) return notVerified(`the query after it failed: ${after?.failure ?? ''}`);

  const { lines, unverified: unheard } = await paced(verifying(intent.aim, preview.lines, before, after));
  // A member that never answered the change may act on it later than it answers the query.
  const late = result.reply.errors.filter((error) => standingOf(error) === 'silent').map(({ member }) => member);
  const unverified = [...new Set([...unheard, ...late])].sort();
  const gaps = [
    unverified.length > 0 && `Not verified on ${unverified.join(', ')}, which did not answer.`,
    result.outcome === 'unknown' && 'The command had no reply, so it may yet act.',
  ];
  return {
    verification: { tally: tallyOf([lines]), gap: gaps.filter(Boolean).join(' ') || undefined },
    values: { expected: preview.lines, before, after, changed: lines, unverified },
  };
}

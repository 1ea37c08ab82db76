import type { Assumptions } from '@shared/changes/foresee';
import { intentOf, type Intent } from '@shared/changes/intent';
import { previewing, type CommandPreview } from '@shared/changes/preview';
import { observe, type Observation } from '@shared/changes/snapshot';
import { messageOf } from '@shared/errors';
import type { Result } from '@shared/results/result';
import { Refusal } from '../refusal';
import { paced } from './paced';
import { refuseIfWithdrawn, type Dispatch, type Sender, type SendOptions } from './sender';

/** The IMSplex could not be reached even for a query. */
export class Unreachable extends Refusal {
  constructor(readonly query: Result) {
    super(query.problem?.text);
  }
}

/** A change, and what it would meet now. */
export interface Survey {
  readonly dispatch: Dispatch;
  readonly intent: Intent;
  readonly observation?: Observation;
  readonly preview: CommandPreview;
}

/** Queries all that a change may touch. Nothing if no query would show that. */
export async function lookAt(
  sender: Sender,
  dispatch: Dispatch,
  { aim, reach }: Intent,
  options: SendOptions,
): Promise<Observation | undefined> {
  if (!aim) return undefined;
  let result: Result;
  try {
    result = await sender.look({ ...dispatch, command: aim.query, members: reach ? [] : dispatch.members }, options);
  } catch (error) {
    return { failure: messageOf(error) };
  }
  if (result.problem?.stage === 'not-sent') throw new Unreachable(result);
  return observe(aim.resource, result);
}

export async function survey(
  sender: Sender,
  dispatch: Dispatch,
  options: SendOptions,
  assumptions?: Assumptions,
): Promise<Survey> {
  const { command, route, members } = dispatch;
  const intent = intentOf(command);
  const observation = await lookAt(sender, dispatch, intent, options).finally(() => refuseIfWithdrawn(options.signal));
  return {
    dispatch,
    intent,
    observation,
    preview: await paced(previewing({ command, route, members }, intent, observation, assumptions)),
  };
}

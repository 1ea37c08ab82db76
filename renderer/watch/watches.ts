import { create } from 'zustand';
import { effectOf } from '@shared/commands/effect';
import { messageOf } from '@shared/errors';
import type { Result } from '@shared/results/result';
import { describeResult } from '@shared/results/study';
import { isAnswer, isFullAnswer } from '@shared/watch/answers';
import { track } from '@shared/watch/movement';
import { startPolling, type Poller, type PollState } from '@shared/watch/poller';
import { changeSession, orderOf, sessionOf, useSessions } from '../editor/sessions';
import { queryQuietly } from '../runs/run-command';
import { contributionsChanged } from '../workbench/registry';
import { askToNotify, raiseAlerts } from './alerts';
import { movementDecorations } from './decorations';
import { failureText } from './failure-text';

export interface Watch {
  readonly poll?: PollState;
  readonly failure?: string;
  readonly goneCount?: number;
}

/** By the instance of the editor tab. */
export const useWatches = create<Readonly<Record<string, Watch | undefined>>>(() => ({}));

const pollers = new Map<string, Poller>();

export function canWatch(result: Result | undefined): boolean {
  return result?.origin.kind === 'command' && effectOf(result.command) === 'query';
}

function changeWatch(instance: string, changes: Watch): void {
  useWatches.setState((watches) => ({ [instance]: { ...watches[instance], ...changes } }));
}

/** Starts watching the tab's query, changes the interval, or stops when given none. */
export function setWatch(instance: string, seconds: number | undefined): void {
  const poller = pollers.get(instance);
  if (seconds === undefined) poller?.stop();
  else if (poller) poller.setInterval(seconds);
  else start(instance, seconds);
  contributionsChanged();
}

function start(instance: string, seconds: number): void {
  const first = sessionOf(instance).result;
  const order = first && orderOf(first);
  if (!order || !canWatch(first) || first.origin.kind !== 'command') return;
  const plexName = first.origin.plex.name;
  let movement = isAnswer(first) ? track(describeResult(first)) : undefined;
  askToNotify(instance);

  async function poll(signal: AbortSignal): Promise<boolean> {
    if (!order || sessionOf(instance).runId) return true;
    const result = await queryQuietly(order, { signal }).catch(messageOf);
    if (signal.aborted || sessionOf(instance).runId) return true;
    if (typeof result === 'string' || !isAnswer(result)) {
      changeWatch(instance, { failure: typeof result === 'string' ? result : failureText(result) });
      return false;
    }
    movement = track(describeResult(result), movement);
    const viewOptions = { decorations: movementDecorations(movement) };
    changeSession(instance, { result, viewOptions, isFromHistory: false });
    // A silent member's rows are unknown, not gone.
    changeWatch(instance, { failure: undefined, goneCount: isFullAnswer(result) ? movement.goneCount : 0 });
    raiseAlerts(instance, plexName, movement);
    return isFullAnswer(result);
  }

  const poller = startPolling(seconds, poll, (state) => changeWatch(instance, { poll: state }));
  const stopFollowing = useSessions.subscribe((sessions) => {
    const shown = sessions[instance]?.result;
    if (JSON.stringify(shown && orderOf(shown)) !== JSON.stringify(order)) stop();
  });

  function stop(): void {
    poller.stop();
    stopFollowing();
    pollers.delete(instance);
    useWatches.setState({ [instance]: undefined });
    if (sessionOf(instance).viewOptions?.decorations) changeSession(instance, { viewOptions: undefined });
  }

  pollers.set(instance, { ...poller, stop });
}

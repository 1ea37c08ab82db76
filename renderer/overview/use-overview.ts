import { useEffect, useState } from 'react';
import { createStore, useStore } from 'zustand';
import { messageOf } from '@shared/errors';
import { queueDepths, troubleQuery } from '@shared/overview/figures';
import type { Result } from '@shared/results/result';
import { isFullAnswer } from '@shared/watch/answers';
import { startPolling, type Poller, type PollState } from '@shared/watch/poller';
import { MEMBERS_QUERY } from '../plexes/members';
import { queryQuietly } from '../runs/run-command';

const MOST_SAMPLES = 720;
const DEFINITIONS_INTERVAL_MS = 300_000;

export const troubleTypes = ['TRAN', 'PGM', 'DB', 'AREA'] as const;
export const driftTypes = ['TRAN', 'PGM', 'DB'] as const;
export const connectTypes = ['PORT', 'DATASTORE', 'CLIENT'] as const;

export const QUEUES_QUERY = 'QRY TRAN NAME(*) QCNT(GT,0)';
export const driftQuery = (type: string) => `QRY ${type} NAME(*) SHOW(ALL)`;
export const connectQuery = (type: string) => `QRY IMSCON TYPE(${type}) NAME(*) SHOW(ALL)`;

const lightQueries = [
  MEMBERS_QUERY,
  QUEUES_QUERY,
  ...troubleTypes.map(troubleQuery),
  ...connectTypes.map(connectQuery),
];

/** A result, or why the query could not be sent. */
export type Answer = Result | string;

export interface QueueSample {
  readonly at: number;
  /** Absent when not every member answered: the chart shows a gap, not a drop. */
  readonly depths?: ReadonlyMap<string, number>;
}

export interface OverviewState {
  /** By command. */
  readonly answers: Readonly<Record<string, Answer | undefined>>;
  readonly samples: readonly QueueSample[];
  readonly refreshedAt?: number;
  readonly definitionsAt?: number;
  readonly isRefreshing: boolean;
  readonly poll?: PollState;
}

function createOverview(plexId: string) {
  const store = createStore<OverviewState>(() => ({ answers: {}, samples: [], isRefreshing: false }));
  let underWay: AbortController | undefined;
  let poller: Poller | undefined;

  async function ask(command: string, signal: AbortSignal): Promise<boolean> {
    const answer = await queryQuietly({ plexId, command }, { signal }).catch(messageOf);
    const isFull = typeof answer !== 'string' && isFullAnswer(answer);
    const sample =
      command === QUEUES_QUERY ? [{ at: Date.now(), depths: isFull ? queueDepths(answer) : undefined }] : [];
    store.setState(({ answers, samples }) => ({
      answers: { ...answers, [command]: answer },
      samples: sample.length > 0 ? [...samples, ...sample].slice(-MOST_SAMPLES) : samples,
    }));
    // A refusal would be no better for waiting, so it does not slow the other figures down.
    return isFull || (typeof answer !== 'string' && answer.outcome === 'failed' && !answer.problem);
  }

  async function refresh(scope: 'all' | 'due'): Promise<boolean> {
    if (underWay) return true;
    const { signal } = (underWay = new AbortController());
    const startedAt = Date.now();
    store.setState({ isRefreshing: true });
    const wentWell = await Promise.all(lightQueries.map((command) => ask(command, signal)));
    store.setState({ refreshedAt: startedAt });
    if (scope === 'all' || startedAt - (store.getState().definitionsAt ?? 0) >= DEFINITIONS_INTERVAL_MS) {
      for (const type of driftTypes) await ask(driftQuery(type), signal);
      store.setState({ definitionsAt: startedAt });
    }
    underWay = undefined;
    store.setState({ isRefreshing: false });
    return wentWell.every(Boolean);
  }

  function setWatch(seconds: number | undefined): void {
    if (seconds === undefined) {
      poller?.stop();
      poller = undefined;
      store.setState({ poll: undefined });
    } else if (poller) poller.setInterval(seconds);
    else
      poller = startPolling(
        seconds,
        () => refresh('due'),
        (poll) => store.setState({ poll }),
      );
  }

  return { store, setWatch, refresh: () => void refresh('all'), stopWaiting: () => underWay?.abort() };
}

/** Asks once when it is first shown, and then only on request or by watch. */
export function useOverview(plexId: string) {
  const [overview] = useState(() => createOverview(plexId));
  useEffect(() => {
    overview.refresh();
    return () => {
      overview.setWatch(undefined);
      overview.stopWaiting();
    };
  }, [overview]);
  return { ...overview, state: useStore(overview.store) };
}

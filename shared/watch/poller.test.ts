import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { startPolling } from './poller';

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

function watch(interval, poll) {
  const starts = [];
  const counted = (signal) => {
    starts.push(Date.now() / 1000);
    return poll(starts.length, signal);
  };
  return { starts, poller: startPolling(interval, counted, () => undefined) };
}

const slowly = (seconds) => new Promise((resolve) => setTimeout(() => resolve(true), seconds * 1000));

it('never starts a poll while one is under way, even when the interval changes', async () => {
  const { starts, poller } = watch(5, () => slowly(20));
  await vi.advanceTimersByTimeAsync(10_000);
  poller.setInterval(2);
  await vi.advanceTimersByTimeAsync(40_000);
  expect(starts).toEqual([5, 27, 49]);
});

it('backs off to five minutes while polls fail, and recovers at once', async () => {
  const { starts } = watch(60, async (count) => count > 4 || (count % 2 === 0 ? Promise.reject(new Error()) : false));
  await vi.advanceTimersByTimeAsync(1_100_000);
  expect(starts).toEqual([60, 180, 420, 720, 1020, 1080]);
});

it('abandons the poll under way when it is stopped', async () => {
  let seen;
  const { starts, poller } = watch(1, (_, signal) => ((seen = signal), slowly(3)));
  await vi.advanceTimersByTimeAsync(2000);
  poller.stop();
  await vi.advanceTimersByTimeAsync(60_000);
  expect([starts, seen.aborted]).toEqual([[1], true]);
});

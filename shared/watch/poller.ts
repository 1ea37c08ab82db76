const LONGEST_BACK_OFF_SECONDS = 300;

export interface PollState {
  readonly intervalSeconds: number;
  /** When the next poll starts; absent while one is under way. */
  readonly nextAt?: number;
  /** Polls in a row that went wrong. */
  readonly failures: number;
}

export interface Poller {
  readonly setInterval: (seconds: number) => void;
  readonly stop: () => void;
}

/** `poll` resolves to whether it went well. The interval counts from the end of a poll, so polls never overlap. */
export function startPolling(
  intervalSeconds: number,
  poll: (signal: AbortSignal) => Promise<boolean>,
  onState: (state: PollState) => void,
): Poller {
  const life = new AbortController();
  let failures = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function schedule(): void {
    clearTimeout(timer);
    const backedOff = Math.min(intervalSeconds * 2 ** failures, LONGEST_BACK_OFF_SECONDS);
    const delay = Math.max(intervalSeconds, backedOff) * 1000;
    timer = setTimeout(() => void pollOnce(), delay);
    onState({ intervalSeconds, failures, nextAt: Date.now() + delay });
  }

  async function pollOnce(): Promise<void> {
    timer = undefined;
    onState({ intervalSeconds, failures });
    const wentWell = await poll(life.signal).catch(() => false);
    failures = wentWell ? 0 : failures + 1;
    if (!life.signal.aborted) schedule();
  }

  schedule();
  return {
    setInterval(seconds) {
      intervalSeconds = seconds;
      if (timer === undefined) onState({ intervalSeconds, failures });
      else schedule();
    },
    stop() {
      life.abort();
      clearTimeout(timer);
    },
  };
}

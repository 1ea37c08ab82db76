import { useEffect, useState } from 'react';
import { call } from '../host/backend';

/** A wait for a host that can be abandoned, as it is when the dialog closes. */
export function useAttempt() {
  const [attemptId, setAttemptId] = useState<string>();

  useEffect(() => {
    if (attemptId === undefined) return undefined;
    return () => void call('connections.abandon', { attemptId }).catch(() => undefined);
  }, [attemptId]);

  async function run<T>(work: (attemptId: string) => Promise<T>): Promise<T> {
    const id = crypto.randomUUID();
    setAttemptId(id);
    return work(id).finally(() => setAttemptId((current) => (current === id ? undefined : current)));
  }

  return { isRunning: attemptId !== undefined, run };
}

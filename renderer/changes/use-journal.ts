import { useEffect, useState } from 'react';
import { onEvent } from '../host/backend';
import { notifyError } from '../ui/notifications';

/** Follows something read from the journal. `read` must be memoised; until it answers, the last value stays. */
export function useJournal<T>(read: () => Promise<T>): T | undefined {
  const [value, setValue] = useState<T>();
  useEffect(() => {
    let state: 'idle' | 'reading' | 'stale' | 'ended' = 'idle';
    // A script changes the journal faster than it needs reading.
    function load() {
      if (state === 'reading') state = 'stale';
      if (state !== 'idle') return;
      state = 'reading';
      read()
        .then((found) => state !== 'ended' && setValue(found), notifyError)
        .finally(() => {
          if (state === 'ended') return;
          const isStale = state === 'stale';
          state = 'idle';
          if (isStale) load();
        });
    }
    load();
    const stopListening = onEvent('journal.changed', load);
    // The command line adds to the journal too, and cannot tell this window.
    addEventListener('focus', load);
    return () => {
      state = 'ended';
      stopListening();
      removeEventListener('focus', load);
    };
  }, [read]);
  return value;
}

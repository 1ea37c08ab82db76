import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Work } from '@shared/compare/work';

const SLICE_MS = 12;

/** Does the work in slices, so that windows and other commands are served in between. */
export async function paced<T>(work: Work<T>): Promise<T> {
  for (;;) {
    await nextTurn();
    const until = performance.now() + SLICE_MS;
    do {
      const step = work.next();
      if (step.done) return step.value;
    } while (performance.now() < until);
  }
}

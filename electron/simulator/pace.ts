import { setImmediate } from 'node:timers/promises';

const SLICE_MILLISECONDS = 8;
const ITEMS_BETWEEN_LOOKS_AT_THE_CLOCK = 256;

/** Visits every item, giving the event loop a turn every few milliseconds. */
export async function forEachPaced<T>(items: Iterable<T>, visit: (item: T) => void): Promise<void> {
  let sliceEnd = performance.now() + SLICE_MILLISECONDS;
  let count = 0;
  for (const item of items) {
    visit(item);
    if (++count % ITEMS_BETWEEN_LOOKS_AT_THE_CLOCK === 0 && performance.now() > sliceEnd) {
      await setImmediate();
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
  }
}

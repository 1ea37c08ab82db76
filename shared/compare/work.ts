/** A computation that pauses often, so that a window can go on drawing in between. */
export type Work<T> = Generator<undefined, T, undefined>;

export function finish<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

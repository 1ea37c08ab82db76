const ROWS_BETWEEN_PAUSES = 2048;

/** For a loop in a `Work`: called for each row, it says now and then that it is time to yield. */
export function pauseCounter(): () => boolean {
  let rows = 0;
  return () => ++rows % ROWS_BETWEEN_PAUSES === 0;
}

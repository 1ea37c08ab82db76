const BEFORE_SECONDS = 0x27;
const BEFORE_MINUTES = 0x62;
const UNLIMITED = 0xff;
const USUAL_OM_WAIT_MINUTES = 5;

/** IRM_TIMER counts seconds up to one minute and minutes up to one hour, so a wait is rounded up. */
export function timerByte(waitSeconds: number): number {
  if (waitSeconds <= 60) return BEFORE_SECONDS + Math.max(1, Math.ceil(waitSeconds));
  const minutes = Math.ceil(waitSeconds / 60);
  // When OM gives up on a member it still sends the others' rows. A timer that ends at that moment would lose them.
  if (minutes === USUAL_OM_WAIT_MINUTES) return BEFORE_MINUTES + minutes + 1;
  return minutes <= 60 ? BEFORE_MINUTES + minutes : UNLIMITED;
}

/** Nothing for a byte that names no time: unlimited, the host's default, or invalid. */
export function timerSeconds(byte: number): number | undefined {
  if (byte === 0 || byte > BEFORE_MINUTES + 60) return undefined;
  if (byte > BEFORE_MINUTES) return (byte - BEFORE_MINUTES) * 60;
  if (byte > BEFORE_SECONDS) return byte - BEFORE_SECONDS;
  return byte < 0x1a ? byte / 100 : (30 + (byte - 0x1a) * 5) / 100;
}

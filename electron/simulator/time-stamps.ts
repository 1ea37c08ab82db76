import { formatOmTime } from '@shared/om/time';

/** `hh:mm:ss`. The simulated systems keep UTC. */
export function clockTime(time: number): string {
  return formatOmTime(time).slice(9, 17);
}

/** `yyddd/hhmmss`, as at the end of a display. */
export function displayTime(time: number): string {
  return `${formatOmTime(time).slice(2, 8).replace('.', '')}/${clockTime(time).replaceAll(':', '')}`;
}

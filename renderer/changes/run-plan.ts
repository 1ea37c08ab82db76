import type { Ran } from '@shared/api/changes';
import type { RoutedCommand } from '@shared/changes/plan';
import { runChanges, type RunOptions } from '../runs/run-command';
import { settings } from '../settings/settings';
import type { Framing } from './consent-dialog';

interface PlanOrder extends Framing {
  readonly plexId: string;
  readonly commands: readonly RoutedCommand[];
  readonly waitSeconds?: number;
  /** The journal entries that the commands reverse. */
  readonly backsOut?: readonly string[];
}

/**
 * Previews the commands in one dialog, then runs them as one batch. `results[n]` answers `commands[n]`.
 * It goes on past a command that fails, and stops after one whose fate is not known.
 * Rejects only when nothing was sent: with `Withdrawn` if the operator cancelled.
 */
export function runPlan(order: PlanOrder, options: RunOptions = {}): Promise<Ran> {
  const { plexId, commands, waitSeconds = settings.get().waitSeconds, backsOut, ...framing } = order;
  // An empty list is refused by the back end, and does not come to mean every member.
  const routed = commands.map(({ command, members }) => ({
    command,
    route: { kind: 'members' as const, members: [...members] },
  }));
  return runChanges(
    { plexId, commands: routed, waitSeconds, ask: 'always', backsOut: backsOut && [...backsOut] },
    options,
    framing,
  );
}

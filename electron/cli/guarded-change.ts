import type { Command } from 'commander';
import { reason, type ChangeRequest, type Ran } from '@shared/api/changes';
import { effectSummary } from '@shared/changes/journal';
import { concernsInText, concernsText, isNameOf, type Preview } from '@shared/changes/preview';
import type { PlexIdentity } from '@shared/plex';
import type { Result } from '@shared/results/result';
import { Unreachable } from '../console/changes/survey';
import { Refusal } from '../console/refusal';
import type { RunOptions } from '../console/runner';
import type { Services } from '../console/services';
import { parsedBy, waitOption } from './arguments';
import { linesText, previewText } from './change-text';
import { CliError, exitCodes } from './exit-codes';
import { say } from './output';
import { prompt } from './prompt';

export interface GuardFlags {
  readonly wait?: number;
  readonly dryRun?: true;
  readonly yes?: true;
  readonly readOnly?: true;
  readonly reason?: string;
}

/** More than a screenful would push the command itself out of sight; `--dry-run` prints them all. */
export const MOST_LINES_SAID = 20;

export function addGuardOptions(command: Command): Command {
  return command
    .addOption(waitOption())
    .option('--dry-run', 'print what each change would do, and send only queries')
    .option('--yes', 'confirm every change in advance')
    .option('--read-only', 'refuse every command that is not known to be a query')
    .option('--reason <text>', 'why, for the journal', parsedBy(reason));
}

/** No connection is not a refusal, and has its own exit code. */
export function explainUnreachable(error: unknown): never {
  throw error instanceof Unreachable ? new CliError(error.message, exitCodes.uncertain) : error;
}

const canAsk = () => process.stdin.isTTY && process.stderr.isTTY;

/** Refuses a list before its first change if a later one is bound to be refused, which would leave it half done. */
export function refuseIfBoundToStop(plex: PlexIdentity, changes: readonly string[], flags: GuardFlags): void {
  if (flags.yes || flags.readOnly || canAsk()) return;
  const stopper = changes.find((command) => concernsInText(plex, command).length > 0);
  // The first one is refused anyway, and with its preview.
  if (stopper === undefined || stopper === changes[0]) return;
  throw new Refusal(
    `A later change, ${stopper}, needs confirmation: ${concernsText(concernsInText(plex, stopper))}. ` +
      'There is no terminal to ask on, so no change was sent. Add --yes to send them.',
  );
}

/** Runs changes, asking on the terminal where the runner wants a confirmation. */
export async function guardedChange(
  request: ChangeRequest,
  flags: GuardFlags,
  { runner }: Services,
  options: RunOptions,
): Promise<Ran> {
  let consent: RunOptions['consent'] = flags.yes && 'in-advance';
  for (;;) {
    const answer = await runner.change({ ...request, reason: flags.reason }, { ...options, consent });
    if (answer.kind === 'ran') return answer;
    consent = { seen: answer.preview, typedName: await ask(answer.preview) };
  }
}

async function ask(preview: Preview): Promise<string> {
  const { plex, commands, concerns, needsTypedName, moved } = preview;
  for (const each of commands) say(previewText(preview, each, MOST_LINES_SAID));
  if (moved)
    say(
      [`Nothing was sent, because values have moved since the preview (${moved.count}):`, ...moved.examples].join(
        '\n  ',
      ),
    );
  const why = `The change needs confirmation${concerns.length > 0 ? `: ${concernsText(concerns)}` : ''}.`;
  if (!canAsk()) {
    throw new Refusal(`${why} There is no terminal to ask on, so it was not sent. Add --yes to send it.`);
  }
  say(why);
  const message = needsTypedName ? `Type ${plex.name} to send it to production:` : `Send it to ${plex.name}? (y/N)`;
  const answer = (await prompt(message)) ?? '';
  if (needsTypedName ? isNameOf(plex, answer) : /^y(es)?$/i.test(answer.trim())) return answer;
  throw new Refusal('The change was not confirmed, so it was not sent.');
}

/** False for a change that has no journal entry, and so was not sent. */
export async function sayVerification({ id }: Result, { journal }: Services): Promise<boolean> {
  const entry = await journal.find(id);
  if (!entry) return false;
  const { lines, verified } = await journal.details(entry);
  say(`${verified ? linesText(lines, 'past', MOST_LINES_SAID) : ''}${effectSummary(entry)} Journal entry ${id}.`);
  return true;
}

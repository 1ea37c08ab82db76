import input from '@inquirer/input';
import { InvalidArgumentError, type Command } from 'commander';
import { LONGEST_REASON, type ChangeRequest, type Ran } from '@shared/api/changes';
import { effectSummary } from '@shared/changes/journal';
import { concernsText, isNameOf, type Preview } from '@shared/changes/preview';
import type { Result } from '@shared/results/result';
import { LONGEST_WAIT_SECONDS, parseWait } from '@shared/settings';
import { Unreachable } from '../console/changes/survey';
import { Refusal } from '../console/refusal';
import type { RunOptions } from '../console/runner';
import type { Services } from '../console/services';
import { linesText, previewText, say } from './change-text';
import { CliError, exitCodes } from './exit-codes';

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
    .option('--wait <seconds>', 'how long to wait for each reply', waitFlag)
    .option('--dry-run', 'print what each change would do, and send only queries')
    .option('--yes', 'confirm every change in advance')
    .option('--read-only', 'refuse every command that is not known to be a query')
    .option('--reason <text>', 'why, for the journal', reasonFlag);
}

function waitFlag(text: string): number {
  const seconds = parseWait(text);
  if (seconds === undefined) throw new InvalidArgumentError(`A wait is 1 to ${LONGEST_WAIT_SECONDS} seconds.`);
  return seconds;
}

function reasonFlag(text: string): string {
  if (text.length > LONGEST_REASON)
    throw new InvalidArgumentError(`A reason has at most ${LONGEST_REASON} characters.`);
  return text;
}

/** No connection is not a refusal, and has its own exit code. */
export function explainUnreachable(error: unknown): never {
  throw error instanceof Unreachable ? new CliError(error.message, exitCodes.uncertain) : error;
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
  if (!process.stdin.isTTY || !process.stderr.isTTY) {
    throw new Refusal(`${why} There is no terminal to ask on, so it was not sent. Add --yes to send it.`);
  }
  say(why);
  const message = needsTypedName ? `Type ${plex.name} to send it to production:` : `Send it to ${plex.name}? (y/N)`;
  const answer = await input({ message }, { output: process.stderr }).catch(() => '');
  if (needsTypedName ? isNameOf(plex, answer) : /^y(es)?$/i.test(answer.trim())) return answer;
  throw new Refusal('The change was not confirmed, so it was not sent.');
}

export async function sayVerification({ id }: Result, { journal }: Services): Promise<void> {
  const entry = await journal.find(id);
  if (!entry) return;
  const { lines, verified } = await journal.details(entry);
  say(`${verified ? linesText(lines, 'past', MOST_LINES_SAID) : ''}${effectSummary(entry)} Journal entry ${id}.`);
}

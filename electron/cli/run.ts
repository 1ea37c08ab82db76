import { randomUUID } from 'node:crypto';
import { InvalidArgumentError, type Command } from 'commander';
import { LONGEST_WAIT_SECONDS, parseWait } from '@shared/settings';
import type { Services } from '../console/services';
import { readDeckFile, type DeckFileCommand } from './deck-file';
import { CliError, exitCodeOf, exitCodes, raiseExitCode } from './exit-codes';
import { interruption } from './interruption';
import { addPrintOptions, createPrinter, type PrintFlags } from './print-result';
import { routeFromFlag } from './route-flag';
import { addTargetOptions, openTarget, type TargetFlags } from './target';
import { withServices } from './with-services';

interface RunFlags extends TargetFlags, PrintFlags {
  readonly route?: string;
  readonly wait?: number;
  readonly file?: string;
}

export function addRunCommand(program: Command): void {
  const run = program
    .command('run')
    .description('send each argument as one command, in order')
    .argument('[commands...]')
    .option('--route <members>', 'members, separated by commas, or a group (default: all)')
    .option('--wait <seconds>', 'how long to wait for each reply', waitFlag)
    .option('--file <deck>', 'read the commands from a Batch SPOC deck');
  addPrintOptions(addTargetOptions(run)).action((commands: string[], flags: RunFlags) =>
    withServices((services) => runAll(commands, flags, services)),
  );
}

function waitFlag(text: string): number {
  const seconds = parseWait(text);
  if (seconds === undefined) throw new InvalidArgumentError(`A wait is 1 to ${LONGEST_WAIT_SECONDS} seconds.`);
  return seconds;
}

async function runAll(texts: readonly string[], flags: RunFlags, services: Services): Promise<void> {
  const commands: DeckFileCommand[] = texts.map((command) => ({ command }));
  if (flags.file !== undefined) commands.push(...(await readDeckFile(flags.file)));
  if (commands.length === 0 || commands.some(({ command }) => command.trim() === '')) {
    throw new CliError('Give a command, such as: plexdesk run "QRY TRAN NAME(SKS*)"', exitCodes.usage);
  }
  const print = await createPrinter(flags, services);
  const plex = await openTarget(flags, services);
  const defaultRoute = await routeFromFlag(flags.route, plex.id, services.groups);
  const waitSeconds = flags.wait ?? (await services.settings.read()).waitSeconds;
  const batchId = commands.length > 1 ? randomUUID() : undefined;
  const signal = interruption();

  for (const [index, { command, route = defaultRoute }] of commands.entries()) {
    const xml: Uint8Array[] = [];
    const result = await services.runner.run(
      { plexId: plex.id, command, route, waitSeconds, record: 'history', batchId },
      { signal, onChunk: flags.format === 'xml' ? (chunk) => xml.push(chunk) : undefined },
    );
    await print(result, flags.format === 'xml' ? xml : undefined);
    raiseExitCode(exitCodeOf(result));
    const remaining = commands.length - index - 1;
    // Later commands may rely on one whose fate is not known.
    if (remaining > 0 && exitCodeOf(result) === exitCodes.uncertain) {
      throw new CliError(`Stopped here; commands not sent: ${remaining}.`, exitCodes.uncertain);
    }
  }
}

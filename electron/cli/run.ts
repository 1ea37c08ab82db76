import { randomUUID } from 'node:crypto';
import type { Command } from 'commander';
import { effectOf } from '@shared/commands/effect';
import { messageOf } from '@shared/errors';
import type { Plex } from '@shared/plex';
import { counted } from '@shared/results/presentation';
import type { Result } from '@shared/results/result';
import type { Route } from '@shared/route';
import type { RunOptions } from '../console/runner';
import type { Services } from '../console/services';
import { readDeckFile, type DeckFileCommand } from './deck-file';
import { CliError, exitCodeOf, exitCodes, raiseExitCode, usageError } from './exit-codes';
import {
  addGuardOptions,
  explainUnreachable,
  guardedChange,
  refuseIfBoundToStop,
  sayVerification,
  type GuardFlags,
} from './guarded-change';
import { interruption } from './interruption';
import { say } from './output';
import { printPreview } from './print-preview';
import { addPrintOptions, createPrinter, type PrintFlags } from './print-result';
import { routeFromFlag } from './route-flag';
import { addTargetOptions, isPlexChosen, openTarget, type TargetFlags } from './target';
import { withServices } from './with-services';

interface RunFlags extends TargetFlags, PrintFlags, GuardFlags {
  readonly route?: string;
  readonly file?: string;
  readonly stopOnError?: true;
}

interface Routed {
  readonly command: string;
  readonly route: Route;
}

export function addRunCommand(program: Command): void {
  const run = program
    .command('run')
    .description('send each argument as one command, in order')
    .argument('[commands...]')
    .option('--route <members>', 'members, separated by commas, or a group (default: all)')
    .option('--file <deck>', 'read the commands from a Batch SPOC deck; - is standard input')
    .option('--stop-on-error', 'send no more after a command that failed, wholly or in part');
  addPrintOptions(addTargetOptions(addGuardOptions(run))).action((commands: string[], flags: RunFlags) =>
    withServices((services) => runAll(commands, flags, isPlexChosen(run), services)),
  );
}

const isChange = ({ command }: Pick<Routed, 'command'>) => effectOf(command.trim()) === 'change';

async function commandsToRun(texts: readonly string[], flags: RunFlags): Promise<DeckFileCommand[]> {
  const fromDeck = flags.file === undefined ? [] : await readDeckFile(flags.file);
  const commands = [...texts.map((command) => ({ command })), ...fromDeck];
  if (commands.length === 0 || commands.some(({ command }) => command.trim() === '')) {
    throw usageError('Give a command, such as: plexdesk run "QRY TRAN NAME(SKS*)"');
  }
  if (flags.dryRun && flags.format === 'xml') {
    throw usageError('A preview is no reply, so --dry-run cannot go with --format xml.');
  }
  return commands;
}

/** A job that names one IMSplex must not change another merely because --plex has a default. */
function checkDeckTarget(given: readonly DeckFileCommand[], plex: Plex, flags: RunFlags, plexChosen: boolean): void {
  const foreign = given.filter((each) => each.plex !== undefined && each.plex !== plex.name);
  const changed = foreign.find(isChange)?.plex;
  if (changed && !plexChosen) {
    throw usageError(`The job names IMSplex ${changed}, not ${plex.name}. Say with --plex where its changes go.`);
  }
  for (const name of new Set(foreign.map((each) => each.plex ?? ''))) {
    say(`plexdesk: The job names IMSplex ${name}, but its commands go to ${plex.name}.`);
  }
  const routed = given.filter(({ route }) => route).length;
  if (flags.route !== undefined && routed > 0) {
    say(`plexdesk: --route does not apply to the ${counted(routed, 'command')} that the deck routes itself.`);
  }
}

async function runAll(
  texts: readonly string[],
  flags: RunFlags,
  plexChosen: boolean,
  services: Services,
): Promise<void> {
  const given = await commandsToRun(texts, flags);
  const print = await createPrinter(flags, services);
  const plex = await openTarget(flags, services);
  checkDeckTarget(given, plex, flags, plexChosen);
  const defaultRoute = await routeFromFlag(flags.route, plex.id, services.groups);
  const commands = given.map(({ command, route = defaultRoute }) => ({ command: command.trim(), route }));
  const changes = commands.filter(isChange);
  const common = {
    plexId: plex.id,
    waitSeconds: flags.wait ?? (await services.settings.read()).waitSeconds,
    batchId: commands.length > 1 ? randomUUID() : undefined,
    ask: 'when-needed',
  } as const;
  const guards = { signal: interruption(), readOnly: flags.readOnly };
  const preview =
    flags.dryRun && changes.length > 0
      ? await services.runner.preview({ ...common, commands: changes }, guards).catch(explainUnreachable)
      : undefined;
  let journalled = 0;

  async function send(order: Routed, options: RunOptions): Promise<readonly Result[]> {
    if (!isChange(order)) return [await services.runner.run({ ...common, ...order, record: 'history' }, options)];
    if (order === changes[0])
      refuseIfBoundToStop(
        plex,
        changes.map(({ command }) => command),
        flags,
      );
    return (await guardedChange({ ...common, commands: [order] }, flags, services, options)).results;
  }

  async function runOne(order: Routed, index: number): Promise<void> {
    const remaining = commands.length - index - 1;
    const xml: Uint8Array[] | undefined = flags.format === 'xml' ? [] : undefined;
    const results = await send(order, { ...guards, onChunk: xml && ((chunk) => xml.push(chunk)) }).catch(
      (error: unknown) => {
        if (commands.length === 1) throw error;
        const stop = `Stopped at command ${index + 1} of ${commands.length}; commands not sent: ${remaining + 1}.`;
        throw new CliError(`${messageOf(error)} ${stop}`, exitCodes.failed);
      },
    );
    for (const result of results) {
      await print(result, xml);
      if (isChange(order) && (await sayVerification(result, services))) journalled++;
      const code = exitCodeOf(result);
      raiseExitCode(code);
      // Later commands may rely on one whose fate is not known.
      const stops = code === exitCodes.uncertain || (code === exitCodes.failed && flags.stopOnError);
      if (stops && remaining > 0) throw new CliError(`Stopped here; commands not sent: ${remaining}.`, code);
    }
  }

  try {
    for (const [index, order] of commands.entries()) {
      const previewed = preview?.commands[changes.indexOf(order)];
      await (preview && previewed ? printPreview(preview, previewed, flags.format) : runOne(order, index));
    }
  } finally {
    if (journalled > 0 && changes.length > 1) {
      say(`To back all of these changes out: plexdesk backout ${common.batchId ?? ''}`);
    }
  }
  if (preview) say('Dry run: no change was sent.');
}

import { randomUUID } from 'node:crypto';
import type { Command } from 'commander';
import { effectOf } from '@shared/commands/effect';
import { messageOf } from '@shared/errors';
import type { Result } from '@shared/results/result';
import type { Route } from '@shared/route';
import type { RunOptions } from '../console/runner';
import type { Services } from '../console/services';
import { printPreview, say } from './change-text';
import { readDeckFile, type DeckFileCommand } from './deck-file';
import { CliError, exitCodeOf, exitCodes, raiseExitCode } from './exit-codes';
import { addGuardOptions, explainUnreachable, guardedChange, sayVerification, type GuardFlags } from './guarded-change';
import { interruption } from './interruption';
import { addPrintOptions, createPrinter, type PrintFlags } from './print-result';
import { routeFromFlag } from './route-flag';
import { addTargetOptions, openTarget, type TargetFlags } from './target';
import { withServices } from './with-services';

interface RunFlags extends TargetFlags, PrintFlags, GuardFlags {
  readonly route?: string;
  readonly file?: string;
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
    .option('--file <deck>', 'read the commands from a Batch SPOC deck');
  addPrintOptions(addTargetOptions(addGuardOptions(run))).action((commands: string[], flags: RunFlags) =>
    withServices((services) => runAll(commands, flags, services)),
  );
}

const isChange = ({ command }: Pick<Routed, 'command'>) => effectOf(command.trim()) === 'change';

async function commandsToRun(texts: readonly string[], flags: RunFlags): Promise<DeckFileCommand[]> {
  const fromDeck = flags.file === undefined ? [] : await readDeckFile(flags.file);
  const commands = [...texts.map((command) => ({ command })), ...fromDeck];
  if (commands.length === 0 || commands.some(({ command }) => command.trim() === '')) {
    throw new CliError('Give a command, such as: plexdesk run "QRY TRAN NAME(SKS*)"', exitCodes.usage);
  }
  if (flags.dryRun && flags.format === 'xml') {
    throw new CliError('A preview is no reply, so --dry-run cannot go with --format xml.', exitCodes.usage);
  }
  return commands;
}

async function runAll(texts: readonly string[], flags: RunFlags, services: Services): Promise<void> {
  const given = await commandsToRun(texts, flags);
  const print = await createPrinter(flags, services);
  const plex = await openTarget(flags, services);
  const defaultRoute = await routeFromFlag(flags.route, plex.id, services.groups);
  const commands = given.map(({ command, route = defaultRoute }) => ({ command, route }));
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

  async function send(order: Routed, options: RunOptions): Promise<readonly Result[]> {
    if (!isChange(order)) return [await services.runner.run({ ...common, ...order, record: 'history' }, options)];
    return (await guardedChange({ ...common, commands: [order] }, flags, services, options)).results;
  }

  for (const [index, order] of commands.entries()) {
    const previewed = preview?.commands[changes.indexOf(order)];
    if (preview && previewed) {
      await printPreview(preview, previewed, flags.format);
      continue;
    }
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
      if (isChange(order)) await sayVerification(result, services);
      raiseExitCode(exitCodeOf(result));
      // Later commands may rely on one whose fate is not known.
      if (remaining > 0 && exitCodeOf(result) === exitCodes.uncertain) {
        throw new CliError(`Stopped here; commands not sent: ${remaining}.`, exitCodes.uncertain);
      }
    }
  }
  if (preview) say('Dry run: no change was sent.');
  else if (changes.length > 1) say(`To back all of these changes out: plexdesk backout ${common.batchId ?? ''}`);
}

import type { Command } from 'commander';
import type { Backout, BackoutSubject } from '@shared/api/changes';
import type { Entry } from '@shared/changes/journal';
import type { Plex } from '@shared/plex';
import { routeTo } from '@shared/route';
import { entriesToBackOut } from '../console/changes/plan-backout';
import { fullNameOf } from '../console/connections/find-plex';
import type { Services } from '../console/services';
import { formatOption } from './arguments';
import { linesText } from './change-text';
import { CliError, exitCodeOf, exitCodes, raiseExitCode, usageError } from './exit-codes';
import {
  addGuardOptions,
  explainUnreachable,
  guardedChange,
  MOST_LINES_SAID,
  sayVerification,
  type GuardFlags,
} from './guarded-change';
import { interruption } from './interruption';
import { say } from './output';
import { printPreview } from './print-preview';
import { createPrinter } from './print-result';
import { addTargetOptions, isPlexChosen, openTarget, type TargetFlags } from './target';
import { withServices } from './with-services';

interface BackoutFlags extends TargetFlags, GuardFlags {
  readonly script?: true;
  readonly format: 'table' | 'json' | 'csv';
}

export function addBackoutCommand(program: Command): void {
  const backout = program
    .command('backout')
    .description('reverse a journalled change, on the IMSplex where it was made')
    .argument('<id>', 'the id of a journal entry or of a batch, or "last"')
    .option('--script', 'reverse every change of the script that the entry belongs to')
    .addOption(formatOption('how to print results', ['json', 'csv']));
  addTargetOptions(addGuardOptions(backout)).action((id: string, flags: BackoutFlags) =>
    withServices((services) => backOut(id, flags, isPlexChosen(backout), services)),
  );
}

function subjectOf(id: string, entries: readonly Entry[], { script }: BackoutFlags): BackoutSubject {
  if (entries.some(({ batchId }) => batchId === id)) return { batchId: id };
  const entry = id === 'last' ? entries[0] : entries.find((each) => each.id === id);
  if (!entry) {
    const cause =
      id === 'last' ? 'The journal is empty.' : `The journal has no entry or batch "${id}". See: plexdesk journal`;
    throw usageError(cause);
  }
  const { batchId, backsOut, backedOutBy } = entry;
  // Whoever types it twice, or whatever job retries it, does not mean to make the change again.
  if (id === 'last' && backsOut) {
    throw new CliError(
      `The last change is itself a backout, so nothing was sent. To reverse it all the same: plexdesk backout ${batchId ?? entry.id}`,
      exitCodes.failed,
    );
  }
  if (backedOutBy) say(`This change was backed out before, by ${backedOutBy}.`);
  if (batchId && script) return { batchId };
  const others = batchId ? entries.filter((each) => each.batchId === batchId).length - 1 : 0;
  if (others > 0) say(`This is one of ${others + 1} changes of a script. Add --script to back them all out.`);
  return { ids: [entry.id] };
}

/** The runner checks that the connection leads to the IMSplex of the entry. */
async function openPlexOf({ plex }: Entry, flags: BackoutFlags, chosen: boolean, services: Services): Promise<Plex> {
  const known = (await services.connections.list()).some(
    ({ name, address }) => name === plex.name && address === plex.address,
  );
  const environment = plex.environment === 'production' ? plex.environment : flags.environment;
  if (flags.host !== undefined)
    return openTarget({ ...flags, plex: chosen ? flags.plex : plex.name, environment }, services);
  if (!chosen && !known) {
    throw usageError(
      `The change was made on ${plex.name} at ${plex.address}, which is not saved. Give --host and --port.`,
    );
  }
  return openTarget({ ...flags, plex: chosen ? flags.plex : fullNameOf(plex) }, services);
}

function sayWarnings({ gaps, drift }: Backout): void {
  for (const gap of gaps) say(`Cannot be backed out: ${gap}`);
  if (drift.rowCount === 0) return;
  say(`Warning: these values have changed since.\n${linesText(drift, 'past', MOST_LINES_SAID, ['Left as', 'Now'])}`);
}

async function backOut(id: string, flags: BackoutFlags, chosen: boolean, services: Services): Promise<void> {
  const { journal, runner } = services;
  const listed = await journal.list();
  const entries = await entriesToBackOut(journal, subjectOf(id, listed, flags));
  const unread = await journal.unlistedSince((entries.at(-1) ?? entries[0]).id, listed);
  if (unread.length > 0) {
    const doubt = `A later entry of the journal cannot be read: ${unread.join(', ')}.`;
    if (id === 'last') throw new CliError(`${doubt} Name the change to back out by its id.`, exitCodes.failed);
    say(`Warning: ${doubt}`);
  }
  const plex = await openPlexOf(entries[0], flags, chosen, services);
  const waitSeconds = flags.wait ?? (await services.settings.read()).waitSeconds;
  const guards = { signal: interruption(), readOnly: flags.readOnly };
  say(`Backing out ${entries.length === 1 ? entries[0].command : `${entries.length} changes`}`);
  const backout = await runner.planBackout(plex.id, entries, waitSeconds, guards).catch(explainUnreachable);
  sayWarnings(backout);
  if (backout.gaps.length > 0) raiseExitCode(exitCodes.failed);
  if (backout.commands.length === 0) {
    say('There is nothing to send: no value needs restoring, or none can be restored.');
    return;
  }

  const commands = backout.commands.map(({ command, members }) => ({ command, route: routeTo(members) }));
  const request = { plexId: plex.id, commands, waitSeconds, ask: 'always' as const, backsOut: [...backout.entryIds] };
  if (flags.dryRun) {
    const preview = await runner.preview(request, guards).catch(explainUnreachable);
    for (const each of preview.commands) await printPreview(preview, each, flags.format);
    say('Dry run: no change was sent.');
    return;
  }
  const print = await createPrinter(flags, services);
  const { results, stopped } = await guardedChange(request, flags, services, guards);
  for (const result of results) {
    await print(result);
    await sayVerification(result, services);
    raiseExitCode(exitCodeOf(result));
  }
  if (stopped === undefined) return;
  throw new CliError(
    `${stopped} Stopped here; commands not sent: ${commands.length - results.length}.`,
    exitCodes.failed,
  );
}

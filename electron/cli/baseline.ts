import { existsSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import {
  baselineComment,
  baselineName,
  baselineTypes,
  homeOf,
  scopeOf,
  sourceOf,
  type Baseline,
  type BaselineSummary,
  type BaselineType,
} from '@shared/baselines/baseline';
import { readBaselineFile, writeBaselineFile } from '@shared/baselines/baseline-file';
import { messageOf } from '@shared/errors';
import { fileLimits } from '@shared/files/file-error';
import type { Result } from '@shared/results/result';
import { attendanceFor } from '@shared/results/study';
import { allMembers } from '@shared/route';
import { Baselines, NameTaken } from '../console/baselines';
import { FlawedQuery, queryDefinitions, takeSnapshot } from '../console/baselines-queries';
import { fullNameOf } from '../console/connections/find-plex';
import type { Services } from '../console/services';
import { replaceFile } from '../storage/replace-file';
import { commaList, formatOption, parsedBy, waitOption } from './arguments';
import { addCompareOptions, type CompareFlags } from './compare-flags';
import { plainTable, reportComparison } from './compare-output';
import { CliError, exitCodeOf, exitCodes, usageError } from './exit-codes';
import { readInput } from './input-file';
import { interruption } from './interruption';
import { say, write, writeJson } from './output';
import { routeFromFlag } from './route-flag';
import { addTargetOptions, isPlexChosen, openTarget, type TargetFlags } from './target';
import { withServices } from './with-services';

interface QueryFlags extends TargetFlags {
  readonly route?: string;
  readonly wait?: number;
}

interface SaveFlags extends QueryFlags {
  readonly comment: string;
  readonly types?: BaselineType[];
  readonly replace?: true;
}

type Tools = Services & { readonly baselines: Baselines };

/** An action with the store at hand. */
function using<Arguments extends unknown[]>(work: (tools: Tools, ...given: Arguments) => Promise<void>) {
  return (...given: Arguments) =>
    withServices((services) =>
      work({ ...services, baselines: new Baselines(services.storage) }, ...given).catch((error: unknown) => {
        if (error instanceof NameTaken) throw usageError(`${error.message} Choose another name, or add --replace.`);
        if (!(error instanceof FlawedQuery)) throw error;
        const refused =
          exitCodeOf(error.result) === exitCodes.failed && attendanceFor(error.result).unanswered.length === 0;
        throw new CliError(error.message, refused ? exitCodes.failed : exitCodes.uncertain);
      }),
    );
}

function typesFlag(text: string, earlier?: readonly string[]): BaselineType[] {
  return commaList(text.toUpperCase(), earlier).map((name) => {
    const type = baselineTypes.find((each) => each === name);
    if (!type) throw new InvalidArgumentError(`The types are ${baselineTypes.join(', ')}.`);
    return type;
  });
}

const addQueryOptions = (command: Command) => addTargetOptions(command).addOption(waitOption());

export function addBaselineCommand(program: Command): void {
  const baseline = program
    .command('baseline')
    .description('save, list and check snapshots of an IMSplex’s definitions');
  const subcommand = (name: string, description: string) => baseline.command(name).description(description);

  addQueryOptions(subcommand('save', 'query the definitions and keep them under a name'))
    .argument('<name>', 'the name of the new baseline', parsedBy(baselineName))
    .option('--comment <text>', 'what it is for', parsedBy(baselineComment), '')
    .option('--route <members>', 'members, separated by commas, or a group (default: all)')
    .option('--types <types>', `which of ${baselineTypes.join(',')} to keep (default: all)`, typesFlag)
    .option('--replace', 'take the place of a baseline of this name')
    .action(using(save));
  subcommand('list', 'list the baselines, newest first')
    .addOption(formatOption('how to print them', ['json']))
    .action(using(list));
  const checking = subcommand(
    'check <name>',
    'compare a baseline with its own IMSplex now, or with the one that --plex names',
  );
  addCompareOptions(addQueryOptions(checking)).action(using(check));
  subcommand('export <name> [file]', 'write a baseline to a file, or to standard output')
    .option('--replace', 'overwrite the file')
    .action(using(exportTo));
  subcommand('import <file>', 'add a baseline from a file; - is standard input')
    .option('--name <name>', 'another name for it', parsedBy(baselineName))
    .option('--replace', 'take the place of a baseline of this name')
    .action(using(importFrom));
  subcommand('remove <name>', 'delete a baseline').action(using(remove));
}

async function summaryNamed({ baselines }: Tools, name: string): Promise<BaselineSummary> {
  const found = await baselines.named(name);
  if (!found) throw usageError(`There is no baseline named "${name}". See plexdesk baseline list.`);
  return found;
}

const openNamed = async (tools: Tools, name: string) => tools.baselines.open((await summaryNamed(tools, name)).id);

const rowsIn = ({ contents }: BaselineSummary) => contents.reduce((sum, { rowCount }) => sum + rowCount, 0);

function announce(verb: string, saved: BaselineSummary): void {
  const { name, plex, members } = saved;
  say(`${verb} "${name}": ${rowsIn(saved).toLocaleString('en-US')} rows from ${members.join(', ')} of ${plex.name}.`);
}

async function save(tools: Tools, name: string, flags: SaveFlags): Promise<void> {
  const { comment, types = baselineTypes, replace, wait: waitSeconds } = flags;
  if (!replace) await tools.baselines.requireFree(name);
  const plex = await openTarget(flags, tools);
  const route = await routeFromFlag(flags.route, plex.id, tools.groups);
  const snapshot = await takeSnapshot(
    { name, comment, plex, route, types, waitSeconds, signal: interruption() },
    tools,
  );
  announce('Saved', await tools.baselines.save(snapshot, replace ? 'replace' : 'refuse'));
}

async function list({ baselines }: Tools, { format }: { readonly format: string }): Promise<void> {
  const all = await baselines.list();
  const lines = all.map((each) => ({
    name: each.name,
    plex: each.plex.name,
    time: new Date(each.takenAt).toISOString().replace(/\.\d+/, ''),
    members: each.members,
    rowCount: rowsIn(each),
    comment: each.comment,
    types: each.contents.map(({ type }) => type),
  }));
  const cells = lines.map((line) => Object.values(line).map(String));
  if (format === 'json') await writeJson(lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
  else if (all.length === 0) say('There are no baselines. Take one with: plexdesk baseline save NAME');
  else await write(plainTable(['Name', 'IMSplex', 'Taken', 'Members', 'Rows', 'Comment'], cells));
}

/** Without --plex it is the baseline's own IMSplex, and never a namesake such as the simulator. */
async function plexToCheck(tools: Tools, { plex }: Baseline, flags: QueryFlags, command: Command) {
  if (isPlexChosen(command)) return openTarget(flags, tools);
  if (flags.host !== undefined) return openTarget({ ...flags, plex: plex.name }, tools);
  const home = homeOf(plex, await tools.connections.list());
  if (home) return openTarget({ ...flags, plex: fullNameOf(home) }, tools);
  throw usageError(
    `The baseline is of ${plex.name} at ${plex.address}, which is not saved here. Give --host or --plex.`,
  );
}

async function check(tools: Tools, name: string, flags: QueryFlags & CompareFlags, command: Command): Promise<void> {
  const baseline = await openNamed(tools, name);
  const plex = await plexToCheck(tools, baseline, flags, command);
  const { route, contents } = scopeOf(baseline);
  const request = {
    plex,
    route: plex.name === baseline.plex.name ? route : allMembers,
    types: contents.map(({ type }) => type),
    waitSeconds: flags.wait,
    signal: interruption(),
  };
  const results: Result[] = [];
  for await (const { result } of queryDefinitions(request, tools)) {
    // Trying again with a refused password could get the user id revoked.
    if (result.problem && result.problem.stage !== 'cut-short')
      throw new CliError(result.problem.text, exitCodes.uncertain);
    results.push(result);
  }
  await reportComparison(sourceOf(baseline), { kind: 'results', label: `${plex.name} now`, results }, flags);
}

async function exportTo(tools: Tools, name: string, file: string | undefined, flags: Pick<SaveFlags, 'replace'>) {
  const bytes = Buffer.from(writeBaselineFile(await openNamed(tools, name)));
  if (file === undefined || file === '-') {
    await writeJson(bytes.toString());
    return;
  }
  if (!flags.replace && existsSync(file)) throw usageError(`${file} exists. Add --replace to overwrite it.`);
  await replaceFile(file, bytes, 0o666).catch((error: unknown) => {
    throw usageError(`Cannot write ${file}. ${messageOf(error)}`);
  });
}

async function importFrom(
  { baselines }: Tools,
  file: string,
  flags: { readonly name?: string; readonly replace?: true },
) {
  const snapshot = await readInput(file, fileLimits.textBytes, readBaselineFile);
  const named = { ...snapshot, name: flags.name ?? snapshot.name };
  announce('Imported', await baselines.save(named, flags.replace ? 'replace' : 'refuse'));
}

async function remove(tools: Tools, name: string): Promise<void> {
  const found = await summaryNamed(tools, name);
  await tools.baselines.remove(found.id);
  say(`Removed "${found.name}".`);
}

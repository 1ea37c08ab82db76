import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { Command } from 'commander';
import { sourceOf } from '@shared/baselines/baseline';
import { isBaselineFile, readBaselineFile } from '@shared/baselines/baseline-file';
import type { Source } from '@shared/compare/sources';
import { fileLimits } from '@shared/files/file-error';
import { readFileContent } from '@shared/files/open-file';
import { Baselines } from '../console/baselines';
import { newResultId } from '../console/history/history';
import { commaList } from './arguments';
import { addCompareOptions, memberOf, type CompareFlags } from './compare-flags';
import { reportComparison } from './compare-output';
import { usageError } from './exit-codes';
import { inputName, readInput } from './input-file';
import { say } from './output';
import { withServices } from './with-services';

const BASELINE_PREFIX = 'baseline:';

interface Flags extends CompareFlags {
  readonly members?: string[];
}

export function addCompareCommand(program: Command): void {
  const compare = program
    .command('compare')
    .description('compare two files or named baselines')
    .argument('<left>', `a file, - for standard input, or a baseline's name; ${BASELINE_PREFIX}NAME is never a file`)
    .argument('<right>', 'the same; added and removed are said of this side')
    .option('--keys <columns>', 'the columns that match rows (default: resource and member)', commaList)
    .option('--members <left,right>', 'compare one member of the left side with one of the right', commaList);
  addCompareOptions(compare).action((leftName: string, rightName: string, flags: Flags) =>
    withServices(async ({ storage }) => {
      const baselines = new Baselines(storage);
      const left = await readSource(leftName, baselines);
      const right = rightName === leftName ? left : await readSource(rightName, baselines);
      const [first, second] = chosenMembers(flags);
      await reportComparison(narrowed(left, first), narrowed(right, second), flags);
    }),
  );
}

function chosenMembers({ members, pair }: Flags): readonly string[] {
  if (members && members.length !== 2) throw usageError('--members takes two members, such as IMS2,IMS3.');
  if (members && pair) throw usageError('--members cannot go with --pair.');
  return members ?? [];
}

function narrowed(source: Source, name: string | undefined): Source {
  if (name === undefined) return source;
  const member = memberOf('--members', name, source);
  return { ...source, member, label: `${member} of ${source.label}` };
}

async function readSource(name: string, baselines: Baselines): Promise<Source> {
  const isPrefixed = name.startsWith(BASELINE_PREFIX);
  if (name === '-' || (!isPrefixed && existsSync(name))) return readFileSource(name);
  const wanted = isPrefixed ? name.slice(BASELINE_PREFIX.length) : name;
  const found = await baselines.named(wanted);
  if (found) return sourceOf(await baselines.open(found.id));
  throw usageError(`There is no ${isPrefixed ? '' : 'file or '}baseline named "${wanted}".`);
}

function readFileSource(path: string): Promise<Source> {
  const label = inputName(path);
  return readInput(path, fileLimits.xmlBytes, async (bytes): Promise<Source> => {
    if (isBaselineFile(bytes)) return { ...sourceOf(readBaselineFile(bytes)), label };
    const content = await readFileContent(bytes, basename(label), newResultId);
    if (content.kind === 'deck') throw new Error('It holds commands, not results.');
    for (const note of [...content.notes, ...content.caveats]) say(`plexdesk: ${label}: ${note}`);
    return { kind: 'results', label, results: content.results.map(({ result }) => result) };
  });
}

import type { Command } from 'commander';
import type { ColumnChoices, Pairs } from '@shared/compare/options';
import { tableOfResult } from '@shared/compare/sides';
import { membersIn, suggestedPairs, type Source, type SurveyOptions } from '@shared/compare/sources';
import { sameName } from '@shared/groups';
import { commaList, formatOption } from './arguments';
import { usageError } from './exit-codes';

export interface CompareFlags {
  readonly format: 'table' | 'json' | 'script';
  readonly keys?: string[];
  readonly ignore?: string[];
  readonly include?: string[];
  readonly pair?: string[];
  readonly delete?: true;
}

export function addCompareOptions(command: Command): Command {
  return command
    .addOption(formatOption('script is the deck that makes the right side like the left', ['json', 'script']))
    .option('--ignore <columns>', 'columns to leave out, as well as counters and time stamps', commaList)
    .option('--include <columns>', 'columns to compare although they are left out by default', commaList)
    .option('--pair <pairs>', 'members that correspond, such as IMS2=TST2,IMS3=TST3; or auto, or none', commaList)
    .option('--delete', 'let the script delete what only the right side has');
}

/** By short or long label, in any case. A name that no side has is a mistake, and must not pass unnoticed. */
function columnIds(flag: string, names: readonly string[] | undefined, sources: readonly Source[]) {
  const columns = sources.flatMap(({ results }) => results.flatMap((result) => tableOfResult(result).columns));
  return names?.flatMap((name) => {
    const ids = columns.filter(({ id, label }) => sameName(id, name) || sameName(label, name)).map(({ id }) => id);
    if (ids.length > 0) return ids;
    const known = [...new Set(columns.map(({ label }) => label))].join(', ');
    throw usageError(`${flag}: there is no column "${name}". The columns are: ${known}.`);
  });
}

export function memberOf(flag: string, name: string, source: Source): string {
  const members = membersIn(source);
  const found = members.find((member) => sameName(member, name));
  if (found !== undefined) return found;
  throw usageError(`${flag}: ${source.label} has no member "${name}". It has: ${members.join(', ') || 'none'}.`);
}

function pairsFrom(given: readonly string[], left: Source, right: Source): Pairs[] {
  if (given.join() === 'none') return [];
  if (given.join() === 'auto') return suggestedPairs([left, right]);
  const pairs = given.map((text): Pairs[number] => {
    const [first, second, ...more] = text.split('=').map((name) => name.trim());
    if (!first || !second || more.length > 0)
      throw usageError(`--pair: write "${text}" as LEFT=RIGHT, such as IMS2=TST2.`);
    return [memberOf('--pair', first, left), memberOf('--pair', second, right)];
  });
  return [[], pairs];
}

export function surveyOptions(flags: CompareFlags, left: Source, right: Source): SurveyOptions {
  const sources = [left, right];
  if (flags.keys && sources.every(({ results }) => results.length > 1)) {
    throw usageError('--keys needs a side that holds one result, since each type of resource has its own columns.');
  }
  const choices: ColumnChoices = {
    keys: columnIds('--keys', flags.keys, sources),
    ignore: columnIds('--ignore', flags.ignore, sources),
    include: columnIds('--include', flags.include, sources),
  };
  return { columns: () => choices, pairs: flags.pair && pairsFrom(flags.pair, left, right) };
}

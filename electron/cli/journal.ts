import { InvalidArgumentError, type Command } from 'commander';
import { effectSummary, entryMatcher, timeText, type Entry, type EntryDetails } from '@shared/changes/journal';
import { exportEntry, exportHeading, journalFormats, type JournalFormat } from '@shared/changes/journal-export';
import { routeLabel } from '@shared/route';
import type { Services } from '../console/services';
import { formatOption } from './arguments';
import { alignedText, linesText } from './change-text';
import { say, write, writeJson } from './output';
import { withServices } from './with-services';

interface JournalFlags {
  readonly format: JournalFormat | 'table';
  readonly limit?: number;
  readonly values?: true;
}

export function addJournalCommand(program: Command): void {
  program
    .command('journal')
    .description('list the changes that were made, newest first')
    .argument('[words...]', 'keep the entries that hold all of these: an id, a name, a user, a date')
    .option('--limit <count>', 'only the newest ones', countFlag)
    .option('--values', 'with --format table, also the values before and after')
    .addOption(formatOption('how to print them', journalFormats))
    .action((words: string[], flags: JournalFlags) =>
      withServices((services) => list(words.join(' '), flags, services)),
    );
}

function countFlag(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('A limit is a whole number from 1.');
  return Number(text);
}

function rowOf(entry: Entry): string[] {
  const { id, startedAt, plex, route, userId, outcome, command, reason, backsOut, backedOutBy } = entry;
  const remarks = [backsOut && '[backout]', backedOutBy && '[backed out]', reason && `(${reason})`].filter(Boolean);
  return [
    id,
    timeText(startedAt),
    plex.name,
    routeLabel(route),
    userId,
    outcome,
    [command, ...remarks].join(' ').replaceAll('\n', ' '),
  ];
}

function detailsText({ entry, lines, verified }: EntryDetails): string {
  const { account, workstation, batchId, trouble } = entry;
  const facts = [
    rowOf(entry).join('  '),
    `Sent by ${account} on ${workstation}${batchId ? `, in batch ${batchId}` : ''}.`,
    trouble,
    effectSummary(entry),
  ];
  const values = verified ? linesText(lines, 'past') : linesText(lines, 'preview', Infinity, ['Before', 'Expected']);
  return `${facts.filter(Boolean).join('\n')}\n${values}\n`;
}

async function list(search: string, { format, limit, values }: JournalFlags, { journal }: Services): Promise<void> {
  const entries = (await journal.list()).filter(entryMatcher(search)).slice(0, limit);
  if (format !== 'table') await write(exportHeading(format));
  if (entries.length === 0) {
    say(search ? 'No change in the journal matches.' : 'The journal is empty.');
    return;
  }
  if (format === 'table' && !values) {
    await write(alignedText([['Id', 'Time', 'IMSplex', 'Route', 'User', 'Outcome', 'Command'], ...entries.map(rowOf)]));
    return;
  }
  for (const entry of entries) {
    const details = await journal.details(entry);
    const text = format === 'table' ? detailsText(details) : exportEntry(details, format);
    if (!(await (format === 'json' ? writeJson : write)(text))) return;
  }
}

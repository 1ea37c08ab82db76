import { csvField } from '../results/export/csv';
import { routeLabel } from '../route';
import { effectSummary, type Entry, type EntryDetails } from './journal';
import { attributeText, linesIn, type Line } from './lines';

export const journalFormats = ['csv', 'json'] as const;
export type JournalFormat = (typeof journalFormats)[number];

export function lineRecord(line: Line) {
  const { type, name, member, column, before, after, effect } = line;
  return { type, name, member, column, attribute: attributeText(line), before, after, effect };
}

function factsOf(entry: Entry) {
  const { id, batchId = '', plex, userId, account, workstation, command, reason = '', outcome, trouble = '' } = entry;
  return {
    id,
    time: new Date(entry.startedAt).toISOString(),
    plex: plex.name,
    environment: plex.environment,
    address: plex.address,
    route: routeLabel(entry.route),
    ...{ userId, account, workstation, command, reason, outcome, trouble },
    summary: effectSummary(entry),
    batchId,
  };
}

const factNames =
  'id time plex environment address route userId account workstation command reason outcome trouble summary batchId';
export const lineNames = ['type', 'name', 'member', 'attribute', 'before', 'after', 'effect'] as const;
export const csvLine = (values: readonly string[]) => `${values.map((value) => csvField(value, ',')).join()}\n`;

export function exportHeading(format: JournalFormat): string {
  return format === 'csv' ? csvLine([...factNames.split(' '), 'verified', ...lineNames]) : '';
}

/** JSON has a line for the entry; CSV has a line for each of its values, or one if it has none. */
export function exportEntry({ entry, lines, verified }: EntryDetails, format: JournalFormat): string {
  const values = Array.from(linesIn(lines), lineRecord);
  const facts = factsOf(entry);
  if (format === 'json') {
    const { plex, members, backsOut = [], backedOutBy = '' } = entry;
    return `${JSON.stringify({ ...facts, simulated: plex.simulated, route: members, backsOut, backedOutBy, verified, values })}\n`;
  }
  const start = csvLine([...Object.values(facts), String(verified)]).slice(0, -1);
  const rows =
    values.length > 0 ? values.map((value) => lineNames.map((name) => value[name])) : [lineNames.map(() => '')];
  return rows.map((row) => `${start},${csvLine(row)}`).join('');
}

import { differenceCount, entriesWith, keyAt, verdicts } from '@shared/compare/compare';
import { noteAt } from '@shared/compare/comparison-table';
import { cureDeck, cureFor, prescribe } from '@shared/compare/cure';
import { doubtsAbout } from '@shared/compare/doubts';
import { changesAt, findingsOf, type Findings } from '@shared/compare/findings';
import { countsText, ignoredText } from '@shared/compare/notes';
import { CannotCompare } from '@shared/compare/options';
import { pairsText } from '@shared/compare/pairing';
import { plexOf, surveying, type Section, type Source, type Survey } from '@shared/compare/sources';
import { finish } from '@shared/compare/work';
import { describeTable } from '@shared/results/describe';
import { joinChunks } from '@shared/results/export/chunks';
import { textChunks } from '@shared/results/export/text';
import { counted, present } from '@shared/results/presentation';
import { columnHeader, tableFromRows } from '@shared/results/table';
import { plainView } from '@shared/results/view';
import { surveyOptions, type CompareFlags } from './compare-flags';
import { exitCodes, raiseExitCode, usageError } from './exit-codes';
import { say, write, writeJson } from './output';

/** Aligned columns of text. One that is blank throughout is left out. */
export function plainTable(labels: readonly string[], rows: readonly (readonly string[])[]): string {
  const headers = labels.map((label) => columnHeader(label, { hideWhenBlank: true }));
  const table = describeTable(tableFromRows(headers, rows));
  const columns = table.columns.map((column) => ({ ...column, role: 'detail', kind: 'text' }) as const);
  return joinChunks(textChunks(present({ ...table, columns }, plainView)));
}

/** A line for each changed cell, since fifty columns side by side fit no terminal. */
function sectionText({ comparison }: Section): string {
  const labelOf = new Map(comparison.columns.map(({ id, model }) => [id, model.label]));
  const lines = Array.from(entriesWith(comparison, ['added', 'removed', 'changed', 'unknown'])).flatMap((entry) => {
    const start = [verdicts[comparison.verdictOf[entry] ?? 0] ?? '', ...keyAt(comparison, entry)];
    const changes = changesAt(comparison, entry).map(({ column, left, right }) => [
      labelOf.get(column) ?? column,
      left || '(blank)',
      right || '(blank)',
    ]);
    return (changes.length > 0 ? changes : [['', '', '']]).map((change) => [
      ...start,
      ...change,
      noteAt(comparison, entry),
    ]);
  });
  const keys = comparison.columns.filter(({ use }) => use === 'key').map(({ model }) => model.label);
  return lines.length > 0 ? plainTable(['Difference', ...keys, 'Column', 'Left', 'Right', 'Note'], lines) : '';
}

function tableText({ sections }: Survey): string {
  const texts = sections.flatMap((section) => {
    const text = sectionText(section);
    return text === '' ? [] : `${sections.length > 1 ? `# ${section.title}\n` : ''}${text}`;
  });
  return texts.join('\n');
}

function jsonText({ sections }: Survey): string {
  const parts = sections.map(({ id, comparison }) => ({ resource: id, ...findingsOf(comparison) }));
  const all: Findings = {
    added: parts.flatMap(({ added }) => added),
    removed: parts.flatMap(({ removed }) => removed),
    unknown: parts.flatMap(({ unknown }) => unknown),
    changed: parts.flatMap(({ changed }) => changed),
  };
  return `${JSON.stringify({ ...all, resources: parts.length > 1 ? parts : undefined })}\n`;
}

function scriptText({ sections }: Survey, left: Source, right: Source, flags: CompareFlags): string {
  const prescriptions = sections.map(({ comparison }) => prescribe(comparison, { model: 0, target: 1 }));
  const cure = cureFor(prescriptions, { deletes: flags.delete === true });
  const plex = plexOf(right);
  const unmended = cure.leftovers.length;
  const doubts = doubtsAbout(cure, [left, right]);
  say(
    counted(cure.commands.length, 'command') +
      (unmended > 0 ? `; ${counted(unmended, 'difference')} not mended.` : '.'),
  );
  doubts.forEach(say);
  const purpose = [`Makes ${right.label} like ${left.label}.`, ...(plex ? [`Run it on ${plex.name}.`] : []), ...doubts];
  return cureDeck(cure, purpose.join(' '));
}

function summaryOf(
  { sources, counts, sections, pairs: [, pairs = []], suggested: [, possible = []] }: Survey,
  flags: CompareFlags,
) {
  const ignored = [...new Set(sections.flatMap(({ comparison }) => ignoredText(comparison).split(', ')))].filter(
    Boolean,
  );
  const hint = possible.map((pair) => pair.join('=')).join(',');
  return [
    `${sources.map(({ label }) => label).join(' → ')}: ${countsText(counts)}`,
    ...(ignored.length > 0 ? [`Ignored: ${ignored.join(', ')}.`] : []),
    ...(pairs.length > 0 ? [`Paired: ${pairsText(pairs)}.`] : []),
    ...(pairs.length === 0 && hint && !flags.pair ? [`The members differ. To pair them, add --pair ${hint}`] : []),
  ];
}

/** Compares, prints, and sets the exit code. "Could not tell" outranks "differs". */
export async function reportComparison(left: Source, right: Source, flags: CompareFlags): Promise<void> {
  let survey: Survey;
  try {
    survey = finish(surveying([left, right], surveyOptions(flags, left, right)));
  } catch (error) {
    throw error instanceof CannotCompare ? usageError(error.message) : error;
  }
  if (flags.format === 'json') await writeJson(jsonText(survey));
  else await write(flags.format === 'script' ? scriptText(survey, left, right, flags) : tableText(survey));
  for (const note of [...summaryOf(survey, flags), ...survey.notes]) say(note);
  if (differenceCount(survey.counts) > 0) raiseExitCode(exitCodes.failed);
  if (survey.inconclusive) raiseExitCode(exitCodes.uncertain);
}

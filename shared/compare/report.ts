import { reportOf, type Report } from '../results/export/report';
import type { Verdict } from './compare';
import { countsText, ignoredText, keysText } from './notes';
import { sideLetter } from './options';
import { pairsText } from './pairing';
import type { Section, Survey } from './sources';

/** Heads the export or print of a section that lists the rows with these verdicts. */
export function comparisonReport(survey: Survey, { title, comparison }: Section, listed: readonly Verdict[]): Report {
  const sides = comparison.sides.map(({ label, result }, side) => {
    const { title: command, facts } = reportOf(result);
    return [sideLetter(side), [label, command, ...facts.map((fact) => fact.join(' '))].join(' · ')] as const;
  });
  const facts: Report['facts'] = [
    ...sides,
    ['Found', countsText(comparison.counts)],
    ['Listed', listed.join(', ')],
    ['Keys', keysText(comparison)],
    ['Paired', pairsText(survey.pairs.flat())],
    ['Ignored', ignoredText(comparison)],
    ['Notes', survey.notes.join(' ')],
  ];
  const labels = comparison.sides.map(({ label }) => label).join(' ↔ ');
  return { title: `${title}: ${labels}`, facts: facts.filter(([, value]) => value !== '') };
}

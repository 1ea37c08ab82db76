import type { PlexIdentity } from '../plex';
import type { Result } from '../results/result';
import { comparing, countsOf, type Comparison, type Counts } from './compare';
import { isInconclusive, notesOn } from './notes';
import { CannotCompare, type ColumnChoices, type Pairs } from './options';
import { suggestPairs } from './pairing';
import { membersOf, tableOfResult } from './sides';
import type { Work } from './work';

/** One side of a survey: a result, a file of several, or a baseline. */
export interface Source {
  readonly label: string;
  readonly kind: 'results' | 'baseline';
  readonly results: readonly Result[];
  readonly member?: string | undefined;
}

export interface Section {
  /** The resource type, with a number if it comes again. */
  readonly id: string;
  readonly title: string;
  readonly comparison: Comparison;
}

/** Sources compared type by type. */
export interface Survey {
  readonly sources: readonly Source[];
  readonly sections: readonly Section[];
  /** By side: the pairs in force, and those that could be made. */
  readonly pairs: readonly Pairs[];
  readonly suggested: readonly Pairs[];
  readonly counts: Counts;
  readonly notes: readonly string[];
  readonly inconclusive: boolean;
}

export interface SurveyOptions {
  /** Absent: members are paired as suggested, but only between IMSplexes that are known to be different ones. */
  readonly pairs?: readonly Pairs[] | undefined;
  readonly columns?: (sectionId: string) => ColumnChoices | undefined;
}

export function plexOf({ results: [first] }: Pick<Source, 'results'>): PlexIdentity | undefined {
  return first?.origin.kind === 'command' ? first.origin.plex : undefined;
}

export function membersIn({ results }: Pick<Source, 'results'>): string[] {
  return [...new Set(results.flatMap(membersOf))].sort();
}

export function suggestedPairs(sources: readonly Source[]): Pairs[] {
  const members = sources.map((source) => (source.member === undefined ? membersIn(source) : []));
  return members.map((own) => suggestPairs(members[0] ?? [], own));
}

function automaticPairs(sources: readonly Source[], suggested: readonly Pairs[]): Pairs[] {
  const plexes = sources.map(plexOf);
  const [home] = plexes;
  return plexes.map((plex, side) =>
    home && plex && (plex.name !== home.name || plex.address !== home.address) ? (suggested[side] ?? []) : [],
  );
}

function byType({ results }: Source): Map<string, Result> {
  const found = new Map<string, Result>();
  const seen = new Map<string, number>();
  for (const result of results) {
    const type = tableOfResult(result).resourceType || 'Rows';
    const ordinal = (seen.get(type) ?? 0) + 1;
    seen.set(type, ordinal);
    found.set(ordinal === 1 ? type : `${type} ${ordinal}`, result);
  }
  return found;
}

function titleOf(id: string, { resource }: Comparison): string {
  if (!resource) return id;
  return resource.plural.charAt(0).toUpperCase() + resource.plural.slice(1) + (/ \d+$/.exec(id)?.[0] ?? '');
}

export function* surveying(sources: readonly Source[], options: SurveyOptions = {}): Work<Survey> {
  const typed = sources.map(byType);
  const allIds = [...new Set(typed.flatMap((results) => [...results.keys()]))];
  const single = sources.every(({ results }) => results.length === 1);
  const ids = single ? allIds.slice(0, 1) : allIds.filter((id) => typed.every((results) => results.has(id)));
  if (ids.length === 0) {
    const holdings = sources.map(({ label }, side) => `${label} holds ${[...(typed[side]?.keys() ?? [])].join(', ')}`);
    throw new CannotCompare(`The sides have no type of resource in common: ${holdings.join('; ')}.`);
  }
  const suggested = suggestedPairs(sources);
  const byMember = sources.some(({ member }) => member !== undefined);
  const pairs = byMember ? [] : (options.pairs ?? automaticPairs(sources, suggested));
  const focus = sources.some(({ kind }) => kind === 'baseline') ? 'definitions' : 'everything';
  const sections: Section[] = [];
  for (const id of ids) {
    const sides = sources.flatMap(({ label, member, results }, side) => {
      const result = single ? results[0] : typed[side]?.get(id);
      return result ? [{ label, member, result }] : [];
    });
    const comparison = yield* comparing(sides, { ...options.columns?.(id), pairs, focus });
    sections.push({ id, title: titleOf(id, comparison), comparison });
  }
  const skipped = single ? [] : allIds.filter((id) => !ids.includes(id));
  // To hold one query against a whole baseline is a choice. Any other result without a partner is a gap.
  const isChoice = sources.every(({ kind, results }) => kind === 'baseline' || results.length === ids.length);
  return {
    sources,
    sections,
    pairs,
    suggested,
    counts: countsOf((verdict) => sections.reduce((sum, { comparison }) => sum + comparison.counts[verdict], 0)),
    notes: [
      ...sectionNotes(sections),
      ...(skipped.length > 0 ? [`Not compared, since not every side has them: ${skipped.join(', ')}.`] : []),
    ],
    inconclusive: !isChoice || sections.some(({ comparison }) => isInconclusive(comparison)),
  };
}

/** Each note once, with the types that it is about unless that is all of them. */
function sectionNotes(sections: readonly Section[]): string[] {
  const about = new Map<string, string[]>();
  for (const { id, comparison } of sections) {
    for (const note of new Set(notesOn(comparison))) about.set(note, [...(about.get(note) ?? []), id]);
  }
  return [...about].map(([note, ids]) => (ids.length === sections.length ? note : `${ids.join(', ')}: ${note}`));
}

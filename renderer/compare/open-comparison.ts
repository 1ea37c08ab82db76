import { homeOf, queryFor, type BaselineSummary } from '@shared/baselines/baseline';
import { effectOf } from '@shared/commands/effect';
import type { PlexIdentity } from '@shared/plex';
import type { ResultSummary } from '@shared/results/result';
import { allMembers, type Route } from '@shared/route';
import { plexes } from '../plexes/plexes';
import { newInstance, openPart } from '../workbench/dock';
import { definePart } from '../workbench/parts';
import { ComparisonPart } from './comparison-part';
import { t } from './messages';
import { comparisonParams, notEqual, type ComparisonParams, type SourceRef } from './params';
import { loadSources, release } from './sources';

export const comparisonPart = definePart({
  id: 'comparison',
  title: t('compare'),
  area: 'center',
  params: comparisonParams,
  component: ComparisonPart,
  onClosed: release,
});

/** Opens a tab that compares the later sides with the first, sending the queries among them. */
export function openComparison(sources: SourceRef[]): void {
  const instance = newInstance();
  const params: ComparisonParams = {
    sources,
    columns: {},
    layout: 'inline',
    verdicts: notEqual,
    onlyDifferentColumns: true,
  };
  void loadSources(instance, sources, 'query');
  openPart(comparisonPart, params, { instance });
}

/** Something that can be a side, with what it takes to ask the same again. */
export interface Candidate {
  readonly ref: SourceRef;
  /** Empty unless it answers queries. */
  readonly commands: string[];
  readonly origin?: { readonly plex: PlexIdentity; readonly route: Route };
}

export function resultCandidate({ id, command, origin }: ResultSummary): Candidate {
  const commands = effectOf(command) === 'query' ? [command] : [];
  return { ref: { kind: 'result', id }, commands, origin: origin.kind === 'command' ? origin : undefined };
}

export function baselineCandidate({ id, contents, plex, route }: BaselineSummary): Candidate {
  return {
    ref: { kind: 'baseline', id },
    commands: contents.map(({ type }) => queryFor(type)),
    origin: { plex, route },
  };
}

/** The IMSplex on which a candidate's queries can be asked again. */
export function ownPlexOf({ origin, commands }: Candidate): PlexIdentity | undefined {
  return origin && commands.length > 0 ? homeOf(origin.plex, plexes.get()) : undefined;
}

/** The candidate's queries on an IMSplex. Its route means nothing on another one. */
export function sameQueries(candidate: Candidate, plexId: string): SourceRef {
  const route = ownPlexOf(candidate)?.id === plexId ? candidate.origin?.route : undefined;
  return { kind: 'query', plexId, route: route ?? allMembers, commands: candidate.commands };
}

export function compareWithNow(candidate: Candidate): void {
  const plex = ownPlexOf(candidate);
  if (plex) openComparison([candidate.ref, sameQueries(candidate, plex.id)]);
}

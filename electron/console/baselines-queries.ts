import { flawIn, pluralOf, queryFor, type BaselineType, type Snapshot } from '@shared/baselines/baseline';
import { plexOf } from '@shared/compare/sources';
import { identityOf, type PlexIdentity } from '@shared/plex';
import type { Result } from '@shared/results/result';
import { attendanceFor } from '@shared/results/study';
import type { Route } from '@shared/route';
import type { Services } from './services';

export interface DefinitionsRequest {
  readonly plex: PlexIdentity;
  readonly route: Route;
  readonly types: readonly BaselineType[];
  readonly waitSeconds?: number | undefined;
  readonly signal: AbortSignal;
  readonly onType?: (type: BaselineType) => void;
}

type Needs = Pick<Services, 'runner' | 'settings'>;

/** One result for each type, each asked for only when the one before has been taken. */
export async function* queryDefinitions(request: DefinitionsRequest, { runner, settings }: Needs) {
  const { plex, route, signal } = request;
  const waitSeconds = request.waitSeconds ?? (await settings.read()).waitSeconds;
  for (const type of new Set(request.types)) {
    request.onType?.(type);
    const command = queryFor(type);
    yield {
      type,
      result: await runner.run({ plexId: plex.id, command, route, waitSeconds, record: 'none' }, { signal }),
    };
  }
}

export class FlawedQuery extends Error {
  constructor(
    type: BaselineType,
    flaw: string,
    readonly result: Result,
  ) {
    super(`No baseline was saved, since the query for ${pluralOf(type)} (${type}) has no whole answer. ${flaw}`);
  }
}

/** Stops at the first answer that is not whole: what it lacks would later pass for something that was added. */
export async function takeSnapshot(
  request: DefinitionsRequest & Pick<Snapshot, 'name' | 'comment'>,
  services: Needs,
): Promise<Snapshot> {
  const takenAt = Date.now();
  const results: Result[] = [];
  const membersOf = (result: Result) => attendanceFor(result).answered;
  for await (const { type, result } of queryDefinitions(request, services)) {
    const expected = result.origin.kind === 'command' ? result.origin.members : [];
    const lost = [...expected, ...results.flatMap(membersOf)].find((member) => !membersOf(result).includes(member));
    const flaw = flawIn(result) ?? (lost && `No answer from ${lost}.`);
    if (flaw) throw new FlawedQuery(type, flaw, result);
    results.push(result);
  }
  // Only a reply shows that a host is the simulator.
  const plex = plexOf({ results }) ?? identityOf(request.plex);
  return { name: request.name, comment: request.comment, plex, takenAt, results };
}

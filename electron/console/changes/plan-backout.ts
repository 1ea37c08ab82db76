import type { Backout, BackoutSubject } from '@shared/api/changes';
import { deedsOf, planningReversal, type Deed } from '@shared/changes/backout';
import type { Entry } from '@shared/changes/journal';
import { attributeText, packLines } from '@shared/changes/lines';
import type { Unmendable } from '@shared/changes/plan';
import { isPlainName } from '@shared/changes/settable';
import { observe, queryFor, type Snapshot } from '@shared/changes/snapshot';
import { resourceOfType } from '@shared/changes/subject';
import { identityOf, type Plex } from '@shared/plex';
import { Refusal } from '../refusal';
import type { Means } from './carry-out';
import type { Journal } from './journal';
import { paced } from './paced';
import { refuseIfWithdrawn, type SendOptions } from './sender';
import { Unreachable } from './survey';

/** With more names than this, one query for everything is simpler than several lists. */
const MOST_NAMED = 2000;
const LONGEST_QUOTED = 80;

/** Newest first, all finished and all on one IMSplex. */
export async function entriesToBackOut(journal: Journal, subject: BackoutSubject): Promise<[Entry, ...Entry[]]> {
  const ids = new Set('ids' in subject ? subject.ids : []);
  const isMeant = ({ id, batchId }: Entry) => ('batchId' in subject ? batchId === subject.batchId : ids.has(id));
  const [newest, ...older] = (await journal.list()).filter(isMeant);
  if (!newest || older.length + 1 < ids.size) throw new Refusal('The journal has no such change.');
  const running = [newest, ...older].find(({ outcome }) => outcome === 'running');
  if (running) throw new Refusal(`Change ${running.id} is still running. Back it out when it has ended.`);
  if (older.some(({ plex }) => plex.id !== newest.plex.id))
    throw new Refusal('Back out the changes of one IMSplex at a time.');
  return [newest, ...older];
}

export async function planBackout(
  { sender, journal }: Means,
  plex: Plex,
  entries: readonly Entry[],
  waitSeconds: number,
  options: SendOptions,
): Promise<Backout> {
  const gaps: string[] = [];
  const deedsByEntry: Deed[][] = [];
  for (const entry of entries) {
    const { name, address } = entry.plex;
    if (name !== plex.name || address !== plex.address) {
      throw new Refusal(
        `The change was made on ${name} at ${address || 'the simulator'}, but this connection now leads to ${plex.name} at ${plex.address || 'the simulator'}.`,
      );
    }
    const values = await journal.valuesOf(entry.id);
    const quoted = entry.command.length > LONGEST_QUOTED ? `${entry.command.slice(0, LONGEST_QUOTED)}…` : entry.command;
    const lost = (why: string) => gaps.push(`${quoted}: ${why}`);
    if (entry.outcome !== 'failed') entry.irreversible.forEach(lost);
    if (values?.before?.unanswered.length)
      lost(`The earlier values on ${values.before.unanswered.join(', ')} are not known.`);
    if (!values?.before && entry.outcome !== 'failed') lost('The earlier values are not known.');
    if (values)
      deedsByEntry.push(await paced(deedsOf(values, entry.outcome === 'unknown' || entry.outcome === 'incomplete')));
  }
  const deeds = deedsByEntry.flat();

  const snapshots = new Map<string, Snapshot>();
  for (const type of new Set(deeds.map((deed) => deed.type))) {
    const resource = resourceOfType(type);
    if (!resource) continue;
    const own = deeds.filter((deed) => deed.type === type);
    const names = [...new Set(own.map(({ name }) => name))];
    const members = [...new Set(own.map(({ member }) => member))];
    const listed = names.length <= MOST_NAMED && names.every((name) => isPlainName(name));
    const result = await sender.look(
      { plex, command: queryFor(resource, listed ? names : ['*']), members, waitSeconds },
      options,
    );
    refuseIfWithdrawn(options.signal);
    if (result.problem?.stage === 'not-sent') throw new Unreachable(result);
    const observation = observe(resource, result);
    if ('failure' in observation)
      throw new Refusal(`A backout needs the present values, and the query for them failed: ${observation.failure}`);
    snapshots.set(type, observation);
  }

  const { commands, unmendable, drift, unreachable } = await paced(planningReversal(deeds, snapshots));
  if (unreachable.length > 0) gaps.push(`No answer from ${unreachable.join(', ')}, so nothing is restored there.`);
  const foretold = (why: string) => gaps.some((gap) => gap.endsWith(why));
  return {
    plex: identityOf(plex),
    entryIds: entries.map(({ id }) => id),
    commands: commands.map(({ command, members }) => ({ command, members })),
    gaps: [...gaps, ...summed(unmendable.filter(({ why }) => !foretold(why)))],
    drift: packLines(drift),
  };
}

function summed(unmendable: readonly Unmendable[]): string[] {
  const byCause = new Map<string, { first: Unmendable; others: number }>();
  for (const each of unmendable) {
    const known = byCause.get(each.why);
    if (known) known.others++;
    else byCause.set(each.why, { first: each, others: 0 });
  }
  return [...byCause.values()].map(({ first, others }) => {
    const subject = [attributeText(first), first.name].filter(Boolean).join(' of ');
    return `${subject} on ${first.member}${others > 0 ? ` and ${others.toLocaleString('en-US')} more` : ''}: ${first.why}`;
  });
}

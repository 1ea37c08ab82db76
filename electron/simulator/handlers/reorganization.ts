import { valuesOf, type Command } from '@shared/commands/command';
import { hasWildcard, matchesPattern } from '@shared/commands/wildcards';
import { formatOmTime } from '@shared/om/time';
import { cc, firstBroken, type Completion } from '../om/completions';
import type { Member } from '../state/member';
import type { Resource } from '../state/resource';
import type { Reorganization } from '../state/stored-plex';
import { partsOf } from '../workload/scheduling';
import { settingsOf } from './actions';
import { changeColumns, shownColumns } from './columns';
import { namedRow, rowOf, type Handler, type Handlers, type Request, type Row } from './handler';
import { hasOption, namesOf, satisfies } from './selection';

export const SEGMENTS_PER_ROOT = 7;
export const BYTES_PER_ROOT = 860;
const FULL_RATE = 100;

const isStopped = (data: Resource) => data.has('STOACC', 'STOSCHD', 'STOUPDS', 'LOCK', 'QUIESCED');
const isBelowUpdate = (data: Resource) => ['BRWS', 'READ'].includes(data.get('ACCTYPE'));

function optionsAfter(command: Command, before: readonly string[]): string[] {
  const choose = (usual: string, other: string) => {
    if (hasOption(command, usual)) return usual;
    return hasOption(command, other) || before.includes(other) ? other : usual;
  };
  return [choose('DEL', 'NODEL'), choose('NOREL', 'REL')];
}

function initiate(request: Request, member: Member, name: string): Completion {
  const { plex, command } = request;
  const partition = member.table('DB').find(name);
  const master = member.table('DB').find(partition?.get('owner') ?? '');
  if (!partition) return cc.notFound;
  if (!master) return cc.notPartition;
  const earlier = plex.runtime.reorganizations[name];
  const obstacle = firstBroken(
    [master.get('type') === 'PSINDEX', cc.indexPartition],
    [Boolean(earlier?.owner) || earlier?.alter === 'done', cc.reorganizing],
    [isStopped(partition), cc.partitionStopped],
    [isBelowUpdate(partition), cc.partitionAccess],
    [isStopped(master), cc.masterStopped],
    [isBelowUpdate(master), cc.masterAccess],
  );
  if (obstacle) return obstacle;
  plex.runtime.reorganizations[name] = {
    owner: member.name,
    rate: Number(settingsOf(request).RATE ?? FULL_RATE),
    rootsMoved: earlier?.rootsMoved ?? 0,
    options: optionsAfter(command, []),
    started: plex.now,
    resumed: earlier !== undefined,
    alter: hasOption(command, 'ALTER') ? 'copying' : earlier?.alter,
  };
  return cc.ok;
}

/** With ALTER, a name is that of a HALDB and stands for all its partitions. */
function initiateRows(request: Request, member: Member, name: string): Row[] {
  const rowFor = (partition: string) => namedRow(request, partition, initiate(request, member, partition));
  const database = member.table('DB').find(name);
  if (!database || !hasOption(request.command, 'ALTER')) return [rowFor(name)];
  const partitions = partsOf(member, database).filter((part) => part.get('type') === 'PART');
  return partitions.length > 0 ? partitions.map((part) => rowFor(part.name)) : [namedRow(request, name, cc.wrongType)];
}

function statusOf({ owner, alter }: Reorganization): string[] {
  if (alter === 'done') return ['ALTER', 'ALTDONE'];
  return [...(owner === '' ? ['NOTOWNED'] : ['OWNED', 'RUNNING']), ...(alter ? ['ALTER', 'ALTINPRG'] : [])];
}

function named({ plex, command }: Request): [string, Reorganization][] {
  const patterns = namesOf(command);
  return Object.entries(plex.runtime.reorganizations).filter(([name]) =>
    patterns.some((each) => matchesPattern(each, name)),
  );
}

/** Each member answers for the partitions that it owns. */
function ownerHandler(act: (request: Request, reorganization: Reorganization) => void): Handler {
  return {
    columns: changeColumns,
    *rows(request, member) {
      for (const name of new Set(namesOf(request.command))) {
        if (hasWildcard(name) || request.plex.runtime.reorganizations[name]) continue;
        const database = member.table('DB').find(name);
        const idle = database?.get('type') === 'PART' ? cc.notReorganizing : cc.notPartition;
        yield namedRow(request, name, database ? idle : cc.notFound);
      }
      for (const [name, reorganization] of named(request).filter(([, { owner }]) => owner === member.name)) {
        act(request, reorganization);
        yield namedRow(request, name, cc.ok);
      }
    },
  };
}

export const reorganizationHandlers: Handlers = {
  'INIT OLREORG': {
    answeredBy: () => 'master',
    columns: changeColumns,
    rows: (request, member) =>
      [...new Set(namesOf(request.command))].flatMap((name) => initiateRows(request, member, name)),
  },
  'UPD OLREORG': ownerHandler((request, reorganization) => {
    reorganization.rate = Number(settingsOf(request).RATE ?? reorganization.rate);
    reorganization.options = optionsAfter(request.command, reorganization.options);
  }),
  'TERM OLREORG': ownerHandler((_, reorganization) => {
    reorganization.owner = '';
  }),
  'QRY OLREORG': {
    columns: shownColumns,
    *rows(request, member) {
      const { command, master } = request;
      const [rates, statuses] = [valuesOf(command, 'RATE'), valuesOf(command, 'STATUS')];
      for (const name of new Set(namesOf(command))) {
        if (!hasWildcard(name) && !member.table('DB').find(name)) yield namedRow(request, name, cc.notFound);
      }
      for (const [PART, reorganization] of named(request)) {
        const { owner, rate, rootsMoved, options, started, resumed } = reorganization;
        const status = statusOf(reorganization);
        if ((owner || master.name) !== member.name || (rates.length > 0 && !satisfies(rate, rates))) continue;
        if (statuses.length > 0 && !status.some((each) => statuses.includes(each))) continue;
        yield rowOf({
          ...{ PART, LSTT: status.join(), RATE: String(rate), OPT: options.join(), RESM: resumed ? 'Y' : 'N' },
          ...{ ROOTS: String(rootsMoved), SEGS: String(rootsMoved * SEGMENTS_PER_ROOT) },
          ...{ BYTES: String(rootsMoved * BYTES_PER_ROOT), STRT: formatOmTime(started, 2) },
        });
      }
    },
  },
};

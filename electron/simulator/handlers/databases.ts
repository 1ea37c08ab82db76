import { valuesOf } from '@shared/commands/command';
import { cc, firstBroken, type Completion } from '../om/completions';
import { databaseStatus } from '../rules/status';
import type { Member } from '../state/member';
import type { Fields, Resource } from '../state/resource';
import { activitiesOf, isHaldbMaster, partsOf } from '../workload/scheduling';
import { settingsOf, startsAndStops, statusChangeOf } from './actions';
import { changeColumns } from './columns';
import { changeDatabaseAccess, isHeldByBmp, switchLogIfAsked } from './data-access';
import { create, updateStamp, withResidency } from './definitions';
import type { Handlers, Request } from './handler';
import { field, listing, query, workDetails } from './query';
import { changeEach, namesOf, select } from './selection';

/** A HALDB comes with its partitions, a partition with its master, and a DEDB with its areas. */
export function* withFamilies(member: Member, names: readonly string[]): Generator<Resource | string> {
  const seen = new Set<string>();
  for (const match of select(member.table('DB'), names)) {
    if (typeof match === 'string') {
      yield match;
      continue;
    }
    const master = member.table('DB').find(match.get('owner'));
    for (const relative of [...(master ? [master] : []), match, ...partsOf(member, match)]) {
      const key = `${relative.get('type')} ${relative.name}`;
      if (!seen.has(key)) yield relative;
      seen.add(key);
    }
  }
}

function* queried({ command }: Request, member: Member): Generator<Resource | string> {
  const withAreas = !valuesOf(command, 'SHOW').includes('DEFN');
  for (const match of withFamilies(member, namesOf(command))) {
    if (withAreas || typeof match === 'string' || match.get('type') !== 'AREA') yield match;
  }
}

function programsUsing(member: Member, { name }: Resource): string[] {
  return [...member.table('PGM').all()]
    .filter((program) => program.list('databases').includes(name))
    .map((program) => program.name);
}

function workFinder(member: Member): (database: Resource) => Completion | undefined {
  const running = activitiesOf(member).flatMap(
    ({ program }) => member.table('PGM').find(program)?.list('databases') ?? [],
  );
  return ({ name }) =>
    firstBroken([isHeldByBmp(member, name), cc.heldByBmp], [running.includes(name), cc.databaseInUse]);
}

function updateDatabase(request: Request, member: Member, database: Resource): Completion {
  if (startsAndStops(request.command).length > 0) return changeDatabaseAccess(request, member, database);
  const given = settingsOf(request);
  if ('LOCK' in given) {
    member.table('DB').update(database.name, statusChangeOf(request)(database));
    return cc.ok;
  }
  const obstacle = database.get('type') === 'PART' ? cc.wrongType : workFinder(member)(database);
  if (!obstacle) member.table('DB').update(database.name, { ...withResidency(given), ...updateStamp(request) });
  return obstacle ?? cc.ok;
}

/** The type comes from the DMB in the ACB library. */
function libraryFacts(member: Member, database: Resource): Fields {
  const dmb = member.table('DB').library.get(database.name);
  if (!dmb) return { residentNow: 'N', status: 'NOTOPEN', uninitialized: '13-NODMB' };
  const facts = { residentNow: 'N', type: dmb.type ?? '', index: dmb.index ?? '' };
  return { ...facts, status: isHaldbMaster(database.with(facts)) ? '' : 'NOTOPEN' };
}

function restoreParts(member: Member, database: Resource): void {
  for (const table of [member.table('DB'), member.table('AREA')]) {
    for (const [name, fields] of table.library) {
      if (fields.owner === database.name) table.create(name, { ...fields, status: 'NOTOPEN' });
    }
  }
}

function deleteDatabase(member: Member, database: Resource): Completion {
  const isOffline = database.has('STOACC') || (database.has('NOTOPEN') && !database.has('ALLOCS'));
  const obstacle = firstBroken(
    [database.get('type') === 'PART', cc.wrongType],
    [programsUsing(member, database).length > 0, cc.usedByProgram],
    [!isOffline, cc.notStopped],
  );
  if (obstacle) return obstacle;
  for (const part of partsOf(member, database))
    member.table(part.get('type') === 'AREA' ? 'AREA' : 'DB').delete(part.name);
  member.table('DB').delete(database.name);
  return cc.ok;
}

const nameIf = (type: string) => (data: Resource) => (data.get('type') === type ? data.name : undefined);

export const databaseHandlers: Handlers = {
  'QRY DB': query({
    table: 'DB',
    select: queried,
    status: databaseStatus,
    filters: {
      TYPE: (types, data) => types.includes({ 'DL/I': 'DLI', AREA: 'DEDB' }[data.get('type')] ?? data.get('type')),
    },
    cells: () => ({
      DB: (data) => data.get('owner') || data.name,
      AREA: nameIf('AREA'),
      PART: nameIf('PART'),
      TYP: field('type'),
      LRSDNT: field('residentNow'),
      VER: (data) => (data.get('type') === '' ? '' : '0'),
    }),
    details: {
      WORK: workDetails(workFinder),
      PGM: (member) => (database) => listing('PGM', programsUsing(member, database)),
      SNDX: () => (database) => listing('SNDX', database.list('index')),
    },
  }),
  'UPD DB': {
    columns: changeColumns,
    rows(request, member) {
      switchLogIfAsked(request, member);
      return changeEach(request, member.table('DB'), (database) => updateDatabase(request, member, database));
    },
  },
  'CRE DB': {
    columns: changeColumns,
    rows: (request, member) =>
      create(request, member, {
        type: 'DB',
        table: 'DB',
        conflictOf: (_, { name }) => (member.table('DB').library.get(name)?.type === 'PART' ? cc.wrongType : undefined),
        facts: libraryFacts,
        afterwards: restoreParts,
      }),
  },
  'DEL DB': {
    columns: changeColumns,
    rows: (request, member) => changeEach(request, member.table('DB'), (database) => deleteDatabase(member, database)),
  },
};

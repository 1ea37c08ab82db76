import type { Member } from '../state/member';
import type { Resource } from '../state/resource';

export const NOT_PARALLEL = '65535';

/** What a region is running at this moment. */
export interface Activity {
  readonly region: Resource;
  readonly transaction: string;
  readonly program: string;
}

/** The partitions of a HALDB or the areas of a DEDB. */
export function partsOf(member: Member, database: Resource): Resource[] {
  const type = database.get('type');
  if (type === 'DEDB') return member.table('AREA').where('owner', database.name);
  return isHaldbMaster(database) ? member.table('DB').where('owner', database.name) : [];
}

export function isHaldbMaster(database: Resource): boolean {
  return ['PHDAM', 'PHIDAM', 'PSINDEX'].includes(database.get('type'));
}

/** Whether a database that the program needs is closed to it. One stopped partition or area does not close it. */
export function lacksData(member: Member, program: Resource): boolean {
  const updates = program.get('readsOnly') !== 'Y';
  const isClosed = (data: Resource) =>
    data.has('STOACC', 'STOSCHD', 'STOPPED', 'LOCK', 'QUIESCED') ||
    (updates && (data.has('STOUPDS') || ['READ', 'BRWS'].includes(data.get('ACCTYPE'))));
  return program.list('databases').some((name) => {
    const database = member.table('DB').find(name);
    if (!database || isClosed(database)) return true;
    const parts = partsOf(member, database);
    return parts.length > 0 && parts.every(isClosed);
  });
}

/** Why its messages do not run, if they do not. */
export function obstacleTo(member: Member, transaction: Resource): 'stopped' | 'data' | undefined {
  if (transaction.has('STOSCHD', 'LCK', 'USTO')) return 'stopped';
  if (transaction.get('REMOTE') === 'Y') return isPathOpen(member, transaction) ? undefined : 'stopped';
  const program = member.table('PGM').find(transaction.get('PGM'));
  if (!program || program.has('STOSCHD', 'LOCK') || program.get('uninitialized') !== '') return 'stopped';
  if (member.table('CLASS').find(transaction.get('CLASS'))) return 'stopped';
  return lacksData(member, program) ? 'data' : undefined;
}

function isPathOpen(member: Member, transaction: Resource): boolean {
  const path = member.table('MSNAME').find(transaction.get('MSNAME'));
  return (
    member
      .table('MSLINK')
      .find(path?.get('MSLINK') ?? '')
      ?.has('ACTIVE') ?? false
  );
}

/** The transactions that have messages and are free to run, the most urgent first. */
export function readyTransactions(member: Member): Resource[] {
  const priorityOf = (transaction: Resource) =>
    transaction.number(member.queued(transaction.name) >= transaction.number('LCT') ? 'LPRI' : 'CPRI');
  return queuedTransactions(member)
    .filter((transaction) => obstacleTo(member, transaction) === undefined)
    .sort((left, right) => priorityOf(right) - priorityOf(left));
}

export function queuedTransactions(member: Member): Resource[] {
  return Object.keys(member.runtime.queues)
    .filter((name) => member.queued(name) > 0)
    .sort()
    .flatMap((name) => member.table('TRAN').find(name) ?? []);
}

/** Those of `ready` that a region would take, in the order in which it would take them. */
export function candidatesFor(member: Member, region: Resource, ready: readonly Resource[]): Resource[] {
  const local = ready.filter((transaction) => transaction.get('REMOTE') !== 'Y');
  if (region.get('type') !== 'MPP')
    return local.filter((transaction) => transaction.get('PGM') === region.get('program'));
  const isOnline = (transaction: Resource) =>
    transaction.get('FP') !== 'E' && member.table('PGM').find(transaction.get('PGM'))?.get('BMPTYPE') !== 'Y';
  return region
    .list('classes')
    .flatMap((served) => local.filter((transaction) => transaction.get('CLASS') === served && isOnline(transaction)));
}

export function regionLimit(transaction: Resource): number {
  if (transaction.get('PARLIM') === NOT_PARALLEL) return 1;
  return transaction.number('MAXRGN') || Infinity;
}

export function activitiesOf(member: Member): Activity[] {
  const ready = readyTransactions(member);
  const activities: Activity[] = [];
  const wantsRegion = (transaction: Resource) => {
    const regions = activities.filter((activity) => activity.transaction === transaction.name).length;
    const threshold = Math.max(1, transaction.number('PARLIM')) * regions;
    return regions < regionLimit(transaction) && member.queued(transaction.name) > threshold;
  };
  for (const region of member.table('REGION').all()) {
    const transaction = candidatesFor(member, region, ready).find(wantsRegion);
    activities.push({
      region,
      transaction: transaction?.name ?? '',
      program: transaction?.get('PGM') ?? region.get('program'),
    });
  }
  return activities;
}

/** How many regions are running a transaction. */
export function regionCounter(member: Member): (transaction: string) => number {
  const counts = new Map<string, number>();
  for (const { transaction } of activitiesOf(member)) counts.set(transaction, (counts.get(transaction) ?? 0) + 1);
  return (transaction) => counts.get(transaction) ?? 0;
}

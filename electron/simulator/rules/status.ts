import type { Member } from '../state/member';
import type { PlexState } from '../state/plex-state';
import type { Resource } from '../state/resource';
import { isHeldForOnlineChange } from '../workload/online-change';
import { lacksData, NOT_PARALLEL, obstacleTo } from '../workload/scheduling';

// A resource's status is what commands have set, and what follows from its definition and its surroundings.

function withDerived(resource: Resource, derived: Readonly<Record<string, boolean>>): string[] {
  const status = resource.list('status');
  for (const name in derived) if (derived[name]) status.push(name);
  if (resource.get('uninitialized') !== '') status.push(`NOTINIT-${resource.get('uninitialized')}`);
  return status.sort();
}

export function isSuspended(member: Member, transaction: Resource): boolean {
  return member.queued(transaction.name) > 0 && obstacleTo(member, transaction) === 'data';
}

export function transactionStatus(plex: PlexState, member: Member, transaction: Resource): string[] {
  return withDerived(transaction, {
    BAL: transaction.get('PARLIM') !== NOT_PARALLEL,
    CONV: transaction.get('CONV') === 'Y',
    QSTP: isHeldForOnlineChange(plex, member, transaction),
    SUSPEND: isSuspended(member, transaction),
  });
}

export function programStatus(member: Member, program: Resource): string[] {
  return withDerived(program, { 'DB-NOTAVL': lacksData(member, program) });
}

export function databaseStatus(plex: PlexState, member: Member, database: Resource): string[] {
  return withDerived(database, { OLR: plex.runtime.reorganizations[database.name]?.owner === member.name });
}

export function routingCodeStatus(member: Member, routingCode: Resource): string[] {
  const active = member.table('REGION').where('program', routingCode.get('PGM')).length > 0;
  return withDerived(routingCode, { ACTIVE: active, NOTSCHD: !active });
}

/** `NOTINIT` also finds `NOTINIT-26-NOPSB`. */
export function includesStatus(status: readonly string[], wanted: readonly string[]): boolean {
  return status.some((name) => wanted.includes(name.startsWith('NOTINIT-') ? 'NOTINIT' : name));
}

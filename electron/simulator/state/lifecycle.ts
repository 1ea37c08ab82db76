import type { Member } from './member';
import type { PlexState } from './plex-state';

/** Its queues and statuses are on its log, and are there again after a restart. */
export function stopMember(plex: PlexState, member: Member, how: 'abended' | 'shut-down'): void {
  member.runtime.state = how;
  for (const reorganization of Object.values(plex.runtime.reorganizations)) {
    if (reorganization.owner === member.name && reorganization.options.includes('REL')) reorganization.owner = '';
  }
}

/** A warm restart. */
export function restartMember(member: Member): void {
  member.runtime.state = 'active';
  // Regions come back from their jobs, and IMS Connect from its configuration member.
  for (const name of ['REGION', 'CONFIG', 'PORT', 'DATASTORE', 'CLIENT'] as const) member.table(name).restore();
  for (const table of [member.table('PGM'), member.table('DB')]) {
    for (const resource of table.all()) {
      const resident = resource.get('RESIDENT');
      if (resource.get('residentNow') !== resident) table.update(resource.name, { residentNow: resident });
    }
  }
}

import type { IncidentId } from '@shared/simulator/incidents';
import type { Member } from './state/member';
import type { PlexState } from './state/plex-state';
import type { Fields } from './state/resource';
import { lacksData, obstacleTo } from './workload/scheduling';

/** A queue no deeper than this is back to normal. */
const SHORT_QUEUE = 30;

/** Each begins on a freshly reset IMSplex, and is cured by what it is like, whichever commands got it there. */
interface Incident {
  /** The position of the IMS that it strikes. */
  readonly victim: number;
  readonly cause: (plex: PlexState, victim: Member) => void;
  readonly isCured: (plex: PlexState, victim: Member) => boolean;
}

function isFlowing(member: Member, name: string): boolean {
  const transaction = member.table('TRAN').find(name);
  if (!transaction || transaction.has('STOQ') || !member.isActive) return false;
  return obstacleTo(member, transaction) === undefined && member.queued(name) <= SHORT_QUEUE;
}

/** Last night's change, which reached every member but one. */
const lastNightsChange: Readonly<Record<string, Fields>> = {
  MOBBAL: { CLASS: '8' },
  MOBXFER: { CLASS: '8', NPRI: '11', CPRI: '11' },
  MOBLOGIN: { MAXRGN: '5' },
};

export const incidents: Readonly<Record<IncidentId, Incident>> = {
  'backed-up-queue': {
    victim: 0,
    cause(_, victim) {
      victim.table('TRAN').update('CARDAUTH', { status: 'STOSCHD' });
      victim.enqueue('CARDAUTH', 850);
    },
    isCured: (_, victim) => isFlowing(victim, 'CARDAUTH'),
  },
  'stopped-database': {
    victim: 2,
    cause(_, victim) {
      victim.table('DB').update('WIREDB', { status: 'NOTOPEN,STOACC' });
      victim.table('TRAN').update('WIRESEND', { status: 'USTO' });
      victim.enqueue('WIRESEND', 120);
      victim.enqueue('WIRERECV', 45);
    },
    isCured(_, victim) {
      const program = victim.table('PGM').find('WIREPGM1');
      return (
        program !== undefined &&
        !lacksData(victim, program) &&
        ['WIRESEND', 'WIRERECV'].every((name) => isFlowing(victim, name))
      );
    },
  },
  drift: {
    victim: 1,
    cause(plex, victim) {
      for (const system of plex.systems.filter((each) => each !== victim)) {
        for (const [name, fields] of Object.entries(lastNightsChange)) system.table('TRAN').update(name, fields);
      }
    },
    isCured: (plex) =>
      plex.systems.every((system) =>
        Object.entries(lastNightsChange).every(([name, fields]) =>
          Object.entries(fields).every(([field, value]) => system.table('TRAN').find(name)?.get(field) === value),
        ),
      ),
  },
  'failed-online-change': {
    victim: 1,
    cause(plex, victim) {
      plex.runtime.onlineChange = { type: 'ACBLIB', names: [], skipped: [] };
      for (const system of plex.systems) system.runtime.onlineChange = system === victim ? 'prepared' : 'committing';
      victim.table('TRAN').update('LOANAPP', { status: 'STOSCHD' });
      victim.enqueue('LOANAPP', 37);
    },
    isCured: ({ runtime }) => runtime.onlineChange === undefined && runtime.libraries.ACBLIB === 'B',
  },
};

export function victimOf(plex: PlexState, id: IncidentId): Member {
  const victim = plex.systems[incidents[id].victim];
  if (!victim) throw new Error(`${plex.demo.name} has too few members for this incident.`);
  return victim;
}

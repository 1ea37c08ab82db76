import type { Member } from '../state/member';
import type { PlexState } from '../state/plex-state';
import type { Job } from './job';
import { fromOm, type Verdict } from './verdicts';

export interface Routing {
  readonly master: Member | undefined;
  readonly targets: readonly Member[];
  readonly unreachable: readonly { readonly name: string; readonly verdict: Verdict }[];
}

const ALL = '*';
const ANY_ONE = '%';

/** The member of the highest release, and of those the first. */
function masterOf(members: readonly Member[]): Member | undefined {
  return [...members].sort((a, b) => b.demo.version.localeCompare(a.demo.version, 'en', { numeric: true }))[0];
}

export function routeOf(plex: PlexState, { servedBy, reach }: Job, route: readonly string[]): Routing {
  const able = plex.membersOfType(servedBy).filter((member) => member.isActive);
  // OM answers its own commands, and routes them nowhere.
  const names = servedBy === 'OM' ? [] : [...new Set(route.map((name) => name.toUpperCase()))];
  const named = names.filter((name) => name !== ALL && name !== ANY_ONE);
  const routed = named.length === 0 || names.includes(ALL) ? able : able.filter(({ name }) => named.includes(name));
  const unreachable = named
    .filter((name) => !able.some((member) => member.name === name))
    .map((name) => ({
      name,
      verdict: plex.findMember(name)?.isActive ? fromOm.wrongMember(name) : fromOm.inactiveMember(name),
    }));
  const master = masterOf(routed);
  if (!master) return { master, targets: [], unreachable };
  if (reach === 'all') return { master, targets: able, unreachable };
  return { master, targets: reach === 'master' || names.join() === ANY_ONE ? [master] : routed, unreachable };
}

import { valuesOf } from '@shared/commands/command';
import { matchesPattern } from '@shared/commands/wildcards';
import { cc } from '../om/completions';
import type { Member } from '../state/member';
import type { PlexState } from '../state/plex-state';
import { shownColumns } from './columns';
import { rowOf, type Handlers, type Request, type Rows } from './handler';
import { namesOf } from './selection';

const onlineChangeStatus = { none: '', prepared: 'OLCPREPC', committing: 'OLCCMT1C' };

function componentStatus({ runtime, demo }: Member): string[] {
  if (runtime.state === 'abended') return ['ABENDED'];
  return demo.type === 'IMSCON' ? ['ACTIVE'] : ['READY', 'ACTIVE'];
}

function* components({ plex, command }: Request): Rows {
  const IMSPLX = `CSL${plex.demo.name}`;
  const passes = (filter: string, ...actual: readonly string[]) => {
    const wanted = valuesOf(command, filter);
    return wanted.length === 0 || wanted.some((pattern) => actual.some((value) => matchesPattern(pattern, value)));
  };
  for (const name of namesOf(command)) if (!matchesPattern(name, IMSPLX)) yield rowOf({ IMSPLX: name }, cc.unknownPlex);
  if (!passes('NAME', IMSPLX)) return;
  // A member that shut down normally has left the IMSplex.
  for (const member of plex.members.filter(({ runtime }) => runtime.state !== 'shut-down')) {
    const { name, job, type, subtype, version, image } = member.demo;
    const status = componentStatus(member);
    if (passes('TYPE', type) && passes('SUBTYPE', subtype) && passes('STATUS', ...status)) {
      yield rowOf({
        IMSPLX,
        IMSMBR: name,
        JOB: job,
        TYP: type,
        STYP: subtype,
        VER: version,
        OS: image,
        STT: status.join(),
      });
    }
  }
}

function globalOnlineChangeStatus(plex: PlexState): string {
  const change = plex.runtime.onlineChange;
  if (!change) return '';
  const phases = plex.systems
    .filter(({ name }) => !change.skipped.includes(name))
    .map(({ runtime }) => runtime.onlineChange);
  if (phases.includes('none')) return 'OLCPREPF';
  return phases.includes('committing') ? 'OLCCMT1I' : 'OLCPREPC';
}

/** RM's resource structure holds an entry for each transaction name and each member. */
function* structures({ plex, command }: Request): Rows {
  const STRNM = `IMSRSRC_${plex.demo.name}`;
  const patterns = namesOf(command);
  for (const name of patterns) if (!matchesPattern(name, STRNM)) yield rowOf({ STRNM: name }, cc.notFound);
  if (!patterns.some((name) => matchesPattern(name, STRNM))) return;
  const entries =
    (plex.systems[0]?.table('TRAN').library.size ?? 0) + plex.members.filter((member) => member.isActive).length;
  const allocated = 2 ** Math.ceil(Math.log2(entries * 3));
  yield rowOf({
    ...{ STRNM, TYP: 'RSRC', LEA: String(allocated), LEI: String(entries), RATIO: '0002/0001' },
    ...{ EA: String(allocated / 2), EI: String(plex.systems.length + (plex.runtime.onlineChange ? 1 : 0)) },
  });
}

export const componentHandlers: Handlers = {
  'QRY STRUCTURE': { servedBy: 'RM', answeredBy: () => 'master', columns: shownColumns, rows: structures },
  'QRY IMSPLEX': { servedBy: 'OM', columns: shownColumns, rows: components },
  'QRY MEMBER': {
    columns: (request) =>
      shownColumns(request).filter(({ scope }) => scope !== 'global' || request.plex.runtime.onlineChange),
    *rows({ plex, command, master }, member) {
      const { leOverrides, onlineChange } = member.runtime;
      const STT = globalOnlineChangeStatus(plex);
      const showsStatus = valuesOf(command, 'SHOW').some((value) => value === 'ALL' || value === 'STATUS');
      if (member === master && showsStatus && STT !== '') yield rowOf({ TYP: 'IMS', STT });
      yield rowOf({
        TYP: 'IMS',
        LATTR: 'DYNMODBLKS,GBLOLC,NO-STM',
        LSTT: [leOverrides ? 'LEOPT' : '', onlineChangeStatus[onlineChange]].filter(Boolean).join(),
        MODID: String(plex.runtime.libraries.modifyId),
      });
    },
  },
};

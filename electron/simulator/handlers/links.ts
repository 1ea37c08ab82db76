import { cc, firstBroken, type Completion } from '../om/completions';
import type { Member } from '../state/member';
import type { Fields, Resource } from '../state/resource';
import { queuedTransactions } from '../workload/scheduling';
import { settingsOf, startsAndStops, statusChangeOf } from './actions';
import { changeColumns } from './columns';
import { updateStamp } from './definitions';
import type { Handlers, Request } from './handler';
import { field, listing, query } from './query';
import { changeEach, hasOption, satisfies } from './selection';

const MESSAGES_PER_TICK = 3;

const pathsOf = (member: Member, link: Resource) => member.table('MSNAME').where('MSLINK', link.name);
const linkOf = (member: Member, path: Resource) => member.table('MSLINK').find(path.get('MSLINK'));
const physicalOf = (member: Member, link: Resource) => member.table('MSPLINK').find(link.get('MSPLINK'));
const typeOf = (member: Member, link: Resource) => physicalOf(member, link)?.get('type');

function linkStatus(link: Resource): string[] {
  const options = [
    link.get('ASR') === 'ON' ? 'ASR' : '',
    link.get('SYNCOPT') === 'SYNCSESS' ? '' : link.get('SYNCOPT'),
  ];
  return [...link.list('status'), ...options.filter(Boolean)].sort();
}

/** An active link carries a steady trickle: `counted` messages up to the second `countedAt`, and more since. */
function messagesOn({ plex }: Request, link: Resource): number {
  const ticks = link.has('ACTIVE') ? plex.runtime.workload.tick - link.number('countedAt') : 0;
  return link.number('counted') + ticks * MESSAGES_PER_TICK;
}

function startOrStop(request: Request, link: Resource): Fields {
  const actions = startsAndStops(request.command);
  const started = actions.includes('START(COMM)') && { set: ['ACTIVE'], cleared: ['COLD', 'IDLE'] };
  const stopped = actions.includes('STOP(COMM)') && { set: ['IDLE'], cleared: ['ACTIVE'] };
  const counted = hasOption(request.command, 'RESET') ? 0 : messagesOn(request, link);
  return {
    ...statusChangeOf(request, started || stopped || {})(link),
    ...{ counted: String(counted), countedAt: String(request.plex.runtime.workload.tick) },
  };
}

/** Stopping logons spares the sessions that are already open. */
function logonIsBarred({ command }: Request, member: Member, link: Resource): boolean {
  const logsOn = startsAndStops(command).includes('START(COMM)') && !link.has('ACTIVE');
  return logsOn && physicalOf(member, link)?.has('STOLGN') === true;
}

function redefine(request: Request, member: Member, link: Resource): Completion {
  const { MSLINK: name = link.name, ...given } = settingsOf(request);
  const links = member.table('MSLINK');
  const changed = link.with({ ...given, ...updateStamp(request) });
  const type = typeOf(member, changed);
  const isShared = links.where('MSPLINK', changed.get('MSPLINK')).some((other) => other.name !== link.name);
  const obstacle = firstBroken(
    [!link.has('STOCOMM'), cc.notStopped],
    [type === undefined, cc.unknownPath],
    [name !== link.name && links.find(name) !== undefined, cc.exists],
    [type === 'CTC' && isShared, cc.wrongType],
    [type !== 'VTAM' && (given.ASR === 'ON' || 'MODETBL' in given), cc.wrongType],
    [type === 'TCPIP' && given.BANDWIDTH === 'OFF', cc.wrongType],
  );
  if (obstacle) return obstacle;
  for (const path of pathsOf(member, link)) member.table('MSNAME').update(path.name, { MSLINK: name });
  links.delete(link.name);
  links.create(name, changed.fields);
  return cc.ok;
}

function queuedFor(member: Member, path: Resource): number {
  const waiting = queuedTransactions(member).filter((transaction) => transaction.get('MSNAME') === path.name);
  return waiting.reduce((sum, { name }) => sum + member.queued(name), 0);
}

export const linkHandlers: Handlers = {
  'QRY MSLINK': query({
    table: 'MSLINK',
    status: (_, __, link) => linkStatus(link),
    cells: (request, member) => ({
      MSLN: field('number'),
      CID: (link) => (link.has('ACTIVE') && typeOf(member, link) === 'VTAM' ? `0100000${link.get('number')}` : ''),
      RECD: (link) => String(messagesOn(request, link)),
      SENT: (link) => String(messagesOn(request, link)),
      AMTB: (link) => (link.has('ACTIVE') ? link.get('MODETBL') : ''),
    }),
    details: {
      MSNAME: (member) => (link) => {
        const rows = pathsOf(member, link).map((path) => ({
          MSN: path.name,
          SIDR: path.get('SIDR'),
          SIDL: path.get('SIDL'),
        }));
        return rows.length > 0 ? rows : [{}];
      },
    },
  }),
  'UPD MSLINK': {
    columns: changeColumns,
    rows: (request, member) =>
      changeEach(request, member.table('MSLINK'), (link) => {
        if (startsAndStops(request.command).length === 0) return redefine(request, member, link);
        if (logonIsBarred(request, member, link)) return cc.logonsStopped;
        member.table('MSLINK').update(link.name, startOrStop(request, link));
        return cc.ok;
      }),
  },
  'QRY MSPLINK': query({
    table: 'MSPLINK',
    filters: { TYPE: (types, link) => types.includes(link.get('type')) },
    cells: ({ plex }) => ({
      ICON: (link) => (link.get('type') === 'TCPIP' ? plex.membersOfType('IMSCON')[0]?.name : ''),
      ...{ TYP: field('type'), NODE: field('node'), ADDR: field('address'), MAXS: field('sessions') },
      ...{ RIMS: field('remoteIms'), PLKID: field('linkId') },
    }),
    details: {
      MSLINK: (member) => (physical) =>
        listing(
          'MSL',
          member
            .table('MSLINK')
            .where('MSPLINK', physical.name)
            .map(({ name }) => name),
        ),
    },
  }),
  'UPD MSPLINK': {
    columns: changeColumns,
    rows: (request, member) =>
      changeEach(request, member.table('MSPLINK'), (physical) => {
        if (['CTC', 'MTM'].includes(physical.get('type'))) return cc.linkHasNoLogons;
        member.table('MSPLINK').update(physical.name, statusChangeOf(request)(physical));
        return cc.ok;
      }),
  },
  'QRY MSNAME': query({
    table: 'MSNAME',
    filters: { QCNT: (values, path, member) => satisfies(queuedFor(member, path), values) },
    cells: (_, member) => ({
      LQ: (path) => String(queuedFor(member, path)),
      MSL: field('MSLINK'),
      MSP: (path) => linkOf(member, path)?.get('MSPLINK'),
      MSLN: (path) => linkOf(member, path)?.get('number'),
    }),
  }),
};

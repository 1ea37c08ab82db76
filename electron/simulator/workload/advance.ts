import { noise } from '../noise';
import type { Member } from '../state/member';
import type { PlexState } from '../state/plex-state';
import type { Resource } from '../state/resource';
import { isHeldForOnlineChange } from './online-change';
import { candidatesFor, partsOf, readyTransactions, regionLimit } from './scheduling';

const MESSAGES_PER_REGION_TICK = 25;
/** Users give up at this depth, so that a queue left for a week still drains in minutes. */
const DEEPEST_QUEUE = 9999;
const ROOTS_PER_TICK_AND_PERCENT = 20;

/**
 * Lets `ticks` seconds pass. Nothing but a command changes what is stopped, so a stretch of any length is worked out
 * in one go: a week costs no more than a second.
 */
export function advance(plex: PlexState, ticks: number): void {
  if (ticks <= 0) return;
  const start = plex.runtime.workload.tick;
  const end = start + ticks;
  for (const member of plex.systems.filter((system) => system.isActive)) {
    const before = new Map(Object.keys(member.runtime.queues).map((name) => [name, member.queued(name)]));
    admit(plex, member, start, end - 1);
    drain(plex, member, ticks);
    // The last second's input is still waiting, which keeps short queues in view.
    admit(plex, member, end - 1, end);
    for (const [name, queue] of Object.entries(member.runtime.queues)) {
      queue.queued = Math.min(queue.queued, Math.max(DEEPEST_QUEUE, before.get(name) ?? 0));
    }
  }
  reorganize(plex, ticks);
  plex.runtime.workload.tick = end;
}

export function acceptsInput(plex: PlexState, member: Member, transaction: Resource): boolean {
  return !transaction.has('STOQ') && !isHeldForOnlineChange(plex, member, transaction);
}

function admit(plex: PlexState, member: Member, from: number, to: number): void {
  for (const [name, rate] of plex.demo.traffic) {
    const transaction = member.table('TRAN').find(name);
    if (!transaction || !acceptsInput(plex, member, transaction)) continue;
    const arrivedBy = (tick: number) => Math.floor(rate * (tick + noise(member.name + name, tick)));
    member.enqueue(name, arrivedBy(to) - arrivedBy(from));
  }
}

function drain(plex: PlexState, member: Member, ticks: number): void {
  const ready = readyTransactions(member);
  const capacity = MESSAGES_PER_REGION_TICK * ticks;
  const processed = new Map<Resource, number>();
  for (const region of member.table('REGION').all()) {
    let left = capacity;
    for (const transaction of candidatesFor(member, region, ready)) {
      const done = processed.get(transaction) ?? 0;
      const taken = member.dequeue(transaction.name, Math.min(left, capacity * regionLimit(transaction) - done));
      if (taken > 0) processed.set(transaction, done + taken);
      left -= taken;
    }
  }
  for (const transaction of ready) if (transaction.get('REMOTE') === 'Y') member.dequeue(transaction.name, capacity);
  for (const transaction of processed.keys()) noteRun(plex, member, transaction);
}

function noteRun(plex: PlexState, member: Member, transaction: Resource): void {
  const queue = member.runtime.queues[transaction.name];
  if (queue) queue.lastRun = plex.now;
  const program = member.table('PGM').find(transaction.get('PGM'));
  for (const database of program?.list('databases').flatMap((name) => member.table('DB').find(name) ?? []) ?? []) {
    for (const data of [database, ...partsOf(member, database)]) openAtFirstUse(member, data);
  }
}

function openAtFirstUse(member: Member, data: Resource): void {
  if (!data.has('NOTOPEN') || data.has('STOACC', 'STOPPED')) return;
  if (data.get('type') === 'AREA') member.table('AREA').update(data.name, data.statusWith(['OPEN'], ['NOTOPEN']));
  else member.table('DB').update(data.name, data.statusWith(['ALLOCS', 'OPEN'], ['NOTOPEN']));
}

function reorganize(plex: PlexState, ticks: number): void {
  const kept = Object.entries(plex.runtime.reorganizations).filter(([name, reorganization]) => {
    const owner = plex.findMember(reorganization.owner);
    if (!owner?.isActive) return true;
    reorganization.rootsMoved += reorganization.rate * ROOTS_PER_TICK_AND_PERCENT * ticks;
    const roots = owner.table('DB').find(name)?.number('roots') ?? 0;
    if (reorganization.rootsMoved < roots) return true;
    if (!reorganization.alter) return false;
    Object.assign(reorganization, { alter: 'done', owner: '', rootsMoved: roots });
    return true;
  });
  plex.runtime.reorganizations = Object.fromEntries(kept);
}

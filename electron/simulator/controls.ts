import { incidentIds } from '@shared/simulator/incidents';
import type { Intervention, MemberStatus, SimulatorStatus } from '@shared/simulator/status';
import { incidents, victimOf } from './incidents';
import { restartMember, stopMember } from './state/lifecycle';
import type { Member } from './state/member';
import type { PlexState } from './state/plex-state';
import type { PlexStore } from './state/plex-store';
import { advance } from './workload/advance';

function controllable(plex: PlexState): Member[] {
  return [...plex.systems, ...plex.membersOfType('IMSCON')];
}

function memberStatus({ name, demo, runtime }: Member): MemberStatus {
  const { state, delaySeconds, silent, queues } = runtime;
  const queued = Object.values(queues).reduce((sum, queue) => sum + queue.queued, 0);
  return { name, type: demo.type, state, delaySeconds, silent, queued };
}

export async function statusOf(store: PlexStore): Promise<SimulatorStatus> {
  const plex = await store.read();
  const { workload, cutReplies } = plex.runtime;
  const id = incidentIds.find((each) => each === plex.runtime.incident);
  return {
    plex: plex.demo.name,
    members: controllable(plex).map(memberStatus),
    workload: { paused: workload.paused || store.isHeld, seconds: workload.tick },
    cutReplies,
    incident: id && { id, member: victimOf(plex, id).name, cured: incidents[id].isCured(plex, victimOf(plex, id)) },
    size: plex.demo.size,
  };
}

export async function intervene(store: PlexStore, intervention: Intervention): Promise<void> {
  if (intervention.kind === 'reset') return store.reset();
  if (intervention.kind === 'resize') return store.resize(intervention.rows);
  if (intervention.kind === 'load-incident') {
    const { incident } = intervention;
    return store.reset((plex) => {
      incidents[incident].cause(plex, victimOf(plex, incident));
      plex.runtime.incident = incident;
    });
  }
  await store.change((plex) => {
    if ('member' in intervention) interveneOnMember(plex, intervention);
    else if (intervention.kind === 'cut-replies') plex.runtime.cutReplies = intervention.cut;
    else if (intervention.kind === 'step') advance(plex, intervention.seconds);
    else if (intervention.kind === 'close-incident') plex.runtime.incident = undefined;
    else plex.runtime.workload.paused = intervention.kind === 'pause';
  });
  if (intervention.kind === 'resume') store.release();
}

function interveneOnMember(plex: PlexState, intervention: Extract<Intervention, { member: string }>): void {
  const member = controllable(plex).find(({ name }) => name === intervention.member);
  if (!member) throw new Error(`${plex.demo.name} has no IMS or IMS Connect named ${intervention.member}.`);
  if (intervention.kind === 'delay-member') member.runtime.delaySeconds = intervention.seconds;
  else if (intervention.kind === 'silence-member') member.runtime.silent = intervention.silent;
  else if (intervention.kind === 'restart-member') restartMember(member);
  else stopMember(plex, member, 'abended');
}

import type { Demo, DemoMember, MemberType } from '../demo/demo';
import { Member } from './member';
import type { MemberRuntime, PlexRuntime } from './stored-plex';

/** A whole IMSplex at one moment. Each command works on a fork of its own, and so sees a consistent snapshot. */
export class PlexState {
  constructor(
    readonly demo: Demo,
    readonly runtime: PlexRuntime,
    readonly members: readonly Member[],
  ) {}

  /** The time of the snapshot. */
  get now(): number {
    return this.runtime.workload.at;
  }

  get systems(): Member[] {
    return this.membersOfType('IMS');
  }

  membersOfType(type: MemberType): Member[] {
    return this.members.filter((member) => member.demo.type === type);
  }

  findMember(name: string): Member | undefined {
    return this.members.find((member) => member.name === name);
  }

  fork(): PlexState {
    const members = this.members.map((member) => member.fork());
    return new PlexState(this.demo, structuredClone(this.runtime), members);
  }
}

function initialPlexRuntime(now: number): PlexRuntime {
  return {
    workload: { tick: 0, at: now, paused: false },
    cutReplies: false,
    libraries: { ACBLIB: 'A', FMTLIB: 'A', MODBLKS: 'A', modifyId: 1, lastChange: '' },
    reorganizations: {},
  };
}

export function initialMemberRuntime({ backlog }: DemoMember): MemberRuntime {
  const queues = Object.entries(backlog).map(([name, queued]) => [name, { queued, enqueued: queued }] as const);
  return {
    state: 'active',
    delaySeconds: 0,
    silent: false,
    onlineChange: 'none',
    leOverrides: false,
    logSwitches: 0,
    queues: Object.fromEntries(queues),
  };
}

export function initialState(demo: Demo, now: number): PlexState {
  const members = demo.members.map((member) => new Member(member, initialMemberRuntime(member)));
  return new PlexState(demo, initialPlexRuntime(now), members);
}

import type { Progress } from '@shared/api/commands';
import { effectOf } from '@shared/commands/effect';
import { outcomeOf } from '@shared/om/outcome';
import { identityOf, type Plex, type PlexIdentity } from '@shared/plex';
import { resultOf, type Result } from '@shared/results/result';
import { routeTo, type Route } from '@shared/route';
import type { Connections } from '../connections';
import { newResultId, type History } from '../history/history';
import { XmlRecorder } from '../history/xml-recorder';
import { receiveReply } from '../receive-reply';
import { Refusal } from '../refusal';

export interface SendOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  readonly onChunk?: (chunk: Uint8Array) => void;
}

export interface Dispatch {
  readonly plex: Plex;
  readonly command: string;
  readonly route: Route;
  readonly members: readonly string[];
  readonly waitSeconds: number;
  /** The members that carry a change out, where known. IMS need not mention one on which all went well. */
  readonly actors?: readonly string[];
}

/** A silent member must not hold a change up for the whole of a long wait, twice over. */
const LONGEST_LOOK_SECONDS = 30;

export function refuseIfWithdrawn(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new Refusal('The command was withdrawn before it was sent.');
}

/** Carries commands to a transport. It has no guards, so only the runner holds one. */
export class Sender {
  constructor(
    private readonly connections: Connections,
    private readonly history: History,
  ) {}

  async send(
    dispatch: Dispatch,
    record: 'history' | 'none',
    options: SendOptions,
    id = newResultId(),
  ): Promise<Result> {
    const recorder = new XmlRecorder();
    const result = await this.exchange(dispatch, id, options, (chunk) => {
      options.onChunk?.(chunk);
      return recorder.write(chunk);
    });
    if (record === 'history') this.history.add(result, recorder.finish());
    else this.history.keepXmlBriefly(result.id, recorder.finish());
    return result;
  }

  /** The query of a preview, a verification or a backout. Nothing is kept of it. */
  look({ plex, command, members, waitSeconds }: Omit<Dispatch, 'route'>, options: SendOptions): Promise<Result> {
    if (effectOf(command) !== 'query') throw new Refusal(`${command} is not a query.`);
    const wait = Math.min(waitSeconds, LONGEST_LOOK_SECONDS);
    const dispatch = { plex, command, members, route: routeTo(members), waitSeconds: wait };
    return this.exchange(dispatch, newResultId(), options, () => Promise.resolve());
  }

  /** Only a reply shows that a host is the simulator, so this is to be asked after one. */
  async identify(plex: Plex): Promise<PlexIdentity> {
    const now = await this.connections.find(plex.id).catch(() => plex);
    return identityOf(now.address === plex.address ? { ...plex, simulated: now.simulated } : plex);
  }

  private async exchange(
    { plex, command, route, members, waitSeconds, actors }: Dispatch,
    id: string,
    { signal = new AbortController().signal, onProgress }: SendOptions,
    onChunk: (chunk: Uint8Array) => Promise<void>,
  ): Promise<Result> {
    refuseIfWithdrawn(signal);
    const startedAt = Date.now();
    const chunks = this.connections.send(plex.id, { command, members, waitSeconds, effect: effectOf(command) }, signal);
    const { reply, ...ending } = await receiveReply(chunks, { signal, onProgress, onChunk });
    const outcome = actors && !ending.problem ? outcomeOf(reply, actors) : ending.outcome;
    const origin = { kind: 'command', plex: await this.identify(plex), route, members } as const;
    return resultOf(reply, { id, origin, command, startedAt, finishedAt: Date.now(), ...ending, outcome });
  }
}

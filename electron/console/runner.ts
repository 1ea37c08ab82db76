import type { Progress, RunRequest } from '@shared/api/commands';
import { effectOf } from '@shared/commands/effect';
import { lengthProblem } from '@shared/commands/parse';
import { identityOf } from '@shared/plex';
import { resultOf, type Result } from '@shared/results/result';
import type { Connections } from './connections';
import type { Groups } from './groups';
import { newResultId, type History } from './history/history';
import { XmlRecorder } from './history/xml-recorder';
import { receiveReply } from './receive-reply';
import { Refusal } from './refusal';

export interface RunOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  readonly onChunk?: (chunk: Uint8Array) => void;
}

/** The one path that every command takes, whoever sends it and whatever carries it. */
export class Runner {
  constructor(
    private readonly connections: Connections,
    private readonly groups: Groups,
    private readonly history: History,
  ) {}

  /** Rejects only when nothing was sent. Whatever happens after that is told by the result's outcome. */
  async run(request: RunRequest, options: RunOptions = {}): Promise<Result> {
    const { route, waitSeconds } = request;
    const command = sendable(request.command);
    const effect = effectOf(command);
    if (effect === 'change' && request.record === 'none') throw new Refusal('Only a query can run unrecorded.');
    const plex = await this.connections.find(request.plexId);
    const members = await this.groups.membersOf(plex.id, route);
    const signal = options.signal ?? new AbortController().signal;
    if (signal.aborted) throw new Refusal('The command was withdrawn before it was sent.');

    const startedAt = Date.now();
    const recorder = new XmlRecorder();
    const chunks = this.connections.send(plex.id, { command, members, waitSeconds, effect }, signal);
    const { reply, ...ending } = await receiveReply(chunks, {
      signal,
      onProgress: options.onProgress,
      onChunk: (chunk) => {
        options.onChunk?.(chunk);
        return recorder.write(chunk);
      },
    });
    const result = resultOf(reply, {
      id: newResultId(),
      origin: { kind: 'command', plex: identityOf(plex), route, members },
      command,
      startedAt,
      finishedAt: Date.now(),
      ...ending,
    });
    if (request.record === 'history') this.history.add(result, recorder.finish());
    else this.history.keepXmlBriefly(result.id, recorder.finish());
    return result;
  }
}

function sendable(text: string): string {
  const command = text.trim();
  if (command === '') throw new Refusal('There is no command to send.');
  const tooLong = lengthProblem(command);
  if (tooLong) throw new Refusal(tooLong.message);
  if (/[\n\r\u0085\u2028\u2029]/.test(command)) {
    throw new Refusal('The text has several lines. Send one command at a time, or run them as a script.');
  }
  return command;
}

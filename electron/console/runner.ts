import { randomUUID } from 'node:crypto';
import type { Asking, Backout, ChangeRequest, Ran } from '@shared/api/changes';
import type { RunRequest } from '@shared/api/commands';
import type { Assumptions } from '@shared/changes/foresee';
import type { Entry } from '@shared/changes/journal';
import { assess, concernsText, isNameOf, movedSince, type Preview } from '@shared/changes/preview';
import { effectOf } from '@shared/commands/effect';
import { lengthProblem } from '@shared/commands/parse';
import { messageOf } from '@shared/errors';
import { identityOf, type Plex } from '@shared/plex';
import type { Result } from '@shared/results/result';
import { carryOut, type Means } from './changes/carry-out';
import type { Journal } from './changes/journal';
import { planBackout } from './changes/plan-backout';
import { Sender, type Dispatch, type SendOptions } from './changes/sender';
import { survey, Unreachable, type Survey } from './changes/survey';
import type { Connections } from './connections';
import type { Groups } from './groups';
import type { History } from './history/history';
import { XmlRecorder } from './history/xml-recorder';
import { Refusal } from './refusal';

export interface RunOptions extends SendOptions {
  /** Treats the connection as read-only. */
  readonly readOnly?: boolean;
  /** `in-advance` agrees to whatever the preview shows, as `--yes` does. */
  readonly consent?: 'in-advance' | { readonly seen: Preview; readonly typedName: string };
}

/** The one path that every command takes, whoever sends it and whatever carries it. */
export class Runner {
  private readonly means: Means;

  constructor(
    private readonly connections: Connections,
    private readonly groups: Groups,
    private readonly history: History,
    journal: Journal,
    onProblem: (text: string) => void,
  ) {
    this.means = { sender: new Sender(connections, history), journal, onProblem };
  }

  /**
   * Rejects only when nothing was sent, as when a change lacks the consent that it needs.
   * Whatever happens after that is told by the result's outcome.
   */
  async run(request: RunRequest, options: RunOptions = {}): Promise<Result> {
    const { plexId, route, waitSeconds, record, batchId } = request;
    const command = sendable(request.command);
    if (effectOf(command) === 'query') {
      const plex = await this.connections.find(plexId);
      const members = await this.groups.membersOf(plex.id, route);
      return this.means.sender.send({ plex, command, route, members, waitSeconds }, record, options);
    }
    if (record === 'none') throw new Refusal('Only a query can run unrecorded.');
    const commands = [{ command, route }];
    const answer = await this.change({ plexId, commands, waitSeconds, batchId, ask: 'when-needed' }, options);
    if (answer.kind === 'asking')
      throw new Refusal(`The change needs confirmation: ${concernsText(answer.preview.concerns)}.`);
    const [result] = answer.results;
    if (!result) throw new Refusal(answer.stopped);
    return result;
  }

  /** What the commands would do, each after those before it. Sends only queries. */
  async preview(request: ChangeRequest, options: RunOptions = {}): Promise<Preview> {
    const { plex, dispatches } = await this.admit(request, options);
    return (await this.surveyAll(plex, dispatches, options)).preview;
  }

  /** Runs changes in order, unless they need a consent that is lacking or that was given for other values. */
  async change(request: ChangeRequest, options: RunOptions = {}): Promise<Asking | Ran> {
    const { plex, dispatches } = await this.admit(request, options);
    try {
      const { preview, first } = await this.surveyAll(plex, dispatches, options);
      const question = questionOn(preview, request, options);
      if (question) return { kind: 'asking', preview: question };
      return await this.carryOutAll(dispatches, first, request, options);
    } catch (error) {
      if (!(error instanceof Unreachable) || !dispatches[0]) throw error;
      return ran([this.unsent(dispatches[0], error.query)], dispatches.length, error.message);
    }
  }

  /** The commands that would reverse these entries. Sends only queries. */
  async planBackout(
    plexId: string,
    entries: readonly Entry[],
    waitSeconds: number,
    options: RunOptions,
  ): Promise<Backout> {
    return planBackout(this.means, await this.writable(plexId, options), entries, waitSeconds, options);
  }

  private async writable(plexId: string, { readOnly }: RunOptions): Promise<Plex> {
    const plex = await this.connections.find(plexId);
    if (!plex.readOnly && !readOnly) return plex;
    const subject = plex.readOnly ? `The connection to ${plex.name}` : 'This run';
    throw new Refusal(`${subject} is read-only, so only commands known to be queries are sent.`);
  }

  private async admit({ plexId, commands, waitSeconds }: ChangeRequest, options: RunOptions) {
    const plex = await this.writable(plexId, options);
    const dispatches: Dispatch[] = [];
    for (const { command, route } of commands) {
      const members = await this.groups.membersOf(plex.id, route);
      dispatches.push({ plex, command: sendable(command), route, members, waitSeconds });
    }
    if (dispatches.some(({ command }) => effectOf(command) === 'query')) throw new Refusal('A query is not a change.');
    return { plex, dispatches };
  }

  private async surveyAll(plex: Plex, dispatches: readonly Dispatch[], options: RunOptions) {
    const assumptions: Assumptions | undefined = dispatches.length > 1 ? new Map() : undefined;
    const surveys: Survey[] = [];
    for (const dispatch of dispatches) {
      const surveyed = await survey(this.means.sender, dispatch, options, assumptions);
      // Only the first command meets these very values, so the others need not be held.
      surveys.push(surveys.length === 0 ? surveyed : { ...surveyed, observation: undefined });
    }
    const previews = surveys.map((each) => each.preview);
    return { preview: assess(await this.means.sender.identify(plex), previews), first: surveys[0] };
  }

  /** Goes on past a failure, since a later command may restart what an earlier one stopped. */
  private async carryOutAll(
    dispatches: readonly Dispatch[],
    first: Survey | undefined,
    request: ChangeRequest,
    options: RunOptions,
  ): Promise<Ran> {
    const batchId = request.batchId ?? (dispatches.length > 1 ? randomUUID() : undefined);
    const results: Result[] = [];
    for (const dispatch of dispatches) {
      try {
        const surveyed = first?.dispatch === dispatch ? first : await survey(this.means.sender, dispatch, options);
        const result = await carryOut(this.means, surveyed, { ...request, batchId }, options);
        results.push(result);
        if (result.problem || result.outcome === 'incomplete' || result.outcome === 'unknown') {
          return ran(results, dispatches.length, result.problem?.text ?? 'It is not known how the last command ended.');
        }
      } catch (error) {
        if (results.length === 0) throw error;
        return ran(results, dispatches.length, messageOf(error));
      }
    }
    return { kind: 'ran', results };
  }

  /** A change fails as its query did, and the password is not tried a second time. */
  private unsent({ plex, command, route, members }: Dispatch, query: Result): Result {
    const result: Result = { ...query, command, origin: { kind: 'command', plex: identityOf(plex), route, members } };
    this.history.add(result, new XmlRecorder().finish());
    return result;
  }
}

function ran(results: readonly Result[], intended: number, why: string): Ran {
  return { kind: 'ran', results, ...(results.length < intended && { stopped: why }) };
}

/** The preview that the operator must still agree to, if there is one. */
function questionOn(preview: Preview, { ask }: ChangeRequest, { consent }: RunOptions): Preview | undefined {
  if (consent === 'in-advance') return undefined;
  if (!consent) return ask === 'always' || preview.concerns.length > 0 ? preview : undefined;
  const { seen, typedName } = consent;
  const subjectOf = ({ plex, commands }: Preview) =>
    JSON.stringify([plex.id, commands.map(({ command, route }) => [command, route])]);
  if (subjectOf(seen) !== subjectOf(preview)) throw new Refusal('The confirmation was given for another change.');
  const moved = movedSince(seen, preview);
  if (moved) return { ...preview, moved };
  if (preview.needsTypedName && !isNameOf(preview.plex, typedName)) {
    throw new Refusal(
      `A wide change on production is confirmed by typing the name of the IMSplex, ${preview.plex.name}.`,
    );
  }
  return undefined;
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

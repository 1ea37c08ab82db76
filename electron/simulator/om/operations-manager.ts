import { setImmediate, setTimeout } from 'node:timers/promises';
import { profileOf } from '@shared/commands/authority';
import { parseCommand, type Parsed } from '@shared/commands/parse';
import { messageOf } from '@shared/errors';
import { formatOmTime } from '@shared/om/time';
import { writeReply, type ReplyContent } from '@shared/om/writer';
import { TransportError, type Credentials, type OmRequest, type Transport } from '../../console/transport';
import { omNameOf } from '../demo/demo';
import { isPermitted, requireSignIn } from '../security';
import type { PlexState } from '../state/plex-state';
import type { PlexStore } from '../state/plex-store';
import { accept } from './accept';
import { execute, refusedByOm, type Execution } from './execute';
import { contentOfExecution } from './reply-content';
import { fromOm, Rejection } from './verdicts';

const notAuthorized = { exitRc: '00000000', exitData: '', safRc: '00000008', racfRc: '00000008', racfRsn: '00000000' };
const CUT_AT_FRACTION = 0.6;

interface Processed {
  readonly content: ReplyContent;
  readonly seconds: number;
  readonly cutShort: boolean;
}

/** The OM of one simulated IMSplex: it checks a command, routes it, and merges the answers into one document. */
export class OperationsManager implements Transport {
  constructor(
    private readonly plexName: string,
    private readonly store: PlexStore,
    private readonly closed: AbortSignal,
  ) {}

  async *send(request: OmRequest, credentials: Credentials, signal: AbortSignal): AsyncGenerator<Uint8Array> {
    requireSignIn(credentials);
    signal.throwIfAborted();
    const hostStart = formatOmTime(Date.now());
    const userId = credentials.userId.toUpperCase();
    const parsed = parseCommand(request.command);
    const { content, seconds, cutShort } = await this.process(request, parsed, userId);
    if (seconds > 0) await this.wait(seconds, signal);
    const chunks = writeReply({
      ...content,
      ...verbAndKeywordOf(parsed),
      ...{ omName: omNameOf(this.plexName), hostStart, hostStop: formatOmTime(Date.now()) },
      ...{ userId, input: request.command },
    });
    for (const chunk of cutShort ? cut(chunks) : chunks) {
      signal.throwIfAborted();
      yield chunk;
      await setImmediate();
    }
  }

  /** It holds nothing for a caller, and stays usable for others. */
  close(): void {}

  private async process(request: OmRequest, parsed: Parsed, userId: string): Promise<Processed> {
    try {
      const authority = parsed.kind === 'invalid' ? undefined : profileOf(request.command, this.plexName);
      if (authority && !isPermitted(userId, authority.profile, authority.access)) {
        const { content, ...rest } = processed(
          refusedByOm(fromOm.notAuthorized(`${userId} is not authorized for this command`)),
        );
        return { ...rest, content: { ...content, refusal: notAuthorized } };
      }
      const job = accept(request.command, parsed);
      const run = async (plex: PlexState) =>
        processed(await execute(plex, job, request), plex.runtime.cutReplies && job.servedBy !== 'OM');
      return await (job.effect === 'query' ? this.store.read().then(run) : this.store.change(run));
    } catch (error) {
      if (error instanceof Rejection) return processed(refusedByOm(error.verdict));
      throw new TransportError(`The simulator could not run the command. ${messageOf(error)}`, 'om', 'not-run');
    }
  }

  private async wait(seconds: number, signal: AbortSignal): Promise<void> {
    const either = new AbortController();
    const abort = () => either.abort();
    for (const each of [signal, this.closed]) {
      if (each.aborted) abort();
      each.addEventListener('abort', abort, { signal: either.signal });
    }
    try {
      await setTimeout(seconds * 1000, undefined, { signal: either.signal });
    } catch {
      signal.throwIfAborted();
      throw new TransportError('The simulator closed before it had answered.', 'om', 'may-have-run');
    } finally {
      abort();
    }
  }
}

function processed(execution: Execution, cutShort = false): Processed {
  return { content: contentOfExecution(execution), seconds: execution.seconds, cutShort };
}

function verbAndKeywordOf(parsed: Parsed): Pick<ReplyContent, 'verb' | 'keyword'> {
  if (parsed.kind === 'invalid') return {};
  return parsed.kind === 'type-1'
    ? { verb: parsed.verb, keyword: parsed.keyword }
    : { verb: parsed.command.verb, keyword: parsed.command.resource };
}

/** Breaks off inside the first chunk, which for a short reply is all of it. */
function cut(chunks: Iterable<Uint8Array>): Uint8Array[] {
  const [first] = chunks;
  return first ? [first.subarray(0, Math.floor(first.length * CUT_AT_FRACTION))] : [];
}

import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Progress } from '@shared/api/commands';
import { messageOf } from '@shared/errors';
import { outcomeOf } from '@shared/om/outcome';
import { ReplyReader } from '@shared/om/reader';
import { noReply, type Outcome, type Reply } from '@shared/om/reply';
import type { Problem } from '@shared/results/result';
import { Refusal } from './refusal';
import { TransportError } from './transport';

/** The longest that reading may keep the event loop before it lets other work run. */
const SLICE_MS = 12;
const PROGRESS_INTERVAL_MS = 250;

export interface Observers {
  readonly signal: AbortSignal;
  readonly onChunk: (chunk: Uint8Array) => Promise<void>;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Received {
  readonly reply: Reply;
  readonly outcome: Outcome;
  readonly problem?: Problem;
}

/** Reads a transport's stream and says truthfully how it ended. Throws only a `Refusal`. */
export async function receiveReply(chunks: AsyncIterable<Uint8Array>, observers: Observers): Promise<Received> {
  const reader = new ReplyReader((size) => Buffer.alloc(size));
  let bytes = 0;
  let restedAt = performance.now();
  let reportedAt = restedAt;
  try {
    for await (const chunk of chunks) {
      bytes += chunk.length;
      await observers.onChunk(chunk);
      reader.push(chunk);
      if (performance.now() - restedAt < SLICE_MS) continue;
      await nextTurn();
      restedAt = performance.now();
      if (restedAt - reportedAt < PROGRESS_INTERVAL_MS) continue;
      reportedAt = restedAt;
      observers.onProgress?.({ bytes, rows: reader.rowCount });
    }
    const reply = reader.finish();
    return { reply, outcome: outcomeOf(reply) };
  } catch (error) {
    const text = observers.signal.aborted ? 'You stopped waiting for the reply.' : messageOf(error);
    if (error instanceof TransportError && error.delivery === 'not-run') {
      if (error.layer === 'request') throw new Refusal(error.message);
      return { reply: noReply, outcome: 'failed', problem: { stage: 'not-sent', text } };
    }
    const reply = bytes > 0 ? whatArrived(reader) : undefined;
    if (!reply) return { reply: noReply, outcome: 'unknown', problem: { stage: 'no-reply', text } };
    return { reply, outcome: 'incomplete', problem: { stage: 'cut-short', text } };
  }
}

function whatArrived(reader: ReplyReader): Reply | undefined {
  try {
    return reader.finish();
  } catch {
    return undefined;
  }
}

import { messageOf } from '@shared/errors';
import { ReplyReader } from '@shared/om/reader';
import type { Reply } from '@shared/om/reply';
import { TransportError, type OmRequest } from '../console/transport';

/** The protocol has no sign-on and no ping. This is the query with which IBM's own client checks the way to OM. */
export const probeRequest: OmRequest = {
  command: 'QUERY IMSPLEX TYPE(SCI,OM) SHOW(STATUS)',
  members: [],
  waitSeconds: 30,
  effect: 'query',
};

export async function readProbe(chunks: AsyncIterable<Uint8Array>): Promise<Reply> {
  const reader = new ReplyReader();
  try {
    for await (const chunk of chunks) reader.push(chunk);
    return reader.finish();
  } catch (error) {
    throw error instanceof TransportError ? error : new TransportError(messageOf(error), 'ims-connect', 'may-have-run');
  }
}

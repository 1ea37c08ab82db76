import { once } from 'node:events';
import { createServer } from 'node:net';
import { writeReplyText, type ReplyContent } from '@shared/om/writer';
import { columnHeader } from '@shared/results/table';
import { encodeEbcdic } from '@shared/text/ebcdic';
import { frameReply } from '../../electron/simulator/listener/framing';
import { incomingOf, LOOPBACK } from '../../electron/simulator/listener/listener';
import { readRequest } from '../../electron/simulator/listener/read-request';
import { MEMBERS, QUERY } from './transactions';

/** A reply as IMS Connect puts it on the wire. */
export function record(content: ReplyContent): Buffer {
  const xml = Array.from(writeReplyText(content), (text) => encodeEbcdic(text, '037'));
  return Buffer.concat(frameReply(xml, 'segments'));
}

const memberList = record({
  rc: '00000000',
  rsn: '00000000',
  verb: 'QRY',
  keyword: 'IMSPLEX',
  columns: ['IMSMBR', 'TYP', 'STT'].map((id) => columnHeader(id)),
  rows: MEMBERS.map((name) => [name, 'IMS', 'READY,ACTIVE']),
});

/** Stands for IMS Connect, and answers the query at once with the bytes in `reply`. */
export async function startReplay() {
  const server = createServer(async (socket) => {
    const incoming = incomingOf(socket.setNoDelay().on('error', () => undefined));
    for (;;) {
      const request = await readRequest(incoming, '037').catch(() => undefined);
      if (!request) return socket.destroy();
      socket.write(request.command === QUERY ? replay.reply : memberList);
    }
  });
  await once(server.listen(0, LOOPBACK).unref(), 'listening');
  const replay = { port: String(server.address().port), reply: Buffer.alloc(0) };
  return replay;
}

import { once } from 'node:events';
import { createServer as createTcpServer, type AddressInfo, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import type { CodePage } from '@shared/text/ebcdic';
import { Incoming } from '../../connect/incoming';
import { encodeStatus, reasons, returnCodes } from '../../connect/status';
import type { Simulator } from '../simulator';
import { answer, rejected } from './answer';
import type { Identity } from './certificate';
import { frameReply, frameStatus, type Framing } from './framing';
import { readRequest, StatusReply } from './read-request';

export const LOOPBACK = '127.0.0.1';

export interface ListenerOptions {
  readonly port?: number;
  readonly framing?: Framing;
  readonly codePage?: CodePage;
  /** With `clientCa`, a client must show a certificate that it signed. */
  readonly tls?: Identity & { readonly clientCa?: string };
}

interface Listener {
  readonly port: number;
  close(): Promise<void>;
}

/** Serves the simulated IMSplexes as IMS Connect would. Loopback only, since the demo passwords are public. */
export async function listen(simulator: Simulator, options: ListenerOptions = {}): Promise<Listener> {
  const { port = 0, framing = 'segments', codePage = '037', tls } = options;
  const clients = new Map<string, Socket>();
  const sockets = new Set<Socket>();

  async function serve(socket: Socket): Promise<void> {
    const hungUp = new AbortController();
    socket.setNoDelay().on('error', () => undefined);
    socket.on('close', () => {
      hungUp.abort();
      for (const [id, holder] of clients) if (holder === socket) clients.delete(id);
    });
    const incoming = incomingOf(socket);
    for (let open = true; open;) {
      let parts;
      try {
        const request = await readRequest(incoming, codePage);
        if ((clients.get(request.clientId) ?? socket) !== socket) throw rejected(reasons.duplicateClient);
        if (request.clientId !== '') clients.set(request.clientId, socket);
        parts = frameReply(await answer(simulator, request, codePage, hungUp.signal), framing);
        // Nothing but the end of the connection shows where a bare reply that was cut short ends.
        open = request.persistent && framing !== 'bare';
      } catch (error) {
        if (!(error instanceof StatusReply)) throw error;
        parts = frameStatus(encodeStatus(error.status), framing);
        open = error.status.returnCode === returnCodes.timer;
      }
      for (const part of parts) if (!socket.write(part)) await once(socket, 'drain', { signal: hungUp.signal });
    }
    socket.destroySoon();
  }

  const accept = (socket: Socket) => void serve(socket).catch(() => socket.destroy());
  const server = tls
    ? createTlsServer({ cert: tls.cert, key: tls.key, ca: tls.clientCa, requestCert: Boolean(tls.clientCa) }, accept)
    : createTcpServer(accept);
  server.on('connection', (socket: Socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export function incomingOf(socket: Socket): Incoming {
  const chunks: AsyncIterator<Buffer> = socket[Symbol.asyncIterator]();
  return new Incoming(async () => {
    const next = await chunks.next();
    if (next.done) throw new Error('The client hung up.');
    return next.value;
  });
}

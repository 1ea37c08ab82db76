import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { effectOf } from '@shared/commands/effect';
import { hostSchema } from '@shared/connections/host';
import { decodeEbcdic } from '@shared/text/ebcdic';
import { frameReply, frameStatus } from '../../simulator/listener/framing';
import { listen } from '../../simulator/listener/listener';
import { simulated } from '../../simulator/testing/simulated';
import { ConnectClient } from '../client';
import { encodeStatus } from '../status';
import { ebcdic } from '../wire';

export const operator = { userId: 'OPER1', password: 'OPER1' };
export const QUERY = 'QRY TRAN NAME(SKS*)';
export const CHANGE = 'UPD TRAN NAME(SKS1) SET(CLASS(7))';

export const hostAt = (port, changes = {}) =>
  hostSchema.parse({ name: 'PLEX1', host: '127.0.0.1', port, environment: 'test', tls: { kind: 'none' }, ...changes });

export const requestOf = (command, changes = {}) => ({
  ...{ command, members: [], waitSeconds: 30, effect: effectOf(command) },
  ...changes,
});

export const xmlOf = (text) =>
  `<?xml version="1.0"?><imsout><ctl><rc>00000000</rc></ctl><cmd><input>${text}</input></cmd></imsout>`;

export const framed = (xml, framing = 'segments', payloadBytes = undefined) =>
  Buffer.concat(frameReply([ebcdic(xml)], framing, payloadBytes));

export const status = (returnCode, reason, racfCode = 0, framing = 'segments') =>
  Buffer.concat(frameStatus(encodeStatus({ returnCode, reason, racfCode }), framing));

export const echo = ({ socket, input }) => socket.write(framed(xmlOf(input)));

/** A loopback server that gives each whole request to `respond`, and records what it saw. */
export async function scriptedHost(respond = echo) {
  const host = { respond, requests: [], sockets: [], port: 0 };
  const server = createServer({ noDelay: true }, (socket) => {
    host.sockets.push(socket.on('error', () => undefined));
    let bytes = Buffer.alloc(0);
    socket.on('data', (chunk) => {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length < 4 || bytes.length < bytes.readUInt32BE()) return;
      const text = (start, end) => decodeEbcdic(bytes.subarray(start, end), '037').trim();
      const request = { socket, bytes, clientId: text(24, 32), password: text(76, 84), input: text(176, -4) };
      bytes = Buffer.alloc(0);
      host.requests.push(request);
      host.respond(request);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host.port = server.address().port;
  const close = () => {
    for (const socket of host.sockets) socket.destroy();
    return new Promise((resolve) => server.close(resolve));
  };
  onTestFinished(close);
  return Object.assign(host, { close });
}

export async function simulatedHost(options = {}) {
  const simulation = simulated();
  const listener = await listen(simulation.simulator, options);
  onTestFinished(() => listener.close());
  return { ...simulation, port: listener.port };
}

/** What arrived, and the error that ended it, if any. */
export async function drain(chunks) {
  const received = [];
  let error;
  try {
    for await (const chunk of chunks) received.push(chunk);
  } catch (thrown) {
    error = thrown;
  }
  return { xml: Buffer.concat(received).toString(), error };
}

export function clientOf(host, options = {}) {
  const client = new ConnectClient(typeof host === 'number' ? hostAt(host) : host, options);
  onTestFinished(() => client.close());
  const send = (command, { signal = new AbortController().signal, credentials = operator, ...changes } = {}) =>
    drain(client.send(requestOf(command, changes), credentials, signal));
  return { client, send };
}

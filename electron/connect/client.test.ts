import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { POOL_SIZE } from './client';
import { CHANGE, clientOf, echo, framed, QUERY, scriptedHost, status, xmlOf } from './testing/hosts';
import { Trace } from './trace';
import { ebcdic } from './wire';

const replyTo = (command) => ({ xml: xmlOf(`CMD(${command})`) });
const impatient = { times: { graceMs: -800 } };
const silence = () => undefined;

test('queries share a persistent socket', async () => {
  const host = await scriptedHost();
  const { send } = clientOf(host.port);
  for (const command of ['QRY TRAN', 'QRY PGM', 'QRY DB']) expect(await send(command)).toEqual(replyTo(command));
  expect(host.sockets).toHaveLength(1);
});

test('50 commands at once each get their own reply, over a few sockets with ids of their own', async () => {
  const busy = new Set();
  let overlaps = 0;
  const host = await scriptedHost((request) => {
    if (busy.has(request.socket)) overlaps++;
    busy.add(request.socket);
    setTimeout(() => busy.delete(request.socket) && echo(request), 5 + ((host.requests.length * 7) % 30));
  });
  const { send } = clientOf(host.port, { times: { verdictMs: 0 } });
  const commands = Array.from({ length: 50 }, (_, index) => `QRY TRAN NAME(T${index})`);
  expect(await Promise.all(commands.map((command) => send(command)))).toEqual(commands.map(replyTo));
  expect(overlaps).toBe(0);
  expect(host.sockets.length).toBeLessThanOrEqual(POOL_SIZE);
  expect(new Set(host.requests.map(({ clientId }) => clientId)).size).toBe(host.sockets.length);
});

test('a slow command does not hold up the next', async () => {
  const host = await scriptedHost((request) => request.input.includes('PGM') && echo(request));
  const { send } = clientOf(host.port, { times: { verdictMs: 20 } });
  void send(QUERY);
  expect(await send('QRY PGM')).toEqual(replyTo('QRY PGM'));
});

test('a refused connection ran nothing', async () => {
  const host = await scriptedHost();
  await host.close();
  expect((await clientOf(host.port).send(CHANGE)).error).toMatchObject({ layer: 'tcp', delivery: 'not-run' });
});

test.each(['end', 'resetAndDestroy'])('a change whose reply is lost (%s) is not sent again', async (hangUp) => {
  const host = await scriptedHost();
  const { send } = clientOf(host.port);
  await send(QUERY);
  host.respond = ({ socket }) => socket[hangUp]();
  expect(await send(CHANGE)).toMatchObject({ xml: '', error: { delivery: 'may-have-run' } });
  expect(host.requests).toHaveLength(2);
});

test.each([QUERY, CHANGE])('%s survives an idle socket that was dropped, aloud or in silence', async (command) => {
  const host = await scriptedHost();
  const { send } = clientOf(host.port);
  await send(QUERY);
  await once(host.sockets[0].end(), 'close');
  expect(await send(command)).toEqual(replyTo(command));

  const forgotten = [...host.sockets];
  host.respond = (request) => (forgotten.includes(request.socket) ? request.socket.resetAndDestroy() : echo(request));
  expect(await send(command)).toEqual(replyTo(command));
  expect(host.requests.filter(({ input }) => input.includes('UPD'))).toHaveLength(command === CHANGE ? 2 : 0);
});

test('an idle socket is closed after a while', async () => {
  const host = await scriptedHost();
  await clientOf(host.port, { times: { idleMs: 10 } }).send(QUERY);
  await vi.waitFor(() => expect(host.sockets[0].closed).toBe(true));
});

test.each([
  ['before the reply', silence, /no reply within/],
  ['inside the reply', ({ socket }) => socket.write(framed(xmlOf('late')).subarray(0, 50)), /stalled after 50 bytes/],
  ['until the timer ends', ({ socket }) => socket.write(status(40, 1)), /within the wait/],
])('after a stall %s, a late reply reaches nobody', async (_, stall, message) => {
  const host = await scriptedHost(stall);
  const { send } = clientOf(host.port, impatient);
  const { error } = await send(QUERY, { waitSeconds: 1 });
  expect(error).toMatchObject({ delivery: 'may-have-run', message: expect.stringMatching(message) });
  host.respond = (request) => {
    host.sockets[0].write(framed(xmlOf('late')));
    echo(request);
  };
  expect(await send('QRY PGM')).toEqual(replyTo('QRY PGM'));
});

test('a stray reply on an idle socket reaches nobody', async () => {
  const host = await scriptedHost();
  const { send } = clientOf(host.port);
  await send(QUERY);
  host.sockets[0].write(framed(xmlOf('stray')));
  await once(host.sockets[0], 'close');
  expect(await send('QRY PGM')).toEqual(replyTo('QRY PGM'));
});

test('an abandoned command may have run if it was sent, and did not if it was waiting', async () => {
  const host = await scriptedHost(silence);
  const { send } = clientOf(host.port, { times: { verdictMs: 60_000 } });
  const tab = new AbortController();
  const sent = send(CHANGE, { signal: tab.signal });
  await vi.waitFor(() => expect(host.requests).toHaveLength(1));
  const waiting = Array.from({ length: 9 }, () => send(CHANGE, { signal: tab.signal }));
  tab.abort();
  expect((await sent).error.delivery).toBe('may-have-run');
  for (const { error } of await Promise.all(waiting)) expect(error.delivery).toBe('not-run');
  host.respond = echo;
  expect(await send('QRY PGM')).toEqual(replyTo('QRY PGM'));
  expect(host.requests).toHaveLength(2);
});

test('closing the client ends the wait for a reply', async () => {
  const host = await scriptedHost(() => client.close());
  const { client, send } = clientOf(host.port);
  expect((await send(CHANGE)).error.delivery).toBe('may-have-run');
});

test('a trace shows both directions and never the password, even when it is echoed', async () => {
  const host = await scriptedHost();
  const trace = new Trace();
  const { send } = clientOf(host.port, { trace });
  const credentials = { userId: 'OPER1', password: 'Zq7secrt' };
  await send(QUERY, { credentials });
  expect(trace.count).toBe(0);
  trace.start();
  await send(QUERY, { credentials });
  host.respond = ({ socket, bytes }) => socket.end(bytes);
  await send(QUERY, { credentials });
  const hex = [...trace.text().matchAll(/^\w{8} {2}(.{35})/gm)].map(([, words]) => words.replaceAll(' ', '')).join('');
  const hexOf = (text) => ebcdic(text).toString('hex').toUpperCase();
  expect(hex).toContain(hexOf(`CMD(${QUERY})`));
  expect(hex).toContain(hexOf('</imsout>'));
  expect(hex).not.toContain(hexOf(credentials.password));
  expect(trace.text()).not.toMatch(/Zq7s|ecrt/);
  expect(trace.text()).toContain('failed: ');
});

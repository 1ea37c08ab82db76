import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  drain,
  echo,
  hostAt,
  operator,
  QUERY,
  requestOf,
  scriptedHost,
  simulatedHost,
  status,
} from '../connect/testing/hosts';
import { simulated } from '../simulator/testing/simulated';
import { Connections } from './connections';

function opened(home = undefined) {
  const simulation = simulated({ home });
  const onChange = vi.fn();
  const connections = new Connections(simulation.storage, simulation.simulator, onChange);
  onTestFinished(() => connections.close());
  return {
    ...{ connections, onChange, home: simulation.home },
    send: (id, command = QUERY) => drain(connections.send(id, requestOf(command), new AbortController().signal)),
    sessionOf: async (id) => (await connections.find(id)).session,
    async signedInTo(port, changes = {}, credentials = operator) {
      const id = await connections.hosts.add(hostAt(port, changes));
      await connections.signIn(id, credentials);
      return id;
    },
  };
}

const notSent = { layer: 'sign-in', delivery: 'not-run' };

test('PLEX1 signs in by itself, and PLEX2 waits for the right password', async () => {
  const { connections, send, sessionOf } = opened();
  expect((await send('PLEX1')).xml).toContain('SKS1');
  expect((await send('PLEX2')).error).toMatchObject(notSent);
  await expect(connections.signIn('PLEX2', { userId: 'OPER1', password: 'no' })).rejects.toThrow(/wrong/);
  await connections.signIn('PLEX2', { userId: 'view1', password: 'VIEW1' });
  expect(await sessionOf('PLEX2')).toEqual({ state: 'signed-in', userId: 'VIEW1' });
  await connections.signOut('PLEX2');
  expect((await send('PLEX2')).error).toMatchObject(notSent);
});

test('IMSplexes of one name coexist, and a name alone never picks one', async () => {
  const { connections } = opened();
  const east = await connections.hosts.add(hostAt(9999, { name: 'PRDA', host: 'east.invalid' }));
  await connections.hosts.add(hostAt(9999, { name: 'PRDA', host: 'west.invalid' }));
  await connections.hosts.add(hostAt(9999, { host: 'west.invalid' }));
  await expect(connections.find('prda')).rejects.toThrow('Choose one: PRDA@east.invalid:9999, PRDA@west.invalid:9999.');
  await expect(connections.named('PLEX1')).rejects.toThrow('PLEX1@simulator, PLEX1@west.invalid:9999');
  expect((await connections.named('prda@EAST.invalid')).id).toBe(east);
  await expect(connections.hosts.add(hostAt(9999, { host: 'WEST.invalid' }))).rejects.toThrow(/saved already/);
});

test('a password revoked under 50 commands on two IMSplexes is tried once', async () => {
  const host = await scriptedHost();
  const { send, signedInTo, sessionOf } = opened();
  const ids = [await signedInTo(host.port, { name: 'PRDA' }), await signedInTo(host.port, { name: 'PRDB' })];
  host.requests.length = 0;
  host.respond = ({ socket }) => setTimeout(() => socket.end(status(8, 40, 0x1c)), 100);
  const endings = await Promise.all(Array.from({ length: 50 }, (_, index) => send(ids[index % 2])));
  for (const { error } of [...endings, await send(ids[0])]) {
    expect(error).toMatchObject({ ...notSent, message: expect.stringContaining('revoked') });
  }
  expect(host.requests).toHaveLength(1);
  for (const id of ids)
    expect(await sessionOf(id)).toEqual({ state: 'signed-out', reason: expect.stringContaining('revoked') });
});

test('a sign-in is tried once, however often it is asked for, and no command borrows it', async () => {
  const host = await scriptedHost(() => undefined);
  const { connections, send } = opened();
  const id = await connections.hosts.add(hostAt(host.port));
  const first = connections.signIn(id, operator).catch((error) => error);
  await expect(connections.signIn(id, operator)).rejects.toThrow(/already under way/);
  expect((await send(id)).error).toMatchObject(notSent);
  await vi.waitFor(() => expect(host.requests).toHaveLength(1));
  host.requests[0].socket.end(status(8, 40, 8));
  expect(await first).toMatchObject(notSent);
  expect(host.requests).toHaveLength(1);
});

test('a connection test that finds the password in use refused signs out too', async () => {
  const host = await scriptedHost();
  const { connections, signedInTo, sessionOf } = opened();
  const id = await signedInTo(host.port);
  host.respond = ({ socket }) => socket.end(status(8, 40, 8));
  await connections.test(hostAt(host.port), { ...operator, password: 'typo' }, new AbortController().signal);
  expect((await sessionOf(id)).state).toBe('signed-in');
  await connections.test(hostAt(host.port), operator, new AbortController().signal);
  expect((await sessionOf(id)).state).toBe('signed-out');
});

test('when another process changes the address, the password does not follow', async () => {
  const [before, after] = [await scriptedHost(), await scriptedHost()];
  const { send, signedInTo, home, onChange, connections } = opened();
  const id = await signedInTo(before.port);
  const other = opened(home).connections;
  await other.hosts.edit(id, { comment: 'East', readOnly: true });
  expect(await connections.find(id)).toMatchObject({ readOnly: true, session: { state: 'signed-in' } });
  onChange.mockClear();
  await other.hosts.edit(id, { port: after.port });
  expect((await send(id)).error).toMatchObject(notSent);
  expect(onChange).toHaveBeenCalled();
  expect(after.sockets).toEqual([]);
  await vi.waitFor(() => expect(before.sockets[0].closed).toBe(true));
});

test('a command already sent gets its reply after its IMSplex is removed', async () => {
  const host = await scriptedHost();
  const { connections, send, signedInTo } = opened();
  const id = await signedInTo(host.port);
  host.respond = (request) => connections.hosts.remove(id).then(() => echo(request));
  expect((await send(id)).error).toBeUndefined();
  expect((await send(id)).error).toMatchObject({ delivery: 'not-run', message: 'This IMSplex has been removed.' });
});

test('a host is labelled simulated by its replies, and not by an echoed command', async () => {
  const { connections, signedInTo, send } = opened();
  expect((await connections.find(await signedInTo((await simulatedHost()).port))).simulated).toBe(true);
  const real = await signedInTo((await scriptedHost()).port);
  await send(real, '/BRO <rqsttkn1>PLEXDESK.SIMULAT</rqsttkn1>');
  expect((await connections.find(real)).simulated).toBe(false);
});

test('no password is stored, so the next launch is signed out', async () => {
  const { signedInTo, home } = opened();
  const id = await signedInTo((await scriptedHost()).port, {}, { userId: 'OPER1', password: 'Zq7secrt' });
  expect(readdirSync(home)).toEqual(['connections.json']);
  expect(readFileSync(join(home, 'connections.json'), 'utf8')).not.toContain('Zq7secrt');
  expect(await opened(home).sessionOf(id)).toEqual({ state: 'signed-out' });
});

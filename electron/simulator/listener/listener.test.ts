import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { outcomeOf } from '@shared/om/outcome';
import { readReply } from '@shared/om/reader';
import { encodeRequest } from '../../connect/request';
import { CHANGE, clientOf, hostAt, operator, QUERY, simulatedHost, status } from '../../connect/testing/hosts';
import { ebcdic } from '../../connect/wire';
import { storedIdentity } from './certificate';
import { framings } from './framing';

test.each(framings)('a reply of many segments framed as %s equals the built-in one', async (framing) => {
  const host = await simulatedHost({ framing });
  const command = 'QRY TRAN NAME(*) SHOW(ALL)';
  const { xml, error } = await clientOf(host.port).send(command);
  expect(error).toBeUndefined();
  expect(xml.length).toBeGreaterThan(100_000);
  expect(readReply(xml).table.rowCount).toBe((await host.send(command)).table.rowCount);
});

test('a routed change reaches its member only, and VIEW1 may not make it', async () => {
  const host = await simulatedHost();
  const { send } = clientOf(host.port);
  const refused = await send(CHANGE, { credentials: { userId: 'VIEW1', password: 'VIEW1' } });
  expect(readReply(refused.xml).refusal).toBeDefined();
  expect(outcomeOf(readReply((await send(CHANGE, { members: ['IMS3'] })).xml))).toBe('ok');
  const { rows } = await host.send('QRY TRAN NAME(SKS1) SHOW(CLASS)');
  expect(Object.fromEntries(rows.map((row) => [row.MBR, row.LCLS]))).toEqual({ IMS2: '1', IMS3: '7', SYS3: '1' });
});

test.each([
  ['OPER1', 'oper1', /password is wrong/],
  ['NOBODY', 'X', /does not know/],
  ['EXPIRED1', 'EXPIRED1', /expired/],
  ['REVOKED1', 'REVOKED1', /revoked/],
])('%s with password %s is refused', async (userId, password, message) => {
  const { port } = await simulatedHost();
  const { error } = await clientOf(hostAt(port, { name: 'PLEX2' })).send(QUERY, { credentials: { userId, password } });
  expect(error.message).toMatch(message);
});

async function firstAnswer(port, bytes) {
  const socket = connect(port, '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  socket.write(bytes);
  let answer = Buffer.alloc(0);
  while (answer.length < 4 || answer.length < answer.readUInt32BE()) {
    answer = Buffer.concat([answer, socket.read() ?? (await once(socket, 'readable'), Buffer.of())]);
  }
  return answer;
}

test('bad requests get a status message and leave the listener working', async () => {
  const { port } = await simulatedHost();
  const header = { ...operator, plexName: 'PLEX1', group: '', clientId: 'SAME', waitSeconds: 30, codePage: '037' };
  const request = (input) => encodeRequest(header, ebcdic(input));
  expect(await firstAnswer(port, Buffer.from('GET / HTTP/1.1\r\n\r\n'))).toEqual(status(4, 7));
  expect(await firstAnswer(port, request(QUERY))).toEqual(status(4, 9));
  expect(await firstAnswer(port, request('CMD(X)').fill(0xff, 4, 6))).toEqual(status(4, 6));
  expect((await firstAnswer(port, request(`CMD(${QUERY}) ROUTE(*) TIMEOUT(5)`))).includes(ebcdic('SKS9'))).toBe(true);
  expect(await firstAnswer(port, request(`CMD(${QUERY})`))).toEqual(status(8, 56));
});

test('its own certificate stays the same between launches', async () => {
  const { storage } = await simulatedHost();
  expect(await storedIdentity(storage)).toEqual(await storedIdentity(storage));
});

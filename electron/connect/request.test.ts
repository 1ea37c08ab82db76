import { expect, test } from 'vitest';
import { decodeEbcdic } from '@shared/text/ebcdic';
import { encodeInput, encodeRequest } from './request';
import { clientOf, QUERY, scriptedHost } from './testing/hosts';
import { timerByte, timerSeconds } from './timer';

const vector = `
  000000E3 00A80500 5CC8E6E2 C3E2F15C 00000000 00631000 C3D3C9C5 D5E3F0F1
  00208040 40404040 40404040 D7D3C5E7 F1404040 40404040 40404040 E4E2D9E3
  F0F0F140 E2E8E2F1 40404040 5C5C5C5C 5C5C5C5C D9C1C3C6 C1D7D5D4 40404040
  40404040 40404040 40404040 40404040 40404040 40404040 40404040 00000000
  00000000 00000000 00000000 00000000 00000000 00000000 00000000 00000000
  00000000 00000000 00000000 00330000 C3D4C44D D8D9E840 C9D4E2C3 D6D540E3
  E8D7C54D D7D6D9E3 5D40D5C1 D4C54D5C 5D40E2C8 D6E64DE2 E3C1E3E4 E25D5D00 040000`;

test("the request equals IBM's example", () => {
  const input = encodeInput({ command: 'QRY IMSCON TYPE(PORT) NAME(*) SHOW(STATUS)', members: [] }, '037');
  const header = {
    ...{ plexName: 'PLEX1', userId: 'USRT001', group: 'SYS1', password: '********', clientId: 'CLIENT01' },
    ...{ waitSeconds: 60, codePage: '037', application: 'RACFAPNM', onDuplicateClient: 'cancel' },
  };
  expect(encodeRequest(header, input).toString('hex').toUpperCase()).toBe(vector.replace(/\s/g, ''));
});

test('the client sends CMD and ROUTE only, keeps the case of the password and throws nobody out', async () => {
  const host = await scriptedHost();
  await clientOf(host.port).send('qry tran', { members: ['A', 'B'], credentials: { userId: 'u', password: 'MiXed' } });
  expect(host.requests).toMatchObject([{ input: 'CMD(qry tran) ROUTE(A,B)', password: 'MiXed' }]);
  expect(host.requests[0].bytes[34]).toBe(0);
});

test('the code page decides the bytes', () => {
  const encode = (page) => encodeInput({ command: '/BRO [x]', members: [] }, page);
  expect(decodeEbcdic(encode('1047'), '1047')).toBe('CMD(/BRO [x])');
  expect(encode('1047')).not.toEqual(encode('037'));
});

test.each([
  ['QRY TRAN) ROUTE(IMS2', {}, /position 9 has no partner/],
  ['QRY TRAN NAME(A', {}, /position 14 has no partner/],
  ["/BRO ') ROUTE(IMS2'", {}, /no partner/],
  ["/BRO '(' ) ROUTE(IMS2 ')'", {}, /no partner/],
  ['QRY TRAN\0', {}, /control character at position 9/],
  ['QRY TRAN NAME(€)', {}, /cannot hold the character € .* position 15/],
  ['Q'.repeat(40_000), {}, /limit is 32763/],
  [QUERY, { members: ['A) X(B'] }, /not a member name/],
  [QUERY, { credentials: { userId: 'OPER1', password: 'ninechars' } }, /too long/],
  [QUERY, { credentials: { userId: 'OPER1', password: 'pa€' } }, /^The password holds a character that EBCDIC/],
  [QUERY, { credentials: { userId: 'OPERATOR1', password: 'x' } }, /user id is 1 to 8/],
])('refusal %# comes before any connection', async (command, options, message) => {
  const host = await scriptedHost();
  const { error } = await clientOf(host.port).send(command, options);
  expect(error).toMatchObject({ layer: 'request', delivery: 'not-run', message: expect.stringMatching(message) });
  expect(host.sockets).toEqual([]);
});

test('the timer is never shorter than the wait', () => {
  expect([1, 30, 60, 61, 120, 300, 3600, 3601].map(timerByte)).toEqual([
    0x28, 0x45, 0x63, 0x64, 0x64, 0x68, 0x9e, 0xff,
  ]);
  for (let wait = 1; wait <= 3600; wait++) expect(timerSeconds(timerByte(wait))).toBeGreaterThanOrEqual(wait);
  expect([0, 0x01, 0x19, 0x1a, 0x27, 0xff].map(timerSeconds)).toEqual([undefined, 0.01, 0.25, 0.3, 0.95, undefined]);
});

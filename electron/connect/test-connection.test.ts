import { writeFileSync } from 'node:fs';
import { createPrivateKey, X509Certificate } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCertificateFile } from '@shared/connections/certificates';
import { loopbackIdentity } from '../simulator/listener/certificate';
import { temporaryHome } from '../testing/temporary-home';
import { testConnection } from './test-connection';
import { CHANGE, clientOf, hostAt, operator, scriptedHost, simulatedHost } from './testing/hosts';
import { ebcdic } from './wire';

const identity = await loopbackIdentity();
const trusting = (more = {}) => ({ tls: { kind: 'verified', ca: identity.cert, ...more } });
const toLoopback = (_, { all }, done) =>
  setImmediate(() => (all ? done(null, [{ address: '127.0.0.1', family: 4 }]) : done(null, '127.0.0.1', 4)));

async function tested(host, credentials = operator, options = {}) {
  const checks = await testConnection(host, credentials ?? undefined, new AbortController().signal, options);
  const failed = checks.find(({ state }) => state === 'failed');
  return { states: checks.map(({ state }) => state).join(' '), failure: failed && `${failed.layer}: ${failed.detail}` };
}

test('every layer passes over TLS with a private CA', async () => {
  const { port } = await simulatedHost({ tls: identity });
  expect(await tested(hostAt(port, trusting()))).toEqual({ states: 'passed passed passed passed passed passed' });
});

test('a plain connection gets a warning, and without a password nothing is sent', async () => {
  const host = await scriptedHost();
  expect(await tested(hostAt(host.port), null)).toEqual({ states: 'passed passed warning untested untested untested' });
  expect(host.requests).toEqual([]);
});

test('a name that cannot be looked up', async () => {
  const lookup = (_, __, done) => setImmediate(done, Object.assign(new Error('no'), { code: 'ENOTFOUND' }));
  const { failure } = await tested(hostAt(1, { host: 'mvs.invalid' }), operator, { lookup });
  expect(failure).toMatch(/^name: The name mvs.invalid could not be looked up/);
});

test('a closed port, reached by name', async () => {
  const host = await scriptedHost();
  await host.close();
  const { failure } = await tested(hostAt(host.port, { host: 'mvs.invalid' }), operator, { lookup: toLoopback });
  expect(failure).toMatch(/^tcp: .* refused/);
});

test('a certificate that is untrusted, or for another name', async () => {
  const { port } = await simulatedHost({ tls: identity });
  const untrusting = hostAt(port, trusting({ ca: '' }));
  expect((await tested(untrusting)).failure).toMatch(/^tls: .* not trusted/);
  expect((await clientOf(untrusting).send(CHANGE)).error).toMatchObject({ layer: 'tls', delivery: 'not-run' });
  const misnamed = hostAt(port, { ...trusting(), host: 'mvs.invalid' });
  expect((await tested(misnamed, operator, { lookup: toLoopback })).failure).toMatch(/^tls: .* another name/);
});

test('TLS on one side only, or a handshake that stalls', async () => {
  expect((await tested(hostAt((await simulatedHost()).port, trusting()))).failure).toMatch(/^tls: .* may not use TLS/);
  expect((await tested(hostAt((await simulatedHost({ tls: identity })).port))).failure).toMatch(/expects TLS/);
  const stalled = await tested(hostAt((await scriptedHost()).port, trusting()), operator, {
    times: { connectMs: 300 },
  });
  expect(stalled.failure).toMatch(/^tls: .* did not complete/);
});

test('a client certificate, with a key under a passphrase', async () => {
  const client = await loopbackIdentity();
  const { port } = await simulatedHost({ tls: { ...identity, clientCa: client.cert } });
  const folder = temporaryHome();
  const files = { certificateFile: join(folder, 'me.pem'), keyFile: join(folder, 'me.key') };
  const host = hostAt(port, trusting(files));
  expect((await tested(host)).failure).toMatch(/^tls: The client certificate .* cannot be used: ENOENT/);
  writeFileSync(files.certificateFile, client.cert);
  const locked = { type: 'pkcs8', format: 'pem', cipher: 'aes-256-cbc', passphrase: 'open' };
  writeFileSync(files.keyFile, createPrivateKey(client.key).export(locked));
  expect((await tested(host)).failure).toMatch(/passphrase is missing or wrong/);
  expect((await tested(host, operator, { keyPassphrase: 'open' })).failure).toBeUndefined();
  expect((await tested(hostAt(port, trusting()))).failure).toMatch(/^tls: The host wants a client certificate/);
});

test('something else on the port, a wrong password, an unknown IMSplex', async () => {
  const web = await scriptedHost(({ socket }) => socket.end('HTTP/1.1 400 Bad Request\r\n\r\n'));
  expect((await tested(hostAt(web.port))).failure).toMatch(/^ims-connect: .*HTTP/);
  const { port } = await simulatedHost();
  expect((await tested(hostAt(port), { ...operator, password: 'no' })).failure).toMatch(/^sign-in: .* wrong/);
  expect((await tested(hostAt(port, { name: 'NONE' }))).states).toBe('passed passed warning passed untested failed');
});

test('a CA certificate may come as DER, or in EBCDIC records of 80 columns', async () => {
  const { port } = await simulatedHost({ tls: identity });
  const records = identity.cert.split(/\r?\n/).map((line) => line.padEnd(80));
  for (const file of [new X509Certificate(identity.cert).raw, ebcdic(records.join(''))]) {
    expect((await tested(hostAt(port, trusting({ ca: readCertificateFile(file) })))).failure).toBeUndefined();
  }
  expect(() => readCertificateFile(Buffer.from('hello'))).toThrow(/no certificate/);
});

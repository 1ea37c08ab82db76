import { expect, test } from 'vitest';
import { hostSchema } from './host';
import { readHostFile, writeHostFile } from './host-file';

const ca = '-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----';
const settings = { name: 'PRDA', host: 'mvs.invalid', port: 9999, environment: 'production' };
const host = hostSchema.parse({ ...settings, comment: 'Zürich', readOnly: true, tls: { kind: 'verified', ca } });
const read = (text, encoding = 'utf8') => readHostFile(Buffer.from(text, encoding));
const fileOf = (entry, version = 1) => JSON.stringify({ kind: 'plexdesk-connections', version, imsplexes: [entry] });

test('an export holds nothing personal and no key, and reads back however it was saved', () => {
  const tls = { ...host.tls, ca: `${ca}\n-----BEGIN PRIVATE KEY-----\nKEY`, certificateFile: 'me.p12' };
  const text = writeHostFile([{ ...host, tls, id: 'x', lastUserId: 'ALICE' }]);
  expect(text).not.toMatch(/KEY|me\.p12|ALICE/);
  expect(read(text)).toEqual([host]);
  expect(read(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')).toEqual([host]);
  expect(read(text, 'latin1')).toEqual([host]);
});

test('TLS is on unless the file turns it off', () => {
  expect(read(fileOf(settings))[0].tls.kind).toBe('verified');
});

test.each([
  ['{', /not valid JSON/],
  ['[]', /not a file of exported IMSplexes/],
  [fileOf(settings, 2), /newer Plexdesk/],
  [fileOf({ ...settings, port: 0 }), /IMSplex 1: port: A port is/],
  [fileOf({ ...settings, host: 'mvs:9999' }), /without a port/],
  [fileOf({ ...settings, readonly: true }), /readonly/],
])('bad file %# is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

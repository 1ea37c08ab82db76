import { afterEach, expect, test, vi } from 'vitest';
import { readReply } from '@shared/om/reader';
import { resultWith } from '@shared/results/testing/tables';
import { temporaryStorage } from '../testing/temporary-home';
import { createPrinter } from './print-result';

afterEach(() => vi.restoreAllMocks());

async function printed(flags, result, xml) {
  const seen = { out: '', notes: '' };
  vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => {
    seen.out += text;
    done();
    return true;
  });
  vi.spyOn(console, 'error').mockImplementation((text) => (seen.notes += `${text}\n`));
  const print = await createPrinter(flags, temporaryStorage());
  await print(result, xml);
  return seen;
}

const drifted = resultWith('NAME MBR CC SIZE', ['A|M1|0|1', 'A|M2|0|1', 'A|M3|0|7']);

test('rows go to standard output, and all else to standard error', async () => {
  expect(await printed({ format: 'table', differences: true }, drifted)).toEqual({
    out: 'NAME  MBR  CC  SIZE\n----  ---  --  ----\nA     M1    0     1\nA     M2    0     1\nA     M3    0     7*\n',
    notes: 'ok · test.xml · 3 of 3 rows · 1 resource differs · 1 cell · counters and time stamps ignored\n',
  });
});

test('JSON lists differences only on request', async () => {
  const json = async (flags) => JSON.parse((await printed({ format: 'json', ...flags }, drifted)).out);
  expect(await json({})).not.toHaveProperty('differences');
  expect(await json({ differences: true })).toMatchObject({
    differences: [{ key: ['A'], member: 'M3', column: 'SIZE' }],
    missing: [],
  });
});

test('a view that filters on a missing column says so', async () => {
  expect((await printed({ format: 'csv', view: 'stopped' }, drifted)).notes).toContain('filters on status');
});

test('wrong flags are refused before anything is sent', async () => {
  await expect(printed({ format: 'table', view: 'Nope' })).rejects.toMatchObject({
    exitCode: 2,
    message: expect.stringMatching(/Stopped, Queued/),
  });
  await expect(printed({ format: 'xml', differences: true })).rejects.toMatchObject({ exitCode: 2 });
});

test.each(['table', 'json', 'csv', 'xml'])('no control character from a host is printed as %s', async (format) => {
  const evil = 'a\u001b]0;x\u0007\u009b2J\rb';
  const result = resultWith('NAME MBR CC', [[evil, 'M1', '10']], {
    errors: [{ member: 'M1', rc: '0000000C', rsn: '00003000', text: evil }],
    messages: [{ member: 'M1', lines: [evil] }],
  });
  const { out, notes } = await printed({ format }, result, [new TextEncoder().encode(`<imsout>${evil}</imsout>`)]);
  for (const text of [out, notes]) {
    expect(text).toContain(']0;x');
    expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  }
});

test('a refusal names the profile that is needed', async () => {
  const refusal = { exitRc: '', exitData: '', safRc: '8', racfRc: '8', racfRsn: '0' };
  const result = resultWith('NAME', [], { input: 'UPD TRAN NAME(A) STOP(Q)', rc: '02000010', refusal });
  const origin = { kind: 'command', plex: { name: 'PLEX2' }, route: { kind: 'all' }, members: [] };
  expect((await printed({ format: 'json' }, { ...result, origin })).notes).toContain(
    'UPDATE access to IMS.CSLPLEX2.UPD.TRAN',
  );
});

test('a result that did not come as XML is written as XML', async () => {
  expect(readReply((await printed({ format: 'xml' }, drifted)).out).table.rowCount).toBe(3);
});

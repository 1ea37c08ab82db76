import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { hostAt, simulatedHost } from '../connect/testing/hosts';
import { SavedHosts } from '../console/connections/saved-hosts';
import { temporaryHome, temporaryStorage } from '../testing/temporary-home';
import { jsonLines, plexdesk, useHome } from './testing/plexdesk';

vi.setConfig({ testTimeout: 60_000 });

let home;
beforeEach(() => {
  home = useHome(temporaryHome());
});

const setClass = (name, value) => `UPD TRAN NAME(${name}) SET(CLASS(${value}))`;
const journal = async () => jsonLines(await plexdesk('journal', '--format', 'json'));
const classOf = async (name) =>
  jsonLines(await plexdesk('run', '--format', 'json', `QRY TRAN NAME(${name}) SHOW(CLASS)`))[0].rows[0].LCLS;

function deck(...lines) {
  const path = join(home, 'deck.txt');
  writeFileSync(path, lines.join('\n'));
  return path;
}

describe('a list of commands', () => {
  it.each(['upd tran name=sks* stop=q', '/sto tran all', 'DEL TRAN NAME(SKS2)', '/CHE'])(
    'is refused whole if nobody is there to confirm %s',
    async (later) => {
      const refused = await plexdesk('run', setClass('SKS1', 7), later);
      expect(refused).toMatchObject({ code: 1, notes: expect.stringContaining('no change was sent') });
      expect(await journal()).toEqual([]);
    },
  );

  it('goes on past a failure unless told to stop, and names its backout either way', async () => {
    const list = [setClass('SKS2', 7), setClass('NOSUCH', 7), setClass('SKS1', 7)];
    const stopped = await plexdesk('run', '--stop-on-error', ...list);
    expect(stopped.notes).toMatch(/plexdesk backout [\w-]+\n.*commands not sent: 1/);
    expect([stopped.code, await classOf('SKS1')]).toEqual([1, '1']);
    expect([(await plexdesk('run', ...list)).code, await classOf('SKS1')]).toEqual([1, '7']);
  });

  it.each([
    ['--route', 'IMS2', '--route=IMS3'],
    ['--plex', 'PLEX2', '--plex', 'PLEX1'],
    ['--file', 'one', '--file', 'two'],
  ])('is not sent if %s has two values', async (...flags) => {
    const refused = await plexdesk('run', ...flags, setClass('SKS1', 7));
    expect(refused).toMatchObject({ code: 2, notes: expect.stringContaining('given twice') });
  });

  it('changes another IMSplex than its job names only if --plex says so', async () => {
    const job = deck("//SPOC EXEC PGM=CSLUSPOC,PARM=('IMSPLEX=PLEX2')", '//SYSIN DD *', setClass('SKS1', 7), '/*');
    expect([(await plexdesk('run', '--yes', '--file', job)).code, await classOf('SKS1')]).toEqual([2, '1']);
    expect([(await plexdesk('run', '--plex', 'PLEX1', '--file', job)).code, await classOf('SKS1')]).toEqual([0, '7']);
  });

  it('says where the deck overrides --route', async () => {
    const { notes } = await plexdesk('run', '--route', 'IMS2', '--file', deck('QRY TRAN NAME(SKS1) /* ROUTE(*) */'));
    expect(notes).toContain('--route does not apply to the 1 command');
  });
});

describe('a dry run', () => {
  it.each([setClass('SKS1', 9999), 'UPD TRAN NAME(SKS1'])('does not pass %s', async (command) => {
    expect((await plexdesk('run', '--dry-run', command)).code).toBe(1);
  });

  it('is one table as CSV', async () => {
    const flags = ['--dry-run', '--format', 'csv', '--route', 'IMS2'];
    const { code, out } = await plexdesk('run', ...flags, setClass('SKS1', 7), setClass('SKS1', 8));
    expect([code, ...out.trim().split('\n')]).toEqual([
      0,
      'command,type,name,member,attribute,before,after,effect',
      `${setClass('SKS1', 7)},TRAN,SKS1,IMS2,CLASS,1,7,change`,
      `${setClass('SKS1', 8)},TRAN,SKS1,IMS2,CLASS,7,8,change`,
    ]);
  });
});

it('does not make a change again when "backout last" is repeated', async () => {
  await plexdesk('run', setClass('SKS1', 7));
  expect((await plexdesk('backout', 'last', '--yes')).code).toBe(0);
  const again = await plexdesk('backout', 'last', '--yes');
  expect([again.code, await classOf('SKS1')]).toEqual([1, '1']);
  const [, id] = /plexdesk backout (\S+)/.exec(again.notes);
  expect([(await plexdesk('backout', id, '--yes')).code, await classOf('SKS1')]).toEqual([0, '7']);
});

it('does not take an older change for the last, whose entry is damaged', async () => {
  await plexdesk('run', setClass('SKS1', 7), setClass('SKS2', 7));
  const [last] = await journal();
  writeFileSync(join(home, 'journal', 'entries', `${last.id}.json`), '{');
  expect(await plexdesk('backout', 'last', '--yes')).toMatchObject({
    code: 1,
    notes: expect.stringContaining('cannot be read'),
  });
  expect(await classOf('SKS1')).toBe('7');
});

describe('a host that is not saved', () => {
  const at = (host, port) => ['--host', host, '--port', String(port), '--no-tls', '--user', 'OPER1'];

  it('is labelled as simulated from its first reply on', async () => {
    const flags = at('127.0.0.1', (await simulatedHost()).port);
    expect((await plexdesk('run', ...flags, 'QRY TRAN NAME(SKS1)')).notes).toContain('PLEX1 (simulated)');
    expect((await plexdesk('run', ...flags, '--dry-run', setClass('SKS1', 7))).out).toContain('PLEX1 (simulated)');
    await plexdesk('run', ...flags, '--yes', '/CHE');
    expect(await journal()).toMatchObject([{ simulated: true }]);
    await plexdesk('baseline', 'save', 'Now', '--types', 'RTC', ...flags);
    expect(JSON.parse((await plexdesk('baseline', 'export', 'Now')).out).plex.simulated).toBe(true);
  });

  it.each([
    [{ readOnly: true }, 'read-only'],
    [{ environment: 'production' }, 'the IMSplex is production'],
  ])('keeps %j of the saved one, under another name of the same computer', async (guard, refusal) => {
    const { port } = await simulatedHost();
    await new SavedHosts(temporaryStorage(home).storage, async () => undefined).add(hostAt(port, guard));
    for (const host of ['127.0.0.1', 'localhost']) {
      const refused = await plexdesk('run', ...at(host, port), '--environment', 'test', setClass('SKS1', 7));
      expect(refused).toMatchObject({ code: 1, notes: expect.stringContaining(refusal) });
    }
  });
});

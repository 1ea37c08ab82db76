import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, it, vi } from 'vitest';
import { readDeck } from '@shared/files/deck/read-deck';
import { describeWithSamples, samplePath } from '@shared/testing/samples';
import { Baselines } from '../console/baselines';
import { simulated } from '../simulator/testing/simulated';
import { temporaryStorage } from '../testing/temporary-home';
import { plexdesk, useHome } from './testing/plexdesk';

vi.setConfig({ testTimeout: 60_000 });

let plex;
beforeEach(() => {
  plex = simulated();
  useHome(plex.home);
});

const baseline = (...words) => plexdesk('baseline', ...words);

it('checks a baseline: 0 while nothing has changed, 1 after a change, and 0 after its script has run', async () => {
  expect((await baseline('save', 'Monday', '--comment', 'Before')).code).toBe(0);
  await plex.step(600);
  expect(await baseline('check', 'monday')).toMatchObject({ code: 0, out: '' });

  await plex.send('UPD TRAN NAME(SKS1) SET(CLASS(9))', { route: ['IMS3'] });
  await plex.send('DEL TRAN NAME(SKS2)', { route: ['SYS3'] });
  const { code, out } = await baseline('check', 'Monday', '--format', 'json');
  expect(code).toBe(1);
  expect(JSON.parse(out)).toMatchObject({
    added: [],
    removed: [['SKS2', 'SYS3']],
    changed: [{ key: ['SKS1', 'IMS3'], column: 'LCLS', left: '1', right: '9' }],
  });
  const { commands } = readDeck((await baseline('check', 'Monday', '--format', 'script')).out);
  for (const { text, members } of commands) await plex.send(text, { route: members });
  expect((await baseline('check', 'Monday')).code).toBe(0);
});

it('never saves or passes an answer that is not whole', async () => {
  await baseline('save', 'Good', '--types', 'tran');
  await plex.simulator.intervene('PLEX1', { kind: 'silence-member', member: 'SYS3', silent: true });
  const refused = await baseline('save', 'Good', '--replace', '--wait', '1');
  expect(refused).toMatchObject({ code: 3, notes: expect.stringMatching(/No baseline was saved.*SYS3/) });
  const checked = await baseline('check', 'Good', '--wait', '1');
  expect(checked).toMatchObject({ code: 3, notes: expect.stringMatching(/0 removed[^]*No answer from SYS3/) });
  expect(JSON.parse((await baseline('list', '--format', 'json')).out).members).toEqual(['IMS2', 'IMS3', 'SYS3']);
});

it('checks only the members that the baseline was routed to', async () => {
  await baseline('save', 'One', '--route', 'IMS2', '--types', 'TRAN,PGM');
  await plex.send('UPD TRAN NAME(SKS1) SET(CLASS(9))', { route: ['IMS3'] });
  expect((await baseline('check', 'One')).code).toBe(0);
});

it('shares a baseline as a file, and overwrites nothing unasked', async () => {
  const file = join(plex.home, 'shared.json');
  await baseline('save', 'Größe', '--comment', 'two\nlines');
  expect((await baseline('save', 'größe')).code).toBe(2);
  expect((await baseline('export', 'Größe', file)).code).toBe(0);
  expect((await baseline('export', 'Größe', file)).code).toBe(2);
  expect((await plexdesk('compare', 'Größe', file)).code).toBe(0);
  expect((await baseline('import', file)).code).toBe(2);
  await baseline('remove', 'Größe');
  expect((await baseline('check', 'Größe')).code).toBe(2);
  await baseline('import', file);
  expect((await baseline('export', 'Größe')).out).toBe(readFileSync(file, 'utf8'));
  expect((await baseline('check', 'Größe')).code).toBe(0);
});

it.each([
  ['cut short', (text) => text.slice(0, -100), 'cut short'],
  ['without a row', (text) => text.replace(/\n\["SKS1".*/, ''), 'of its 924 rows'],
  ['from a newer version', (text) => text.replace('"version":1', '"version":2'), 'format 2'],
  ['that is not whole', (text) => text.replace('"whole":true', '"whole":false'), 'incomplete'],
  ['of something else', () => '{}', 'not a baseline'],
])('refuses a file %s', async (_, spoil, cause) => {
  const file = join(plex.home, 'spoilt.json');
  await baseline('save', 'Good', '--types', 'TRAN');
  writeFileSync(file, spoil((await baseline('export', 'Good')).out));
  expect(await baseline('import', file, '--name', 'New')).toMatchObject({
    code: 2,
    notes: expect.stringContaining(cause),
  });
});

it('does not check a baseline from a host against the simulator of the same name', async () => {
  const file = join(plex.home, 'foreign.json');
  await baseline('save', 'Good', '--types', 'RTC');
  const { out } = await baseline('export', 'Good');
  writeFileSync(file, out.replace('"id":"PLEX1"', '"id":"other"').replace('"address":""', '"address":"127.0.0.1:1"'));
  await baseline('import', file, '--replace');
  expect(await baseline('check', 'Good')).toMatchObject({ code: 2, notes: expect.stringContaining('not saved here') });
});

it('gives a name to only one of two stores that ask at once', async () => {
  await baseline('save', 'Good', '--types', 'RTC');
  const stores = [1, 2].map(() => new Baselines(temporaryStorage(plex.home).storage));
  const snapshot = { ...(await stores[0].open((await stores[0].named('Good')).id)), name: 'Twin' };
  const saves = await Promise.allSettled(stores.map((store) => store.save(snapshot, 'refuse')));
  expect(saves.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect((await stores[0].save(snapshot, 'number')).name).toBe('Twin (2)');
});

describeWithSamples('plexdesk compare', () => {
  const sample = (name) => samplePath(`om-xml-synthetic/${name}`);
  const against = (name, ...flags) => plexdesk('compare', sample('before.xml'), sample(name), ...flags);

  it('prints the JSON of the contract', async () => {
    expect(JSON.parse((await against('after.xml', '--format', 'json')).out)).toEqual({
      added: [['SKS4', 'IMS2']],
      removed: [['SKS3', 'IMS3']],
      unknown: [],
      changed: [{ key: ['SKS1', 'IMS2'], column: 'LCLS', left: '1', right: '4' }],
    });
  });

  it.each([
    [0, 'nul-bytes.xml'],
    [1, 'after.xml'],
    [2, 'not-xml.txt'],
    [2, 'no-such-file'],
    [2, 'after.xml', '--ignore', 'Nonsense'],
    [2, 'after.xml', '--pair', 'IMS2=NOBODY'],
    [2, 'after.xml', '--pair', 'IMS2=IMS3,SYS3=IMS3'],
    [0, 'before.xml', '--members', 'IMS2,sys3'],
    [3, 'silent-member.xml'],
    [3, 'cut-mid-row.xml'],
    [3, 'no-ctl.xml'],
  ])('exits with %i for %s', async (code, ...words) => {
    expect((await against(...words)).code).toBe(code);
  });
});

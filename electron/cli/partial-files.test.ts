import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, it, vi } from 'vitest';
import { readDeck } from '@shared/files/deck/read-deck';
import { temporaryHome } from '../testing/temporary-home';
import { jsonLines, plexdesk, useHome } from './testing/plexdesk';

vi.setConfig({ testTimeout: 60_000 });

const QUERY = 'QRY TRAN NAME(SKS*) SHOW(ALL)';

let home;
beforeEach(async () => {
  home = useHome(temporaryHome());
  await plexdesk('run', 'UPD TRAN NAME(SKS1) STOP(Q)');
});

function file(name, text) {
  writeFileSync(join(home, name), text);
  return join(home, name);
}

const saved = async (name, ...flags) => file(name, (await plexdesk('run', QUERY, ...flags)).out);
const script = (left, right) => plexdesk('compare', left, right, '--format', 'script', '--delete');

it('takes the rows that a filtered JSON export lacks as unknown, and says why', async () => {
  const [all, some] = [await saved('all', '--format', 'json'), await saved('some', '--format=json', '--view=Stopped')];
  const notes = expect.stringContaining('filtered view, with 3 of 27 rows');
  expect(await plexdesk('show', some)).toMatchObject({ code: 0, notes });
  const compared = await plexdesk('compare', all, some, '--format', 'json');
  expect(compared).toMatchObject({ code: 3, notes });
  expect(jsonLines(compared)).toMatchObject([{ added: [], removed: [], unknown: { length: 24 } }]);
  expect(readDeck((await script(some, all)).out).commands).toEqual([]);
});

it('neither creates nor deletes what a CSV file lacks', async () => {
  const [all, some] = [await saved('all', '--format', 'json'), await saved('some', '--format=csv', '--view=Stopped')];
  for (const { out } of [await script(some, all), await script(all, some)]) {
    expect(readDeck(out).commands).toEqual([]);
    expect(out).toContain('do not prove that it is missing');
  }
});

it('warns, in the deck too, of a DELETE that rests on a listing without a return code', async () => {
  const listing = (...names) =>
    [
      'Response for: QRY TRAN NAME(*)',
      'Trancode MbrName    CC',
      ...names.map((name) => `${name}     IMS2        0`),
      '',
    ].join('\n');
  const { out, notes } = await script(file('cut', listing('SKS1')), file('whole', listing('SKS1', 'SKS2')));
  expect(readDeck(out).commands).toMatchObject([{ text: 'DEL TRAN NAME(SKS2)' }]);
  for (const text of [out.replaceAll('\n*', ''), notes]) expect(text).toContain('Check each CREATE and DELETE');
});

it('still knows that rows are lacking after a filtered export is exported again', async () => {
  const some = await saved('some', '--format=json', '--view=Stopped');
  for (const format of ['json', 'xml']) {
    const again = file('again', (await plexdesk('show', some, '--format', format)).out);
    expect(readDeck((await script(again, await saved('all', '--format=json'))).out).commands).toEqual([]);
  }
});

it('neither creates nor deletes what one side did not ask for', async () => {
  const every = file('every', (await plexdesk('run', 'QRY TRAN NAME(*) SHOW(ALL)', '--format=csv')).out);
  const few = await saved('few', '--format=json');
  for (const { out } of [await script(few, every), await script(every, few)])
    expect(readDeck(out).commands).toEqual([]);
});

it('labels the simulator in JSON', async () => {
  expect(jsonLines(await plexdesk('run', QUERY, '--format=json'))).toMatchObject([{ simulated: true }]);
});

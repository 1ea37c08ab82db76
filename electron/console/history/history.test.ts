import { randomBytes } from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readReply } from '@shared/om/reader';
import { resultOf } from '@shared/results/result';
import { temporaryStorage } from '../../testing/temporary-home';
import { storedSettings } from '../settings';
import { History, newResultId } from './history';
import { XmlRecorder } from './xml-recorder';

const plex = { id: 'PLEX1', name: 'PLEX1', environment: 'test', address: '', simulated: true };
let clock = 0;

function open(existingHome?) {
  const { home, storage, problems } = temporaryStorage(existingHome);
  const settings = storedSettings(storage);
  const history = new History(storage, settings, {
    onChange: () => undefined,
    onProblem: (text) => problems.push(text),
  });
  const limit = (limits) => settings.update((current) => ({ ...current, ...limits }));
  return { home, history, problems, limit };
}

function answer(name, filler = '') {
  const xml = `<imsout><ctl><rc>00000000</rc><rsn>00000000</rsn></ctl><cmdrspdata><rsp>TRAN(${name})</rsp></cmdrspdata>${filler}</imsout>`;
  const origin = { kind: 'command', plex, route: { kind: 'all' }, members: [] };
  const facts = { id: newResultId(), origin, command: name, outcome: 'ok', startedAt: ++clock, finishedAt: clock };
  const recorder = new XmlRecorder();
  const recorded = recorder.write(Buffer.from(xml)).then(() => recorder.finish());
  return { xml, recorded, result: resultOf(readReply(xml), facts) };
}

async function add(history, name, filler?) {
  const made = answer(name, filler);
  history.add(made.result, made.recorded);
  await history.settled();
  return made;
}

const listed = async (history) => (await history.list()).map(({ command }) => command);
const noise = (count) => Array.from({ length: count }, () => `<x>${randomBytes(3000).toString('base64')}</x>`).join('');

describe('the history', () => {
  it('gives another process the same result and the same XML, page by page', async () => {
    const { home, history } = open();
    const { result, xml } = await add(history, 'A', noise(600));
    const later = open(home).history;
    expect(await later.open(result.id)).toEqual(result);
    const page = await later.xmlPage(result.id, 2 ** 20 - 10, 2 ** 20 + 20);
    expect(Buffer.from(page.bytes).toString()).toBe(xml.slice(2 ** 20 - 10, 2 ** 21 + 10));
    expect(page.totalBytes).toBe(xml.length);
  });

  it('keeps a result that had no XML', async () => {
    const { history } = open();
    const { result } = answer('A');
    history.add(result);
    expect((await history.open(result.id)).reply.table.columns[0].values).toEqual(['', 'A']);
    expect(await history.xmlPage(result.id, 0, 10)).toBeUndefined();
  });

  it('drops the oldest past its size, but not one that another process pinned', async () => {
    const { home, history, limit } = open();
    await limit({ resultHistorySize: 2, commandHistorySize: 3 });
    const { result } = await add(history, 'A');
    await open(home).history.pin(result.id, true);
    for (const name of ['B', 'C', 'D', 'C']) await add(history, name);
    expect(await listed(history)).toEqual(['C', 'D', 'A']);
    expect(await history.sentCommands()).toEqual(['C', 'D', 'B']);
    expect(readdirSync(join(home, 'history'))).toHaveLength(6);
  });

  it('drops the oldest past its disk cap, and always keeps the newest', async () => {
    const { history, limit } = open();
    await limit({ resultHistoryMegabytes: 1 });
    for (const name of ['A', 'B', 'C']) await add(history, name, noise(130));
    expect(await listed(history)).toEqual(['C', 'B']);
    await add(history, 'D', noise(400));
    expect(await listed(history)).toEqual(['D']);
  });

  it('names a result whose data is damaged, and still opens the others', async () => {
    const { home, history } = open();
    const [first, second] = [await add(history, 'A'), await add(history, 'B')];
    writeFileSync(join(home, 'history', `${first.result.id}.xml.gz`), 'not gzip');
    await expect(history.open(first.result.id)).rejects.toThrow(`${first.result.id} cannot be read`);
    expect(await history.open(second.result.id)).toEqual(second.result);
  });

  it('reports a failure to save, and can still show the XML', async () => {
    const { home, history, problems } = open();
    writeFileSync(join(home, 'history'), 'a file where the folder should be');
    const { result, xml } = await add(history, 'A');
    expect(problems).toEqual([expect.stringContaining('The history was not updated')]);
    expect(Buffer.from((await history.xmlPage(result.id, 0, 1000)).bytes).toString()).toBe(xml);
  });
});

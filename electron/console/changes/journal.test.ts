import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exportEntry, exportHeading } from '@shared/changes/journal-export';
import { noLines } from '@shared/changes/lines';
import { temporaryStorage } from '../../testing/temporary-home';
import { Journal } from './journal';
import { brief, desk } from './testing/desk';

const facts = (id) => ({
  ...{ id, command: '/CHE', route: { kind: 'all' }, members: [], userId: 'OPER1', startedAt: 1, irreversible: [] },
  plex: { id: 'PLEX1', name: 'PLEX1', environment: 'test', address: '', simulated: true },
});
const journalIn = (home) => new Journal(temporaryStorage(home).storage, () => undefined);

describe('the journal', () => {
  it('shows an open entry as running while its process lives, and as unknown after that', async () => {
    const { home } = temporaryStorage();
    await journalIn(home).open(facts('a'), { expected: noLines }, 60);
    const other = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
    const path = join(home, 'journal/entries/a.json');
    writeFileSync(path, readFileSync(path, 'utf8').replace(`"pid":${process.pid}`, `"pid":${other.pid}`));
    const journal = journalIn(home);
    expect(await journal.list()).toMatchObject([{ outcome: 'running' }]);
    other.kill('SIGKILL');
    await once(other, 'exit');
    expect(await journal.list()).toMatchObject([{ outcome: 'unknown' }]);
  });

  it('loses no entry with a damaged index', async () => {
    const { home } = temporaryStorage();
    mkdirSync(join(home, 'journal/entries'), { recursive: true });
    for (let id = 1000; id < 1150; id++) {
      const data = { ...facts(String(id)), account: '', workstation: '', outcome: 'ok' };
      writeFileSync(join(home, `journal/entries/${id}.json`), JSON.stringify({ version: 1, data }));
    }
    const all = await journalIn(home).list();
    expect([all.length, all[0].id]).toEqual([150, '1149']);
    expect(await journalIn(home).list()).toEqual(all);
    writeFileSync(
      join(home, 'journal/index.pack.gz'),
      readFileSync(join(home, 'journal/index.pack.gz')).subarray(0, 50),
    );
    expect(await journalIn(home).list()).toEqual(all);
  });

  it('is read by another process, and exported with text kept as text', async () => {
    const plex = desk();
    await plex.change('UPD TRAN NAME(SKS1) SET(CLASS(2))', ['IMS2'], { reason: '=1+1' });
    const journal = journalIn(plex.home);
    const details = await journal.details((await journal.list())[0]);
    expect(brief(details.lines)).toEqual(['SKS1 IMS2 LCLS 1>2 change']);
    expect(exportHeading('csv')).toMatch(/^id,time,plex,.*,verified,type,name,member,attribute,before,after,effect\n$/);
    expect(exportEntry(details, 'csv')).toMatch(
      /,"'=1\+1",ok,,1 value changed\.,,true,TRAN,SKS1,IMS2,CLASS,1,2,change\n$/,
    );
    expect(JSON.parse(exportEntry(details, 'json')).values).toMatchObject([
      { attribute: 'CLASS', before: '1', after: '2' },
    ]);
  });
});

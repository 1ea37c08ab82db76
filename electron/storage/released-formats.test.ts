import { cpSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { readHostFile } from '@shared/connections/host-file';
import { readViewsFile } from '@shared/results/saved-view';
import { rowRecord } from '@shared/results/table';
import { backendOn } from '../testing/backend';
import { temporaryHome } from '../testing/temporary-home';
import { decodeFile } from './format';

// The fixture is what a release wrote. It is never regenerated: a new format gets a folder of its own.
const fixture = fileURLToPath(new URL('fixtures/format-1/', import.meta.url));
const exported = (name) => readFileSync(`${fixture}exports/${name}`);
const rowsOf = (table) => Array.from({ length: table.rowCount }, (_, row) => rowRecord(table, row));

const host = {
  name: 'PRDA',
  port: 9999,
  environment: 'production',
  readOnly: true,
  comment: 'Zürich',
  tls: { kind: 'verified' },
};
const night = {
  name: 'Night',
  view: {
    sort: [{ column: 'LCLS', direction: 'descending', group: true }],
    filter: { conditions: [{ column: 'TRAN', operator: 'like', value: 'SKS*' }] },
    colourRules: [{ colour: 'red', target: 'row', notify: true }],
    columns: { hidden: ['CC'] },
    differences: { scope: 'all' },
  },
};

function open() {
  const home = temporaryHome();
  cpSync(`${fixture}home`, home, { recursive: true });
  return backendOn(home);
}

describe('what format 1 stored', () => {
  it('still holds the settings, hosts, groups, views, saved commands and scripts', async () => {
    const call = open();
    expect(await call('settings.read')).toMatchObject({ theme: 'dark', resultHistorySize: 50 });
    expect(await call('connections.hosts')).toMatchObject([host]);
    expect(await call('groups.list')).toMatchObject([
      { name: 'North', members: ['IMS2', 'IMS3'], comment: 'The northern site' },
    ]);
    expect(await call('views.list')).toMatchObject({ own: [night], defaults: { PGM: 'Night' } });
    expect(await call('shortcuts.list')).toContainEqual(
      expect.objectContaining({ name: 'Mine', command: 'QRY TRAN NAME(&name)' }),
    );
    expect(await call('scripts.drafts')).toMatchObject([
      { title: 'Release', text: 'QRY TRAN NAME(SKS1)\n', unsaved: true },
    ]);
    expect(await call('problems.take')).toEqual([]);
  });

  it('still opens every result of the history', async () => {
    const call = open();
    const [file, change, query] = await call('history.list');
    const rows = async ({ id }) => rowsOf((await call('history.open', { id })).reply.table);
    expect(query).toMatchObject({ pinned: true, outcome: 'ok', origin: { route: { name: 'North' } } });
    expect(await rows(query)).toMatchObject([
      { TRAN: 'SKS1', MBR: 'IMS2', LCLS: '1' },
      { MBR: 'IMS3', LCLS: '1' },
    ]);
    expect(await rows(change)).toMatchObject([{ TRAN: 'SKS1', MBR: 'IMS3', CC: '0' }]);
    expect(await rows(file)).toEqual([{ TRAN: 'SKS2', MBR: 'IMS2', CC: '0', LCLS: '2' }]);
    expect(await call('history.commands')).toEqual([change.command, query.command]);
  });

  it("can still back out the journal's change, which the simulator still has", async () => {
    const call = open();
    const { entries } = await call('journal.list', { search: '', limit: 10 });
    expect(entries).toMatchObject([{ reason: 'CHG-1', outcome: 'ok', userId: 'OPER1' }]);
    const backout = await call('changes.planBackout', {
      subject: { ids: [entries[0].id] },
      waitSeconds: 30,
      runId: 'r',
    });
    expect(backout.commands).toMatchObject([{ command: 'UPD TRAN NAME(SKS1) SET(CLASS(1))', members: ['IMS3'] }]);
    expect(await call('problems.take')).toEqual([]);
  });

  it('still opens the baseline, and imports what was exported', async () => {
    const call = open();
    const [stored] = await call('baselines.list');
    const imported = await call('baselines.import', { bytes: exported('baseline.json') });
    const rows = async ({ id }) => rowsOf((await call('baselines.open', { id })).results[0].reply.table);
    expect(stored).toMatchObject({ name: 'Monday', comment: 'Before the release' });
    expect(await rows(stored)).toHaveLength(12);
    expect(await rows(imported)).toEqual(await rows(stored));
    expect(readViewsFile(exported('views.json'))).toMatchObject([night]);
    expect(readHostFile(exported('imsplexes.json'))).toMatchObject([host]);
  });

  it('still reads columns of every width, and values that were left packed', async () => {
    const format = { version: 1, schema: z.unknown(), encoding: 'packed' };
    const table = await decodeFile(format, readFileSync(`${fixture}wide-columns.pack.gz`));
    expect(rowRecord(table, 69_999)).toEqual({ FLAG: 'Y', NAME: 'N9999', TIME: '2026.001 9999', WIDE: '0' });
    expect(table.columns.map(({ codes }) => codes.BYTES_PER_ELEMENT)).toEqual([1, 2, 2, 4]);
  });
});

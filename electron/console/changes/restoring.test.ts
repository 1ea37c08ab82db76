import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { planChanges } from '@shared/changes/plan';
import { notableStatuses } from '@shared/changes/snapshot';
import { keyOf, resourceOfType, subjectOfRow } from '@shared/changes/subject';
import { checkCommand } from '@shared/commands/check';
import { sendTo } from '../../simulator/testing/simulated';
import { brief, desk } from './testing/desk';
import { randomChanges } from './testing/random-changes';

const queries = { TRAN: 'SKS*,NEW*', PGM: 'STL*,TEST*,NEW*', DB: '*', RTC: '*', TRANDESC: '*', DBDESC: '*' };

/** Every settable attribute and notable status, asked of the simulator directly. */
async function stateOf({ simulator }) {
  const state = {};
  for (const [type, names] of Object.entries(queries)) {
    const resource = resourceOfType(type);
    const kept = resource.columns.filter(({ attribute, role }) => attribute || role === 'key');
    for (const row of (await sendTo(simulator, `QRY ${type} NAME(${names}) SHOW(ALL)`)).rows) {
      if (row.CC !== '0') continue;
      const subject = subjectOfRow(resource, row);
      const values = Object.fromEntries(kept.filter(({ id }) => id in row).map(({ id }) => [id, row[id]]));
      if ('LSTT' in row) values.LSTT = notableStatuses(resourceOfType(subject.type), row.LSTT).join();
      state[keyOf(subject)] = { subject, values };
    }
  }
  return state;
}

function planBetween(now, wanted) {
  const wishes = Object.entries({ ...now, ...wanted }).map(([key, { subject }]) => ({
    ...subject,
    now: now[key]?.values,
    wanted: wanted[key]?.values,
  }));
  return planChanges(wishes, { deletes: true });
}

const runs = (numRuns) => ({ numRuns: Number(process.env.PLEXDESK_PROPERTY_RUNS ?? numRuns) });

describe('after random changes', { timeout: 600_000 }, () => {
  it('a plan leads back to the earlier state, and forward again', async () => {
    const plex = desk();
    const start = await stateOf(plex);
    const send = ({ command, members }) => sendTo(plex.simulator, command, { route: members });
    async function mend(wanted) {
      for (const planned of planBetween(await stateOf(plex), wanted).commands) {
        expect(checkCommand(planned.command)).toEqual([]);
        expect([planned.command, (await send(planned)).outcome]).toEqual([planned.command, 'ok']);
      }
      expect(await stateOf(plex)).toEqual(wanted);
    }
    await fc.assert(
      fc.asyncProperty(randomChanges, async (changes) => {
        await plex.simulator.intervene('PLEX1', { kind: 'reset' });
        for (const change of changes) await send(change);
        const changed = await stateOf(plex);
        await mend(start);
        await mend(changed);
      }),
      runs(10),
    );
  });

  it('a backout of the script restores definitions and statuses', async () => {
    const plex = desk();
    const start = await stateOf(plex);
    await fc.assert(
      fc.asyncProperty(randomChanges, async (changes) => {
        await plex.simulator.intervene('PLEX1', { kind: 'reset' });
        const batchId = `batch-${(await plex.journal.list()).length}`;
        await plex.runAll(changes, { batchId });
        const { gaps, results } = await plex.backOut({ batchId });
        expect(results.filter(({ outcome }) => outcome !== 'ok').map(({ command }) => command)).toEqual([]);
        expect(await stateOf(plex)).toEqual(start);
        expect(gaps).toEqual([]);
      }),
      runs(6),
    );
  });
});

describe('a backout', () => {
  it('restores each member’s own value, only where the change took effect, and is journalled', async () => {
    const plex = desk();
    await plex.change('UPD TRAN NAME(SKS1) SET(CLASS(3))', ['IMS3']);
    await plex.change('UPD TRAN NAME(SKS1) SET(CLASS(7))', ['SYS3']);
    const { id } = await plex.change('UPD TRAN NAME(SKS1) SET(CLASS(7))');
    const { commands, results, drift } = await plex.backOut({ ids: [id] });
    expect(commands).toEqual([
      { command: 'UPD TRAN NAME(SKS1) SET(CLASS(1))', members: ['IMS2'] },
      { command: 'UPD TRAN NAME(SKS1) SET(CLASS(3))', members: ['IMS3'] },
    ]);
    expect(drift.rowCount).toBe(0);
    const [latest, , original] = await plex.journal.list();
    expect(latest).toMatchObject({ id: results[1].id, backsOut: [id] });
    expect(original).toMatchObject({ id, backedOutBy: latest.id });
    expect(await plex.planBackout({ ids: [id] })).toMatchObject({ commands: [], gaps: [], drift: { rowCount: 0 } });
  });

  it('warns of what has changed since, and keeps a status that was set later', async () => {
    const plex = desk();
    const first = await plex.change('UPD TRAN NAME(SKS1) STOP(Q)', ['IMS2']);
    const second = await plex.change('UPD TRAN NAME(SKS1) SET(CLASS(7))', ['IMS2']);
    await plex.change('UPD TRAN NAME(SKS1) STOP(SCHD)', ['IMS2']);
    await plex.change('UPD TRAN NAME(SKS1) SET(CLASS(8))', ['IMS2']);
    const { drift } = await plex.backOut({ ids: [first.id, second.id] });
    expect(brief(drift)).toEqual(['SKS1 IMS2 LCLS 7>8 drifted', 'SKS1 IMS2 LSTT STOQ>STOQ,STOSCHD drifted']);
    expect(await plex.rows('QRY TRAN NAME(SKS1) SHOW(ALL)', ['IMS2'])).toMatchObject([{ LCLS: '1', LSTT: 'STOSCHD' }]);
  });

  it('brings back a Fast Path transaction and a remote one', async () => {
    const plex = desk();
    const query = 'QRY TRAN NAME(ATMCASH,SECPRICE) SHOW(FP,REMOTE,MSNAME,PGM,RESP)';
    const before = await plex.rows(query);
    const { id, outcome } = await plex.change('DEL TRAN NAME(ATMCASH,SECPRICE)');
    expect(outcome).not.toBe('failed');
    await plex.backOut({ ids: [id] });
    expect(await plex.rows(query)).toEqual(before);
  });

  it('says what it cannot restore', async () => {
    const plex = desk();
    await plex.change('UPD TRAN NAME(SKS1) SET(EDITRTN(MYEDIT) CLASS(2))', ['IMS2'], { batchId: 'b' });
    await plex.change('/CHE', ['IMS2'], { batchId: 'b' });
    const { commands, gaps } = await plex.planBackout({ batchId: 'b' });
    expect(commands).toEqual([{ command: 'UPD TRAN NAME(SKS1) SET(CLASS(1))', members: ['IMS2'] }]);
    expect(gaps).toEqual([
      '/CHE: The earlier values are not known.',
      expect.stringContaining('No command sets EDITRTN back to blank.'),
    ]);
  });
});

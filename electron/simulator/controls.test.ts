import { expect, test } from 'vitest';
import { simulated } from './testing/simulated';

const cures = {
  'backed-up-queue': ['UPD TRAN NAME(CARDAUTH) START(SCHD)'],
  'stopped-database': ['UPD DB NAME(WIREDB) START(ACCESS)', 'UPD TRAN NAME(WIRESEND) START(SCHD)'],
  drift: [
    'UPD TRAN NAME(MOBBAL,MOBXFER) SET(CLASS(8))',
    '/ASS NPRI 11 TO TRAN MOBXFER',
    'UPD TRAN NAME(MOBLOGIN) SET(MAXRGN(5))',
  ],
  'failed-online-change': ['/STA TRAN LOANAPP', 'INIT OLC PHASE(COMMIT)'],
};

test.each(Object.keys(cures).flatMap((id) => ['PLEX1', 'PLEX2', 'PLEX8'].map((plex) => [id, plex])))(
  '%s on %s is cured by its last step, and not before',
  async (incident, plex) => {
    const { simulator, send, step } = simulated();
    await simulator.intervene(plex, { kind: 'load-incident', incident });
    for (const command of cures[incident]) {
      expect((await simulator.status(plex)).incident).toMatchObject({ id: incident, cured: false });
      expect((await send(command, { plex })).outcome).toBe('ok');
      await step(90, plex);
    }
    expect((await simulator.status(plex)).incident.cured).toBe(true);
  },
);

test('Reset restores the demo, and only on its own IMSplex', async () => {
  const { simulator, send, step } = simulated();
  const everything = async (plex) => (await send('QRY TRAN SHOW(ALL)', { plex })).rows;
  const demo = await everything('PLEX1');
  for (const plex of ['PLEX1', 'PLEX2']) await send('DEL TRAN NAME(SKS*)', { plex });
  await simulator.intervene('PLEX1', { kind: 'stop-member', member: 'IMS2' });
  await step(30);
  await simulator.intervene('PLEX1', { kind: 'reset' });
  expect(await everything('PLEX1')).toEqual(demo);
  expect((await everything('PLEX2')).some((row) => row.TRAN === 'SKS1')).toBe(false);
});

test('PLEX8 keeps its changes when it is resized', async () => {
  const { simulator, send, home } = simulated();
  const plex = 'PLEX8';
  await send('UPD TRAN NAME(X001000) SET(CLASS(500))', { plex });
  await simulator.intervene(plex, { kind: 'resize', rows: 4000 });
  expect((await send('QRY TRAN', { plex })).table.rowCount).toBe(4000);
  await simulator.intervene(plex, { kind: 'resize', rows: 40_000 });
  expect((await simulated({ home }).send('QRY TRAN', { plex })).table.rowCount).toBe(40_000);
  expect((await send('QRY TRAN CLASS(500)', { plex })).rows).toHaveLength(8);
  await expect(simulator.intervene('PLEX1', { kind: 'resize', rows: 4000 })).rejects.toThrow(/cannot be changed/);
});

test('an unknown member is named in the error', async () => {
  await expect(simulated().simulator.intervene('PLEX1', { kind: 'stop-member', member: 'TST2' })).rejects.toThrow(
    /PLEX1 has no .* TST2/,
  );
});

import { expect, test } from 'vitest';
import { simulated, simulatedIms } from '../testing/simulated';

const WEEK = 7 * 86_400_000;

function ims() {
  const all = simulatedIms();
  return { ...all, queued: async (name) => Number((await all.first(`QRY TRAN NAME(${name}) SHOW(QCNT)`)).LQ) };
}

test.each([
  ['UPD TRAN NAME(CARDAUTH) STOP(SCHD)', 'UPD TRAN NAME(CARDAUTH) START(SCHD)'],
  ['/STO PGM CARDPGM1', '/STA PGM CARDPGM1'],
  ['/DBR DB CARDDB', 'UPD DB NAME(CARDDB) START(ACCESS) AREA(*)'],
  ['/STO CLASS 1', '/STA CLASS ALL'],
  ['/ASS TRAN CARDAUTH TO CLASS 77', '/ASS CLASS 77 TO REGION 5'],
  ['/STO REGION 1-5', '/STA REGION'],
])('the queue grows after %s and drains after %s', async (stop, start) => {
  const { given, step, queued } = ims();
  await given(stop);
  await step(60);
  expect(await queued('CARDAUTH')).toBeGreaterThan(300);
  await given(start);
  await step(120);
  expect(await queued('CARDAUTH')).toBeLessThan(13);
});

test('with input stopped, the queue empties', async () => {
  const { given, step, queued } = ims();
  await given('/PUR TRAN CARDAUTH');
  await step(1);
  expect(await queued('CARDAUTH')).toBe(0);
});

test('it follows the clock alike in every process, leaves SKS alone, and can be paused', async () => {
  let time = Date.UTC(2026, 0, 1);
  const one = simulated({ environment: {}, now: () => time });
  const other = simulated({ environment: {}, now: () => time, home: one.home });
  const queues = (plex, name = '*') => plex.column('LQ', `QRY TRAN NAME(${name}) SHOW(QCNT)`);
  await one.send('UPD TRAN NAME(SKS*) STOP(SCHD)');
  time += 5000;
  const early = await queues(one);
  time += 5000;
  expect(await queues(one)).not.toEqual(early);
  expect(await queues(other)).toEqual(await queues(one));
  time += WEEK;
  expect(await queues(one, 'SKS*')).toEqual(Array(27).fill('0'));
  expect((await queues(one, 'PAYAUTH'))[1]).toBe('9999');
  await other.simulator.intervene('PLEX1', { kind: 'pause' });
  const paused = await queues(one);
  time += 5000;
  expect(await queues(one)).toEqual(paused);
});

test('a workload that the environment paused can be resumed', async () => {
  let time = 0;
  const { simulator } = simulated({ now: () => time });
  time += 9000;
  expect((await simulator.status('PLEX1')).workload).toEqual({ paused: true, seconds: 0 });
  await simulator.intervene('PLEX1', { kind: 'resume' });
  time += 3000;
  expect((await simulator.status('PLEX1')).workload).toEqual({ paused: false, seconds: 3 });
});

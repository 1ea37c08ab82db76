import { expect, test } from 'vitest';
import { commandSpecs } from '@shared/commands/catalogue';
import { describeWithSamples, readSample } from '@shared/testing/samples';
import { handlers } from '../handlers';
import { simulated } from '../testing/simulated';

test('the catalogue and the handlers name the same commands', () => {
  expect(Object.keys(handlers).sort()).toEqual(commandSpecs.map(({ id }) => id).sort());
});

test('every example in the catalogue reaches a member and is understood', async () => {
  const { send } = simulated();
  for (const example of commandSpecs.flatMap(({ examples }) => examples)) {
    const { rc, errors } = await send(example);
    expect(
      [rc, ...errors.map((error) => error.rc)].filter((code) => /08$|^02000010/.test(code)),
      example,
    ).toEqual([]);
  }
});

describeWithSamples('published commands', () => {
  test('none is refused as bad syntax or as not modelled', async () => {
    const { send } = simulated();
    const commands = readSample('commands.txt')
      .toString()
      .split('\n')
      .filter((line) => /^\w/.test(line));
    expect(commands.length).toBeGreaterThan(100);
    for (const command of commands) expect((await send(command)).rc, command).toMatch(/^0(0000000|2000004|200000C)$/);
  });
});

test('every SHOW value of every query is answered', async () => {
  const { send } = simulated();
  for (const spec of commandSpecs.filter(({ effect }) => effect === 'query')) {
    const required = spec.keywords
      .filter(({ required }) => required)
      .map(({ name, value }) => `${name}(${value.choices[0].value})`);
    for (const { value } of spec.keywords.find(({ name }) => name === 'SHOW').value.choices) {
      const command = `QRY ${spec.resource} ${required.join(' ')} SHOW(${value})`;
      expect(['ok', 'warning'], command).toContain((await send(command)).outcome);
    }
  }
});

test.each([
  ['QRX TRAN', '02000008', '00002000'],
  ['QRY TRN', '02000008', '00002004'],
  ['QRY TRAN NAM(A)', '02000008', '00002028'],
  ['QRY TRAN SKS1', '02000008', '0000202C'],
  ['UPD TRAN STOP(Q)', '02000008', '00002038'],
  ['UPD TRAN NAME(SKS1) SET(CLASS(1000))', '02000008', '0000203C'],
  ['QRY TRAN NAME(A) NAME(B)', '02000008', '00002040'],
  ['QRY TRAN NAME(A', '02000008', '00002044'],
  ['QRY LTERM NAME(*)', '02000008', '0000F000'],
  ['/NRE CHECKPOINT 0', '02000008', '0000F000'],
])('OM refuses %s', async (command, rc, rsn) => {
  expect(await simulated().send(command)).toMatchObject({ outcome: 'failed', rc, rsn, errors: [], input: command });
});

test.each([
  ['QRY TRAN NAME(NOSUCH)', 'failed', '0000000C', '00003004'],
  ['QRY TRAN NAME(SKS1,NOSUCH)', 'partial', '0000000C', '00003000'],
  ['QRY TRAN NAME(SKS*) STATUS(LCK)', 'warning', '00000004', '00001010'],
  ['QRY TRAN QCNT(GT,0) SHOW(ALL)', 'failed', '00000008', '00002040'],
  ['UPD TRAN NAME(SKS1) START(Q) STOP(Q)', 'failed', '00000008', '00002004'],
])('the members judge %s', async (command, outcome, rc, rsn) => {
  const errors = ['IMS2', 'IMS3', 'SYS3'].map((member) => ({ member, rc, rsn }));
  expect(await simulated().send(command)).toMatchObject({ outcome, errors });
});

test('a route may name members that cannot answer', async () => {
  const { send } = simulated();
  expect(await send('QRY MEMBER', { route: ['NOPE'] })).toMatchObject({ outcome: 'failed', rc: '02000010' });
  expect(await send('QRY MEMBER', { route: ['SYS3', 'HWS1'] })).toMatchObject({
    outcome: 'partial',
    master: 'SYS3',
    errors: [{ member: 'HWS1', rc: '02000010', rsn: '00004004' }],
  });
});

test('the master is the member of the highest release', async () => {
  expect((await simulated().send('QRY MEMBER', { plex: 'PLEX2' })).master).toBe('TST3');
});

test('NAME(*) lists only failures, unless all responses are asked for', async () => {
  const { send } = simulated();
  expect(await send('UPD TRAN NAME(*) CLASS(9) START(TRACE)')).toMatchObject({ outcome: 'ok', rows: [] });
  expect((await send('UPD TRAN NAME(*) CLASS(9) STOP(TRACE) OPTION(ALLRSP)')).rows).toHaveLength(6);
});

test('a stopped member is passed over, and keeps its state', async () => {
  const { send, column, simulator } = simulated();
  await send('UPD TRAN NAME(SKS1) SET(CLASS(7))');
  await simulator.intervene('PLEX1', { kind: 'stop-member', member: 'IMS2' });
  expect(await column('STT', 'QRY IMSPLEX TYPE(IMS) SHOW(STATUS)')).toEqual([
    'ABENDED',
    'READY,ACTIVE',
    'READY,ACTIVE',
  ]);
  expect(await send('UPD TRAN NAME(SKS1) SET(CLASS(8))')).toMatchObject({ outcome: 'ok', master: 'IMS3' });
  await simulator.intervene('PLEX1', { kind: 'restart-member', member: 'IMS2' });
  expect(await column('LCLS', 'QRY TRAN NAME(SKS1) SHOW(CLASS)')).toEqual(['7', '8', '8']);
});

test('after a timeout a slow member has done the work, and a silent one has not', async () => {
  const { send, column, simulator } = simulated();
  const set = async (seconds, silent) => {
    await simulator.intervene('PLEX1', { kind: 'delay-member', member: 'IMS3', seconds });
    await simulator.intervene('PLEX1', { kind: 'silence-member', member: 'SYS3', silent });
  };
  await set(60, true);
  expect(await send('UPD TRAN NAME(SKS1) SET(CLASS(7))', { waitSeconds: 0.01 })).toMatchObject({
    ...{ outcome: 'partial', rc: '02000004', rsn: '00001000' },
    errors: [{ member: 'IMS3' }, { member: 'SYS3' }],
    rows: [{ MBR: 'IMS2' }],
  });
  await set(0, false);
  expect(await column('LCLS', 'QRY TRAN NAME(SKS1) SHOW(CLASS)')).toEqual(['7', '7', '1']);
});

test('a wait ends when it is abandoned, or when the simulator closes', async () => {
  const { send, simulator } = simulated();
  await simulator.intervene('PLEX1', { kind: 'silence-member', member: 'SYS3', silent: true });
  await expect(send('QRY MEMBER', { waitSeconds: 999, signal: AbortSignal.timeout(20) })).rejects.toThrow();
  const waiting = expect(send('QRY MEMBER', { waitSeconds: 999 })).rejects.toThrow(/closed/);
  await simulator.close();
  await waiting;
});

test('a reply that is cut short keeps its whole rows', async () => {
  const { send, simulator } = simulated();
  await simulator.intervene('PLEX1', { kind: 'cut-replies', cut: true });
  const { outcome, rows } = await send('QRY TRAN NAME(SKS*) SHOW(ALL)');
  expect(outcome).toBe('incomplete');
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.length).toBeLessThan(27);
  expect((await send('QRY IMSPLEX')).outcome).toBe('ok');
});

test('a filter on QRY IMSPLEX that matches nothing is a warning of OM', async () => {
  const reply = await simulated().send('QRY IMSPLEX TYPE(CQS)');
  expect(reply).toMatchObject({ outcome: 'warning', rc: '02000004', rsn: '00001014' });
});

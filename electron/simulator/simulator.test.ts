import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { simulated } from './testing/simulated';

const classesOf = async ({ send }, name = 'SKS1', options = {}) =>
  (await send(`QRY TRAN NAME(${name}) SHOW(CLASS)`, options)).rows.map((row) => `${row.MBR} ${row.LCLS}`);

describe('the demo', () => {
  test('lists every component, with OM answering for itself', async () => {
    const reply = await simulated().send('QUERY IMSPLEX SHOW(ALL)');
    expect(reply).toMatchObject({ outcome: 'ok', master: '', verb: 'QRY', keyword: 'IMSPLEX' });
    expect(reply.rows.map((row) => `${row.IMSMBR} ${row.TYP}`)).toEqual([
      ...['IMS2 IMS', 'IMS3 IMS', 'SYS3 IMS', 'HWS1 IMSCON', 'OM1OM OM', 'RM1RM RM', 'SCI1SC SCI'],
    ]);
  });

  test('has 27 SKS rows, alike on all members', async () => {
    const { rows } = await simulated().send('QRY TRAN NAME(SKS*) SHOW(ALL)');
    expect(rows).toHaveLength(27);
    expect(new Set(rows.map((row) => JSON.stringify({ ...row, MBR: '' }))).size).toBe(9);
    expect(rows.find((row) => row.TRAN === 'SKS4')).toMatchObject({ PSB: 'STLDDLT4', LCLS: '4', LQ: '0', LSTT: '' });
  });

  test('PLEX8 has 20,000 rows, or as many as the environment asks for', async () => {
    const count = async (environment) =>
      (await simulated({ environment }).send('QRY TRAN', { plex: 'PLEX8' })).table.rowCount;
    expect(await count({})).toBe(20_000);
    expect(await count({ PLEXDESK_PLEX8_ROWS: '48000' })).toBe(48_000);
    await expect(count({ PLEXDESK_PLEX8_ROWS: '2000000' })).rejects.toThrow(/PLEXDESK_PLEX8_ROWS.*1000000/);
  });
});

describe('storage', () => {
  test('a query writes nothing', async () => {
    const { home, send } = simulated({ environment: {} });
    await send('QRY TRAN SHOW(ALL)');
    expect(existsSync(join(home, 'simulator'))).toBe(false);
  });

  test('a change is there after a restart, and only the difference is stored', async () => {
    const first = simulated();
    await first.send('UPD TRAN NAME(SKS1) SET(CLASS(007))', { route: ['IMS3'] });
    expect(await classesOf(simulated({ home: first.home }))).toEqual(['IMS2 1', 'IMS3 7', 'SYS3 1']);
    expect(readFileSync(join(first.home, 'simulator', 'PLEX1.json'), 'utf8')).not.toContain('SKS2');
  });

  test('two simulators on one folder see and keep each other’s changes', async () => {
    const one = simulated();
    const other = simulated({ home: one.home });
    await classesOf(other);
    const digits = [1, 2, 3, 4, 5, 6, 7, 8];
    await Promise.all(
      digits.map((digit) => (digit % 2 ? one : other).send(`UPD TRAN NAME(SKS${digit}) SET(CLASS(50))`)),
    );
    for (const { send } of [one, other]) expect((await send('QRY TRAN CLASS(50)')).rows).toHaveLength(24);
  });

  test('a change that cannot be saved does not happen', async () => {
    const plex = simulated();
    writeFileSync(join(plex.home, 'simulator'), 'in the way');
    await expect(plex.send('UPD TRAN NAME(SKS1) SET(CLASS(7))')).rejects.toMatchObject({ delivery: 'not-run' });
    expect(await classesOf(plex)).toEqual(['IMS2 1', 'IMS3 1', 'SYS3 1']);
  });

  test('a long reply is a snapshot', async () => {
    const { simulator, send } = simulated();
    const request = { command: 'QRY TRAN SHOW(CLASS)', members: [], waitSeconds: 5, effect: 'query' };
    const credentials = { userId: 'OPER1', password: 'OPER1' };
    let text = '';
    for await (const chunk of simulator.transport('PLEX8').send(request, credentials, new AbortController().signal)) {
      if (text === '') await send('UPD TRAN NAME(*) SET(CLASS(777))', { plex: 'PLEX8' });
      text += new TextDecoder().decode(chunk);
    }
    expect(text).not.toContain('LCLS( 777)');
    expect((await send('QRY TRAN CLASS(777)', { plex: 'PLEX8' })).table.rowCount).toBe(20_000);
  });
});

describe('sign-in and authority', () => {
  test.each([
    ['OPER1', 'WRONG', /is wrong/],
    ['NOBODY', 'NOBODY', /not defined/],
    ['EXPIRED1', 'EXPIRED1', /expired/],
    ['REVOKED1', 'REVOKED1', /revoked/],
  ])('%s with %s is refused', async (userId, password, message) => {
    const sent = simulated().send('QRY TRAN', { userId, password });
    await expect(sent).rejects.toMatchObject({ layer: 'sign-in', delivery: 'not-run' });
    await expect(sent).rejects.toThrow(message);
  });

  test('profiles decide who may change what', async () => {
    const plex = simulated();
    const as = (userId, command) => plex.send(command, { plex: 'PLEX2', userId });
    expect((await as('VIEW1', 'QRY TRAN NAME(SKS1)')).outcome).toBe('ok');
    expect(await as('VIEW1', 'UPD TRAN NAME(SKS1) SET(CLASS(7))')).toMatchObject({
      outcome: 'failed',
      refusal: { racfRc: '00000008' },
    });
    expect(await classesOf(plex, 'SKS1', { plex: 'PLEX2' })).toEqual(['TST2 1', 'TST3 1', 'TSY3 1']);
    expect((await as('SHIFT1', 'UPD TRAN NAME(SKS1) STOP(Q)')).outcome).toBe('ok');
    expect((await as('SHIFT1', 'DEL TRAN NAME(SKS1)')).refusal).toBeDefined();
  });
});

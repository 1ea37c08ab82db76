import { expect, test } from 'vitest';
import { simulated } from '../testing/simulated';

const PREPARE = 'INIT OLC PHASE(PREPARE) TYPE(ACBLIB)';
const COMMIT = 'INIT OLC PHASE(COMMIT)';

function plex() {
  const all = simulated();
  /** The completion code on each IMS, then the master's return and reason code. */
  async function phase(command) {
    const { rows, errors } = await all.send(command, { waitSeconds: 1 });
    return [...rows.map((row) => row.CC), ...errors.map(({ rc, rsn }) => `${rc.slice(-2)}/${rsn.slice(-4)}`)].join(' ');
  }
  return { ...all, phase, intervene: (intervention) => all.simulator.intervene('PLEX1', intervention) };
}

test('a commit swaps the library and raises the modify id', async () => {
  const { phase, send, column } = plex();
  expect(await phase(COMMIT)).toBe('10/4110');
  expect(await phase(PREPARE)).toBe('0 0 0');
  expect(await column('LSTT', 'QRY TRAN NAME(LOANAPP) SHOW(STATUS)')).toEqual(['QSTP', 'QSTP', 'QSTP']);
  expect(await phase(COMMIT)).toBe('0 0 0');
  expect((await send('QRY OLC LIBRARY(OLCSTAT) SHOW(ALL)')).rows).toMatchObject([{ ACBL: 'B', FMTL: 'A', MODI: '2' }]);
  expect((await send('QRY TRAN STATUS(QSTP)')).rows).toEqual([]);
});

test('members that are down must be forced', async () => {
  const { phase, send, intervene } = plex();
  await intervene({ kind: 'stop-member', member: 'IMS3' });
  await send('/CHE FREEZE', { route: ['SYS3'] });
  expect(await phase(PREPARE)).toBe('2 B2 B2 0C/3004');
  expect(await phase(`${PREPARE} OPTION(FRCABND)`)).toBe('2 B2 B2 0C/3004');
  expect(await phase(`${PREPARE} OPTION(FRCABND,FRCNRML)`)).toBe('0 B2 B2 04/100C');
  expect(await phase(COMMIT)).toBe('0 B2 B2 04/100C');
});

test('pending work holds up the commit', async () => {
  const { phase, send, step } = plex();
  for (const member of ['IMS2', 'IMS3']) await send('QUE TRAN NAME(LOANAPP) DATA(x)', { route: [member] });
  await send('/PSTO TRAN LOANAPP', { route: ['IMS2'] });
  expect(await phase(PREPARE)).toBe('0 0 0');
  expect(await phase(COMMIT)).toBe('B1 B1 4 0C/3004');
  await step(1);
  expect(await phase(COMMIT)).toBe('B1 4 4 0C/3004');
  await send('/STA TRAN LOANAPP');
  await step(1);
  expect(await phase(COMMIT)).toBe('0 0 0');
});

test('a prepare that timed out must be terminated', async () => {
  const { phase, intervene } = plex();
  await intervene({ kind: 'silence-member', member: 'SYS3', silent: true });
  expect(await phase(PREPARE)).toBe('0 0 91 0C/3000');
  expect(await phase(PREPARE)).toBe('10/4110');
  expect(await phase(COMMIT)).toBe('2 2 B2 0C/3004');
  expect(await phase('TERM OLC')).toBe('0 0 3 04/100C');
});

import { expect, test } from 'vitest';
import { checkCommand } from '@shared/commands/check';
import { simulated, simulatedIms } from '../testing/simulated';

test('LE overrides are kept on every member, whatever the route', async () => {
  const { send, column } = simulated();
  await send('UPD LE TRAN(SKS1) SET(LERUNOPTS(STORAGE(00,NONE)))', { route: ['IMS3'] });
  await send('UPD LE SET(LEOPT(YES))');
  expect(await column('LERUNOPT', 'QRY LE TRAN(SKS*) SHOW(ALL)')).toEqual(Array(3).fill('STORAGE(00,NONE)'));
  expect(await column('LSTT', 'QRY MEMBER SHOW(STATUS)')).toEqual(Array(3).fill('LEOPT'));
  expect(await column('CC', 'DEL LE TRAN(SKS*)')).toEqual(['0', '0', '0']);
  expect(await column('CC', 'DEL LE TRAN(SKS*)')).toEqual(['10', '10', '10']);
});

test('messages for a remote transaction wait while its link is stopped', async () => {
  const { given, first, step, send } = simulatedIms();
  await given('UPD MSLINK NAME(LNKLON) STOP(COMM)', 'QUE TRAN NAME(SECPRICE) DATA(x)');
  await step(5);
  expect(await first('QRY MSNAME QCNT(GT,0)')).toMatchObject({ MSN: 'PATHLON', LQ: '1' });
  await given('UPD MSLINK NAME(LNKLON) SET(MSLINK(LONDON) BUFSIZE(8192))', 'UPD MSLINK NAME(LONDON) START(COMM)');
  await step(5);
  expect(await first('QRY MSNAME QCNT(GT,0)')).toBeUndefined();
  expect((await send('QRY MSLINK NAME(LONDON) SHOW(MSNAME,BUFSIZE,STATUS,COUNT)')).rows).toMatchObject([
    { MSN: 'PATHLON', BUFSZ: '8192', LSTT: 'ACTIVE', SENT: '15' },
    { MSN: 'PATHLON2' },
  ]);
});

test('stopped logons keep a logical link from starting, and a CTC link has none to stop', async () => {
  const { given, codes, send } = simulatedIms();
  expect(await codes('UPD MSPLINK NAME(*) STOP(LOGON,GENLOGON)')).toBe('10C,0,0');
  const statuses = async () => (await send('QRY MSPLINK SHOW(STATUS)')).rows.map((row) => row.LSTT);
  expect(await statuses()).toEqual(['', 'STOGENLGN,STOLGN', 'STOGENLGN,STOLGN']);
  await given('UPD MSLINK NAME(LNKLON) STOP(COMM)');
  expect(await codes('UPD MSLINK NAME(LNKLON,LNKNYC) START(COMM)')).toBe('F0C,0');
  expect(await codes('UPD MSPLINK NAME(PLNKL*, NOSUCH) START(LOGON)')).toBe('0,10');
  expect(await statuses()).toEqual(['', '', 'STOGENLGN,STOLGN']);
  await given('UPD MSLINK NAME(LNKLON) START(COMM)');
});

test.each(['SET(NODE(X))', 'START(GENLOGON)'])('UPD MSPLINK %s may be valid, and is not modelled', async (action) => {
  const command = `UPD MSPLINK NAME(PLNKLON) ${action}`;
  expect(checkCommand(command).map(({ severity }) => severity)).toEqual(['warning']);
  expect((await simulatedIms().send(command)).reasonText).toContain('does not model UPD MSPLINK with');
});

test.each(['UPD MSLINK NAME(*) START(TRACE)', 'UPD IMSCON TYPE(PORT) NAME(*) START(COMM)'])(
  '%s has no ALLRSP, so it lists every resource',
  async (command) => {
    const rows = await simulated().column('CC', command, { route: [command.includes('IMSCON') ? 'HWS1' : 'IMS2'] });
    expect(rows).toEqual(['0', '0', '0']);
  },
);

test('stopping a port ends its clients, and a restart undoes the update', async () => {
  const { send, column, simulator } = simulated();
  await send('UPD IMSCON TYPE(PORT) NAME(9999) STOP(COMM)');
  await send('UPD IMSCON TYPE(CLIENT) NAME(PAYHUB01) PORT(9998) STOP(COMM)');
  expect(await column('CLID', 'QRY IMSCON TYPE(CLIENT)')).toEqual(['BRANCH01', 'PAYHUB02']);
  expect(await column('NUMSOC', 'QRY IMSCON TYPE(CONFIG) SHOW(NUMSOC)')).toEqual(['3']);
  await send('UPD IMSCON TYPE(CONFIG) SHUTDOWN(COMM)');
  expect((await send('QRY IMSCON TYPE(PORT)')).rc).toBe('02000010');
  await simulator.intervene('PLEX1', { kind: 'restart-member', member: 'HWS1' });
  expect(await column('PORT', 'QRY IMSCON TYPE(PORT) STATUS(ACTIVE)')).toEqual(['9998', '9999']);
});

test('a data store is disconnected while its IMS is down', async () => {
  const { column, simulator } = simulated();
  await simulator.intervene('PLEX1', { kind: 'stop-member', member: 'IMS3' });
  expect(await column('STT', 'QRY IMSCON TYPE(DATASTORE) SHOW(STATUS)')).toEqual(['ACTIVE', 'DISCONNECTED', 'ACTIVE']);
});

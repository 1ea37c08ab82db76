import { expect, test } from 'vitest';
import { simulatedIms } from '../testing/simulated';

test('a database comes with its partitions or areas, and a partition with its master', async () => {
  const { send } = simulatedIms();
  const names = async (command) =>
    (await send(command)).rows.map((row) => `${row.DB}${row.PART}${row.AREA} ${row.TYP}`);
  expect(await names('QRY DB NAME(PAYDB)')).toEqual(['PAYDB PHDAM', 'PAYDBPAYP1 PART', 'PAYDBPAYP2 PART']);
  expect(await names('QRY DB NAME(PAYP2)')).toEqual(['PAYDB PHDAM', 'PAYDBPAYP2 PART']);
  expect(await names('QRY DB NAME(ATMDB)')).toEqual(['ATMDB DEDB', 'ATMDBATMAR1 AREA', 'ATMDBATMAR2 AREA']);
});

test('a database goes offline, comes back closed, and opens at first use', async () => {
  const { given, first, step } = simulatedIms();
  const statusAfter = async (action) => {
    await given(`UPD DB NAME(FRAUDDB) ${action}`);
    return (await first('QRY DB NAME(FRAUDDB) SHOW(STATUS)')).LSTT;
  };
  expect(await statusAfter('START(QUIESCE) OPTION(HOLD)')).toBe('ALLOCS,OPEN,QUIESCED');
  expect(await statusAfter('STOP(QUIESCE)')).toBe('ALLOCS,OPEN');
  expect(await statusAfter('STOP(ACCESS)')).toBe('NOTOPEN,STOACC');
  await step(10);
  expect((await first('QRY PGM NAME(FRDPGM1) SHOW(STATUS)')).LSTT).toBe('DB-NOTAVL');
  expect((await first('QRY TRAN NAME(FRDSCORE) SHOW(STATUS)')).LSTT).toBe('SUSPEND');
  expect(await statusAfter('START(ACCESS)')).toBe('ALLOCS,NOTOPEN');
  await step(2);
  expect((await first('QRY DB NAME(FRAUDDB) SHOW(STATUS)')).LSTT).toBe('ALLOCS,OPEN');
});

test('a deleted database that is created again has its type from the library', async () => {
  const { given, first } = simulatedIms();
  await given('UPD DB NAME(OLDRATES) STOP(ACCESS)', 'DEL DB NAME(OLDRATES)', 'CRE DB NAME(OLDRATES,NEWDB)');
  expect(await first('QRY DB NAME(OLDRATES) SHOW(ALL)')).toMatchObject({ TYP: 'DL/I', LSTT: 'NOTOPEN', LACC: 'UPD' });
  expect(await first('QRY DB NAME(NEWDB) SHOW(ALL)')).toMatchObject({ TYP: '', LSTT: 'NOTINIT-13-NODMB,NOTOPEN' });
});

test('a data group reaches its databases and areas', async () => {
  const { send, given } = simulatedIms();
  expect(await send('UPD DATAGRP NAME(CARDS) STOP(ACCESS)')).toMatchObject({ outcome: 'ok', rows: [] });
  expect((await send('QRY AREA STATUS(STOPPED)')).rows).toHaveLength(4);
  await given('UPD DB NAME(CARDDB) START(ACCESS) AREA(*)');
  expect((await send('QRY AREA STATUS(STOPPED)')).rows).toEqual([]);
  expect((await send('QRY DB STATUS(STOACC)')).rows).toMatchObject([{ DB: 'FRAUDDB' }]);
});

test('an online reorganization moves at its rate, resumes where it was ended, and finishes', async () => {
  const { given, first, codes, step } = simulatedIms();
  const progress = () => first('QRY OLREORG SHOW(ALL)');
  expect(await codes('INIT OLREORG NAME(ACCTP1,LOANDB,CUSTX1,NOSUCH) SET(RATE(50))')).toBe('0,14,1C,10');
  expect(await codes('INIT OLREORG NAME(ACCTP1)')).toBe('20');
  expect(await codes('UPD DB NAME(ACCTDB) STOP(ACCESS)')).toBe('F0A');
  await step(10);
  await given('UPD OLREORG NAME(ACCTP1) SET(RATE(10))');
  await step(10);
  expect(await progress()).toMatchObject({ ROOTS: '12000', RATE: '10', LSTT: 'OWNED,RUNNING' });
  expect(await first('QRY DB STATUS(OLR)')).toMatchObject({ PART: 'ACCTP1' });
  await given('TERM OLREORG NAME(*)');
  await step(10);
  await given('INIT OLREORG NAME(ACCTP1)');
  expect(await progress()).toMatchObject({ ROOTS: '12000', RESM: 'Y' });
  await step(200);
  expect(await progress()).toBeUndefined();
  expect(await codes('TERM OLREORG NAME(ACCTP1,ACCTDB)')).toBe('24,14');
});

test('ALTER reorganizes every partition of a HALDB, and shows until an online change activates it', async () => {
  const { given, codes, send, step } = simulatedIms();
  const having = async (status) => (await send(`QRY OLREORG STATUS(${status})`)).rows.map((row) => row.PART).join();
  expect(await codes('INIT OLREORG NAME(ACCTP1,CARDDB,NOSUCH) OPTION(ALTER)')).toBe('F06,F06,10');
  await given('INIT OLREORG NAME(PAYDB) OPTION(ALTER)', 'TERM OLREORG NAME(PAYP2)');
  expect(await having('ALTINPRG')).toBe('PAYP1,PAYP2');
  await step(600);
  expect([await having('ALTDONE'), await having('ALTINPRG')]).toEqual(['PAYP1', 'PAYP2']);
  expect(await codes('INIT OLREORG NAME(PAYP1,PAYP2)')).toBe('20,0');
  await step(600);
  expect(await having('ALTDONE')).toBe('PAYP1,PAYP2');
  await given('INIT OLC PHASE(PREPARE) TYPE(ACBMBR) NAME(PAYDB)', 'INIT OLC PHASE(COMMIT)');
  expect(await having('ALTER')).toBe('');
});

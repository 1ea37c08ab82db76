import { expect, test } from 'vitest';
import { simulatedIms } from '../testing/simulated';

test.each([
  ['/STO TRAN SKS1', 'QRY TRAN NAME(SKS1) SHOW(ALL)', { LSTT: 'STOQ,STOSCHD' }],
  ['psto transaction sks1', 'QRY TRAN NAME(SKS1) SHOW(ALL)', { LSTT: 'STOSCHD' }],
  ['/PUR TRAN ALL CLASS 9', 'QRY TRAN NAME(SKS*) STATUS(STOQ)', { TRAN: 'SKS9' }],
  ['/LOCK TRAN SKS1.', 'QRY TRAN NAME(SKS1) SHOW(ALL)', { LSTT: 'LCK' }],
  ['/ASS TRAN SKS1 TO CLASS 7', 'QRY TRAN NAME(SKS1) SHOW(ALL)', { LCLS: '7' }],
  ['/ASSIGN LCT 50 TO TRAN SKS1 SKS2', 'QRY TRAN NAME(SKS2) SHOW(ALL)', { LLCT: '50' }],
  ['/LOCK PGM STLDDLT1', 'QRY PGM NAME(STLDDLT1) SHOW(ALL)', { LSTT: 'LOCK' }],
  ['/DBD DB LOANDB', 'QRY DB NAME(LOANDB) SHOW(ALL)', { LSTT: 'ALLOCS,OPEN,STOUPDS' }],
  ['/STA DB LOANDB ACCESS=RO', 'QRY DB NAME(LOANDB) SHOW(ALL)', { LACC: 'BRWS' }],
  ['/STO AREA CARDAR2', 'QRY AREA STATUS(STOPPED)', { AREA: 'CARDAR2' }],
  ['/DBR DATAGRP LENDING NOFEOV', 'QRY DB STATUS(STOACC)', { DB: 'LOANDB' }],
])('a type-2 query sees %s', async (command, query, row) => {
  const { given, first } = simulatedIms();
  await given(command);
  expect(await first(query)).toMatchObject(row);
});

test.each([
  ['UPD TRAN NAME(SKS1) STOP(SCHD)', '/DIS TRAN SKS1', '    PSBNAME: STLDDLT1\n    STATUS: PSTOPPED'],
  ['UPD TRAN NAME(SKS1) STOP(Q,SCHD)', '/DIS STATUS TRAN', 'SKS1      STLDDLT1  STOPPED'],
  [
    'UPD DB NAME(LOANDB) STOP(ACCESS)',
    'DIS DB LOANDB',
    'LOANDB    DL/I                             UP   NOTOPEN, STOPPED',
  ],
  ['UPD DB NAME(LOANDB) STOP(ACCESS)', '/DIS PGM LOANBMP', 'LOANBMP    LOANEOD   BMP  DB-STOPD'],
  ['UPD DB NAME(LOANDB) STOP(ACCESS) OPTION(FEOV)', '/DIS OLDS', '*DFSOLP01'],
  ['QUE TRAN NAME(SKS5) DATA(x)', '/DIS Q TRAN', '  5        1        1  SKS5     STLDDLT5'],
  ['QUE TRAN NAME(SKS9) DATA(x)', '/DIS ACT REGION', '    5 MPP05     TP    SKS9      STLDDLT9 ACTIVE'],
  [
    'INIT OLC PHASE(PREPARE) TYPE(ALL)',
    '/DIS MODIFY ALL',
    /PSB {6}LOANPGM1 CHANGED\nNO WORK PENDING \*\d{5}\/\d{6}\*$/,
  ],
  ['INIT OLREORG NAME(PAYP1)', '/DIS DB OLR', 'PAYDB    PAYP1     100'],
  ['/STA REGION MPP01 JOBNAME EXTRA', '/DIS ACT', '    8 EXTRA     TP'],
])('after %s, %s shows it', async (command, display, expected) => {
  const { given, text } = simulatedIms();
  await given(command);
  expect(await text(display)).toMatch(expected);
});

test('figures end under the ends of their headings', async () => {
  expect((await simulatedIms().text('/DIS TRAN SKS3')).split('\n').slice(0, 2)).toEqual([
    'TRAN     CLS ENQCT   QCT   LCT  PLCT CP NP LP SEGSZ SEGNO PARLM    RC',
    'SKS3       3     0     0 65535 65535  1  1  1     0     0  NONE     0',
  ]);
});

test.each([
  ['/STO TRAN SKS1 NOSUCH', 'partial', 'STOP COMMAND COMPLETED EXCEPT TRAN NOSUCH'],
  ['/STO TRAN NOSUCH', 'failed', 'EXCEPT TRAN NOSUCH'],
  ['/DIS TRAN NOSUCH', 'failed', 'NOSUCH   IS INVALID'],
  ['/STO TRAN', 'failed', 'DFS108'],
  ['/STO TRAN SKS1 ALL', 'failed', 'DFS122'],
  ['/STO TRAN MUCHTOOLONG', 'failed', 'DFS121I'],
  ['/STO TRAN NAME(SKS1)', 'failed', 'DFS108'],
  ['/ASS TRAN SKS1 TO CLASS 1000', 'failed', 'DFS108'],
  ['/ASS TRAN SKS1', 'failed', 'DFS107'],
  ['/DBR DB NOSUCH', 'failed', 'DFS132'],
  ['/DBR DB AUDITDB', 'failed', 'DBN= AUDITDB RC= 99'],
  ['/STO REGION 7', 'failed', 'DFS5060I'],
  ['/STA REGION NOSUCH', 'failed', 'DFS0661I'],
  ['/CHE', 'ok', '**SIMPLE*'],
])('%s is %s', async (command, outcome, message) => {
  const reply = await simulatedIms().send(command);
  expect(reply.outcome).toBe(outcome);
  expect(reply.messages[0].lines.join('\n')).toContain(message);
});

test('a database that a batch region holds is free once the region has ended', async () => {
  const { given, first } = simulatedIms();
  await given('/STO REGION JOBNAME AUDITJOB ABDUMP', '/DBR DB AUDITDB');
  expect((await first('QRY DB STATUS(STOACC)')).DB).toBe('AUDITDB');
});

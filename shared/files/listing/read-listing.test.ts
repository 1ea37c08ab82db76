import { expect, it } from 'vitest';
import { describeWithSamples, readSample } from '../../testing/samples';
import { open, seen } from '../testing/open';

describeWithSamples('the published listings', () => {
  const read = async (name) => (await seen(readSample(`spoc/${name}.txt`)))[0];

  it('keeps a name that runs under an empty column', async () => {
    const { command, outcome, rows } = await read('spoc-qry-olc');
    expect([command, outcome]).toEqual(['QRY OLC LIBRARY(OLCSTAT) SHOW(ALL)', 'ok']);
    expect(Object.values(rows[0]).join('|')).toBe('IMS3|0|OLCSTAT|A|A|A|01|IMSTESTL.IMS.OLCSTAT||SYS3,IMS2,IMS3');
  });

  it('reads right-aligned numbers', async () => {
    const { rows } = await read('spoc-qry-mslink-msname');
    expect([rows.length, Object.values(rows[5]).join('|')]).toEqual([10, 'LNK12V02|10|IMS1|0|LINK13V|266|2036']);
  });

  it('judges by completion codes', async () => {
    const { outcome, rows } = await read('spoc-upd-msplink-start');
    expect([outcome, rows.length]).toEqual(['partial', 5]);
    expect(rows[1]).toMatchObject({ MBR: 'IMSA', CC: '10', CCTXT: 'NOT FOUND' });
    expect((await read('spoc-upd-msplink-stop')).outcome).toBe('ok');
  });

  it.each([
    ['type1-dfs058i-joblog', 2],
    ['type1-dis-act-region-fid', 12],
    ['type1-dis-otma-fid', 10],
    ['type1-dis-structure-fid', 4],
  ])('keeps the lines of %s', async (name, count) => {
    const { outcome, messages } = await read(name);
    expect([outcome, messages[0].lines.length]).toEqual(['ok', count]);
  });
});

const HEADING = 'Trancode MbrName    CC LCls LclStat';
const ROW_A = 'PAYA     IMS1        0    4';
const ROW_B = 'PAYB     IMS2        0      STOQ,STOSCHD';
const rows = [
  { TRAN: 'PAYA', MBR: 'IMS1', CC: '0', LCLS: '4', LSTT: '' },
  { TRAN: 'PAYB', MBR: 'IMS2', CC: '0', LCLS: '', LSTT: 'STOQ,STOSCHD' },
];
const TITLE = 'Response for: QRY TRAN SHOW(ALL)';

it('reads several responses with carriage control, page headings and logs', async () => {
  const listing = [
    'JOB12345 IEF403I SPOC - STARTED',
    '1IMS Single Point of Control                 Page 1',
    '0Log for: QRY TRAN SHOW(ALL)',
    ' IMSplex . . . . . : PLEX1',
    ' Return code . . . : 0200000C',
    ' Reason code . . . : 00003000',
    ' Command master. . : IMS1',
    '0MbrName  Return code Reason code',
    ' IMS3     02000010    00004008    Not active',
    `0${TITLE}`,
    ` ${HEADING}`,
    ' -------- -------- ---- ---- -------',
    ` ${ROW_A}`,
    '1Nightly report 2026/03/01',
    ` ${TITLE}`,
    ` ${HEADING}`,
    ` ${ROW_B}`,
    '0Log for: QRY TRN',
    ' Return code . . . : 02000008',
    '0Response for: /STO TRAN X',
    ' Member   Messages',
    ' IMS1     DFS058I 10:00:00 STOP COMMAND COMPLETED EXCEPT TRAN X',
  ].join('\n');
  expect(await seen(listing)).toMatchObject([
    { command: 'QRY TRAN SHOW(ALL)', outcome: 'partial', rows },
    { command: 'QRY TRN', outcome: 'failed' },
    { outcome: 'failed', messages: [{ member: 'IMS1', lines: [expect.stringMatching(/^DFS058I/)] }] },
  ]);
  expect((await open(listing)).results[0].reply).toMatchObject({ master: 'IMS1', errors: [{ member: 'IMS3' }] });
});

it.each([
  [
    'wrapped rows',
    [
      'Trancode MbrName    CC',
      '  LCls LclStat',
      'PAYA     IMS1        0',
      '     4',
      'PAYB     IMS2        0',
      '       STOQ,STOSCHD',
    ],
  ],
  [
    'columns printed in turn',
    [
      'Trancode MbrName    CC LCls',
      ROW_A,
      'PAYB     IMS2        0',
      'Trancode MbrName  LclStat',
      'PAYA     IMS1',
      'PAYB     IMS2     STOQ,STOSCHD',
    ],
  ],
  ['tabs for blanks', [HEADING, ROW_A, 'PAYB\t IMS2\t     0\t    STOQ,STOSCHD']],
])('reads %s', async (_, lines) => {
  expect(await seen([TITLE, ...lines].join('\n'))).toMatchObject([{ outcome: 'ok', rows }]);
});

it('keeps two runs of one command apart', async () => {
  expect(await seen([TITLE, HEADING, ROW_A, TITLE, HEADING, ROW_B].join('\n'))).toHaveLength(2);
});

it.each(['PAYB IMS2 0 STOQ', 'PAYB       IMS2        0    4', 'PAYB', 'PAYB     IMS2        0  1 2'])(
  'names the line of %j',
  async (row) => {
    await expect(open([TITLE, HEADING, ROW_A, row].join('\n'))).rejects.toThrow(/^Line 4: /);
  },
);

it.each([TITLE, 'A70 REGID JOBNAME\nA00       DLISDEP'])('calls %j incomplete', async (text) => {
  expect((await seen(text))[0].outcome).toBe('incomplete');
});

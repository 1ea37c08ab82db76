import { pick } from '../noise';
import type { Fields } from '../state/resource';
import { programDefaults, routingCodeDefaults, transactionDefaults } from './defaults';
import { byName, type Definition, type Definitions } from './demo';

/** A name prefix, the databases that its programs use, and the transactions that only it has. */
const applications: readonly (readonly [prefix: string, databases: string, ...own: string[]])[] = [
  ['ACCT', 'ACCTDB,CUSTDB', 'ACCTBAL', 'ACCTOPEN', 'ACCTCLOS', 'ACCTHOLD'],
  ['ATM', 'ATMDB,ACCTDB', 'ATMBAL', 'ATMPIN', 'ATMLOAD'],
  ['BILL', 'BILLDB', 'BILLING', 'BILLPAY', 'BILLDUE', 'BILLFEE'],
  ['CARD', 'CARDDB', 'CARDAUTH', 'CARDBLK', 'CARDLIM', 'CARDPIN'],
  ['CHQ', 'CHQDB,ACCTDB', 'CHQCLEAR', 'CHQSTOP', 'CHQBOOK', 'CHQIMAGE'],
  ['CUST', 'CUSTDB,CUSTIX', 'CUSTADDR', 'CUSTFIND', 'CUSTNOTE', 'CUSTLINK'],
  ['DEP', 'DEPDB,RATEDB', 'DEPTERM', 'DEPROLL', 'DEPINT', 'DEPCASH'],
  ['FRD', 'FRAUDDB', 'FRDSCORE', 'FRDALERT', 'FRDCASE', 'FRDRULE'],
  ['FX', 'FXDB,RATEDB', 'FXRATE', 'FXDEAL', 'FXQUOTE', 'FXSETTLE'],
  ['GL', 'LEDGERDB', 'GLJRNL', 'GLTRIAL', 'GLRECON', 'GLCLOSE'],
  ['KYC', 'KYCDB,CUSTDB', 'KYCCHECK', 'KYCDOC', 'KYCRISK', 'KYCRENEW'],
  ['LOAN', 'LOANDB', 'LOANAPP', 'LOANCALC', 'LOANDRAW', 'LOANPAY'],
  ['MOB', 'SESSDB,CUSTDB', 'MOBLOGIN', 'MOBBAL', 'MOBXFER', 'MOBPUSH'],
  ['MORT', 'MORTDB,RATEDB', 'MORTAPP', 'MORTRATE', 'MORTESC', 'MORTPAY'],
  ['PAY', 'PAYDB,ACCTDB', 'PAYAUTH', 'PAYSTAT', 'PAYSCHED', 'PAYROLL'],
  ['RPT', 'ARCHDB', 'RPTDAILY', 'RPTREG', 'RPTTAX', 'RPTRISK'],
  ['SEC', 'SECDB', 'SECBUY', 'SECSELL', 'SECPRICE', 'SECDIV'],
  ['STMT', 'STMTDB,ARCHDB', 'STMTGEN', 'STMTMAIL', 'STMTCOPY', 'STMTFIX'],
  ['TELL', 'BRANCHDB,ACCTDB', 'TELLOPEN', 'TELLCASH', 'TELLBAL', 'TELLSHUT'],
  ['WIRE', 'WIREDB', 'WIRESEND', 'WIRERECV', 'WIRETRK', 'WIREFEE'],
];

const enquiry: Fields = { CLASS: '4', NPRI: '6', LPRI: '8', INQ: 'Y', RECOVER: 'N', RESP: 'Y', MSGTYPE: 'SNGLSEG' };
const maintenance: Fields = { CLASS: '5', NPRI: '5', LPRI: '7', RESP: 'Y', SEGSZ: '4096', SEGNO: '20' };
const posting: Fields = { CLASS: '3', NPRI: '7', LPRI: '10', LCT: '200', PLCT: '100' };
const conversation: Fields = { CLASS: '6', NPRI: '4', LPRI: '4', CONV: 'Y', SPASZ: '1024', SPATRUNC: 'S' };
const endOfDay: Fields = { CLASS: '20', NPRI: '0', LPRI: '0', CMTMODE: 'MULT' };
const parallel: Fields = { NPRI: '10', LPRI: '12', PARLIM: '5', MAXRGN: '4', TRANSTAT: 'Y' };
const fastPath: Fields = { FP: 'E', MSGTYPE: 'SNGLSEG', RESP: 'Y', EMHBSZ: '2048', PGM: 'ATMFP' };

/** What every application has: the transaction's suffix, its program's suffix, and its attributes. */
const commonFunctions: readonly (readonly [string, string, Fields])[] = [
  ['INQ', 'PGM3', enquiry],
  ['LIST', 'PGM3', enquiry],
  ['HIST', 'PGM3', { ...enquiry, PLCT: '10', EXPRTIME: '120' }],
  ['ADD', 'PGM1', maintenance],
  ['UPD', 'PGM1', maintenance],
  ['CANC', 'PGM1', maintenance],
  ['APPR', 'PGM1', conversation],
  ['POST', 'PGM2', posting],
  ['REV', 'PGM2', posting],
  ['ADJ', 'PGM2', { ...posting, SERIAL: 'Y' }],
  ['EOD', 'BMP', endOfDay],
];

const particulars: Readonly<Record<string, Fields>> = {
  BILLING: { PGM: 'BILLPGM', CLASS: '4', NPRI: '8', LPRI: '8' },
  CARDAUTH: { ...parallel, CLASS: '1', EXPRTIME: '30' },
  PAYAUTH: { ...parallel, CLASS: '2' },
  MOBLOGIN: { ...parallel, CLASS: '1', EDITUC: 'N' },
  MOBPUSH: { PGM: 'MOBJAVA', CLASS: '8', EDITUC: 'N' },
  FRDSCORE: { CLASS: '9', WFI: 'Y' },
  FRDALERT: { AOCMD: 'TRAN' },
  WIRERECV: { EDITRTN: 'WIREEDIT' },
  SECPRICE: { REMOTE: 'Y', MSNAME: 'PATHLON', SIDL: '10', SIDR: '20' },
  ATMPIN: { FP: 'P', MSGTYPE: 'SNGLSEG', RESP: 'Y' },
  ATMCASH: fastPath,
};

/** Messages a second on each IMS. */
export const traffic: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...{ CARDAUTH: 6, PAYAUTH: 4, MOBLOGIN: 3, MOBBAL: 3, ACCTBAL: 3, ATMBAL: 2, FRDSCORE: 2, ACCTINQ: 2 },
    ...{ PAYPOST: 1.5, CUSTINQ: 1.5, CARDPOST: 1, MOBXFER: 1, TELLCASH: 1, CUSTFIND: 1, BILLPAY: 0.8, PAYSTAT: 0.8 },
    ...{ CHQCLEAR: 0.6, FXQUOTE: 0.5, CARDINQ: 0.5, WIRESEND: 0.4, DEPCASH: 0.4, BILLING: 0.3, SECBUY: 0.2 },
  }),
);

const samples = [1, 2, 3, 4, 5, 6, 7, 8, 9];

function transaction(name: string, fields: Fields): Definition {
  const all = { ...transactionDefaults, ...fields, ...particulars[name] };
  return [name, { ...all, CPRI: all.NPRI ?? '1' }];
}

function ownTransaction(prefix: string, name: string): Definition {
  return transaction(name, {
    PGM: `${prefix}PGM1`,
    CLASS: pick(['1', '2', '3', '5', '6'], name, 1),
    NPRI: pick(['3', '5', '7', '8'], name, 2),
    LPRI: pick(['8', '10', '12'], name, 3),
    LCT: pick(['65535', '65535', '100', '500'], name, 4),
    PLCT: pick(['65535', '50', '200'], name, 5),
    RESP: pick(['Y', 'N'], name, 6),
  });
}

function transactions(): Definition[] {
  return [
    ...samples.map((digit) => transaction(`SKS${digit}`, { PGM: `STLDDLT${digit}`, CLASS: String(digit) })),
    transaction('ATMCASH', {}),
    ...applications.flatMap(([prefix, , ...own]) => [
      ...own.map((name) => ownTransaction(prefix, name)),
      ...commonFunctions.map(([suffix, program, fields]) =>
        transaction(prefix + suffix, { ...fields, PGM: prefix + program }),
      ),
    ]),
  ];
}

function programs(): Definition[] {
  const program = (name: string, fields: Fields = {}): Definition => [name, { ...programDefaults, ...fields }];
  const batch = { BMPTYPE: 'Y', SCHDTYPE: 'SERIAL' };
  return [
    ...samples.map((digit) => program(`STLDDLT${digit}`)),
    ...applications.flatMap(([prefix, databases]) => [
      program(`${prefix}PGM1`, { databases, RESIDENT: 'Y', residentNow: 'Y' }),
      program(`${prefix}PGM2`, { databases }),
      program(`${prefix}PGM3`, { databases, readsOnly: 'Y' }),
      program(`${prefix}BMP`, { databases, ...batch }),
    ]),
    program('BILLPGM', { databases: 'BILLDB' }),
    program('BILLPG2', { databases: 'BILLDB' }),
    program('MOBJAVA', { GPSB: 'Y', LANG: 'JAVA' }),
    program('ATMFP', { databases: 'ATMDB', FP: 'E' }),
    program('POSFP', { databases: 'CARDDB', FP: 'E' }),
    program('AUDITBMP', { databases: 'AUDITDB', ...batch }),
    program('TESTPGM', { DOPT: 'Y', SCHDTYPE: 'SERIAL' }),
  ];
}

function routingCodes(): Definition[] {
  return [
    ['ATMCASH', { ...routingCodeDefaults, PGM: 'ATMFP' }],
    ['ATMMINI', { ...routingCodeDefaults, PGM: 'ATMFP', INQ: 'Y' }],
    ['POSSALE', { ...routingCodeDefaults, PGM: 'POSFP' }],
    ['POSVOID', { ...routingCodeDefaults, PGM: 'POSFP' }],
  ];
}

function regions(): Definition[] {
  const messageClasses = ['1,2,3,4', '2,1,3,4', '3,4,5,6', '5,6,7,8', '9,7,8,1'];
  return [
    ...messageClasses.map((classes, index): Definition => {
      return [String(index + 1), { type: 'MPP', job: `MPP0${index + 1}`, classes }];
    }),
    ['6', { type: 'IFP', job: 'IFP01', program: 'ATMFP' }],
    ['7', { type: 'BMP', job: 'AUDITJOB', program: 'AUDITBMP' }],
  ];
}

export function bankApplications(): Definitions {
  return {
    TRAN: byName(transactions()),
    PGM: byName(programs()),
    RTC: byName(routingCodes()),
    REGION: byName(regions()),
  };
}

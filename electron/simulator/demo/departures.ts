import type { Fields } from '../state/resource';
import type { Departures } from './demo';

const priority = (value: string): Fields => ({ NPRI: value, CPRI: value });

/** The drift that there is to find on PLEX1: IMS2, IMS3 and SYS3 in turn. */
export const plex1Departures: readonly Departures[] = [
  {
    TRAN: { PAYPOST: priority('1'), CARDAUTH: { MAXRGN: '2' }, LOANINQ: { status: 'TRACE' } },
    PGM: { RPTPGM3: { TRANSTAT: 'Y' } },
  },
  {
    TRAN: {
      PAYAUTH: { CLASS: '7', status: 'STOSCHD' },
      PAYPOST: priority('5'),
      CHQSTOP: { status: 'STOQ' },
      CUSTUPD: { SEGSZ: '2048' },
      STMTFIX: 'absent',
    },
  },
  {
    TRAN: {
      PAYPOST: priority('9'),
      PAYREV: 'absent',
      BILLING: { PGM: 'BILLPG2' },
      FXRATE: { status: 'LCK' },
      ATMBAL: { PLCT: '5' },
      WIRESEND: { LPRI: '14' },
      STMTFIX: 'absent',
    },
    DB: { OLDRATES: { ACCTYPE: 'READ' } },
  },
];

const nextRelease: Departures['TRAN'] = {
  CARDAUTH: { MAXRGN: '2', EXPRTIME: '0' },
  MOBLOGIN: { PARLIM: '1' },
  BILLING: { PGM: 'BILLPG2' },
  LOANCALC: { CLASS: '8' },
  KYCCHECK: { TRANSTAT: 'Y' },
  RPTTAX: 'absent',
  STMTFIX: 'absent',
};

const testSystem: Departures = {
  TRAN: nextRelease,
  PGM: { LOANPGM2: { TRANSTAT: 'Y' } },
  DB: { OLDRATES: 'absent' },
};

/** How the test IMSplex differs: TST2, TST3 and TSY3 in turn. */
export const plex2Departures: readonly Departures[] = [
  testSystem,
  { ...testSystem, TRAN: { ...nextRelease, PAYAUTH: { status: 'TRACE' } } },
  testSystem,
];

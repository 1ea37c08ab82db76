import type { Fields } from '../state/resource';
import { byName, generated, type Definitions } from './demo';

export const transactionDefaults: Fields = {
  ...generated,
  ...{ AOCMD: 'N', CLASS: '1', CMTMODE: 'SNGL', CONV: 'N', DCLWA: 'Y', DIRROUTE: 'N', EDITUC: 'Y', EMHBSZ: '0' },
  ...{ EXPRTIME: '0', FP: 'N', INQ: 'N', LCT: '65535', LPRI: '1', MAXRGN: '0', MSGTYPE: 'MULTSEG', NPRI: '1' },
  ...{ PARLIM: '65535', PLCT: '65535', PLCTTIME: '6553500', RECOVER: 'Y', REMOTE: 'N', RESP: 'N', SEGNO: '0' },
  ...{ SEGSZ: '0', SERIAL: 'N', SIDL: '0', SIDR: '0', TRANSTAT: 'N', WFI: 'N' },
};

export const programDefaults: Fields = {
  ...generated,
  ...{ BMPTYPE: 'N', DOPT: 'N', FP: 'N', GPSB: 'N', RESIDENT: 'N', SCHDTYPE: 'PARALLEL', TRANSTAT: 'N' },
  residentNow: 'N',
};

export const databaseDefaults: Fields = { ...generated, ACCTYPE: 'UPD', RESIDENT: 'N', residentNow: 'N' };
export const routingCodeDefaults: Fields = { ...generated, INQ: 'N' };

const supplied: Fields = { definitionType: 'IMS', DEFAULT: 'Y' };
const local: Fields = { definitionType: 'CREATE', DEFAULT: 'N' };

export function descriptors(): Definitions {
  return {
    TRANDESC: byName([
      ['DFSDSTR1', { ...transactionDefaults, ...supplied }],
      ['ENQUIRY', { ...transactionDefaults, ...local, CLASS: '4', INQ: 'Y', RECOVER: 'N', RESP: 'Y', NPRI: '6' }],
      ['PAYMENT', { ...transactionDefaults, ...local, CLASS: '2', NPRI: '10', LPRI: '12', PARLIM: '5', MAXRGN: '4' }],
    ]),
    PGMDESC: byName([
      ['DFSDSPG1', { ...programDefaults, ...supplied }],
      ['BATCH', { ...programDefaults, ...local, BMPTYPE: 'Y', SCHDTYPE: 'SERIAL' }],
    ]),
    DBDESC: byName([
      ['DFSDSDB1', { ...databaseDefaults, ...supplied }],
      ['READONLY', { ...databaseDefaults, ...local, ACCTYPE: 'READ' }],
    ]),
    RTCDESC: byName([
      ['DBFDSRT1', { ...routingCodeDefaults, ...supplied }],
      ['ATMROUTE', { ...routingCodeDefaults, ...local, PGM: 'ATMFP' }],
    ]),
  };
}

import { noise } from '../noise';
import type { Fields } from '../state/resource';
import { databaseDefaults } from './defaults';
import { byName, type Definition, type Definitions } from './demo';

const plainDatabases = [
  ...['ARCHDB', 'AUDITDB', 'BILLDB', 'BRANCHDB', 'CHQDB', 'DEPDB', 'FRAUDDB', 'FXDB', 'KYCDB', 'LEDGERDB'],
  ...['LOANDB', 'MORTDB', 'OLDRATES', 'SECDB', 'SESSDB', 'STMTDB', 'WIREDB'],
];

/** Name, type and the prefix and number of its partitions. */
const partitioned = [
  ['ACCTDB', 'PHIDAM', 'ACCTP', 4],
  ['CUSTDB', 'PHIDAM', 'CUSTP', 3],
  ['CUSTIX', 'PSINDEX', 'CUSTX', 1],
  ['PAYDB', 'PHDAM', 'PAYP', 2],
] as const;

/** Name, the prefix and number of its areas, and its secondary index. */
const fastPath = [
  ['ATMDB', 'ATMAR', 2, ''],
  ['CARDDB', 'CARDAR', 4, 'CARDIX'],
] as const;

export const dataGroups: Readonly<Record<string, { databases: readonly string[]; areas: readonly string[] }>> = {
  CARDS: { databases: ['FRAUDDB'], areas: ['CARDAR1', 'CARDAR2', 'CARDAR3', 'CARDAR4'] },
  LENDING: { databases: ['LOANDB', 'MORTDB'], areas: [] },
  PAYMENTS: { databases: ['BILLDB', 'CHQDB', 'WIREDB'], areas: [] },
};

function database(name: string, type: string, fields: Fields = {}): Definition {
  return [name, { ...databaseDefaults, type, status: 'ALLOCS,OPEN', ...fields }];
}

function numbered(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
}

function sized(name: string, least: number, position: number): string {
  return String(Math.round(least * (1 + noise(name, position))));
}

function area(name: string, owner: string): Definition {
  const space = { sequential: '18000', sequentialFree: sized(name, 6000, 1), direct: '90000' };
  const status = owner === 'ATMDB' ? 'OPEN,PREOPEN,SHARED,VSO' : 'OPEN,SHARED';
  return [name, { ACCTYPE: 'UPD', type: 'AREA', owner, status, ...space, directFree: sized(name, 20_000, 2) }];
}

export function bankDatabases(): Definitions {
  return {
    DB: byName([
      ...plainDatabases.map((name) => database(name, 'DL/I')),
      database('RATEDB', 'DL/I', { RESIDENT: 'Y', residentNow: 'Y' }),
      database('CARDIX', 'DHISNDX'),
      ...partitioned.flatMap(([owner, type, prefix, count]) => [
        database(owner, type, { status: '' }),
        ...numbered(prefix, count).map((name) => database(name, 'PART', { owner, roots: sized(name, 120_000, 1) })),
      ]),
      ...fastPath.map(([name, , , index]) => database(name, 'DEDB', { index })),
    ]),
    AREA: byName(
      fastPath.flatMap(([owner, prefix, count]) => numbered(prefix, count).map((name) => area(name, owner))),
    ),
  };
}

import { noise, pick } from '../noise';
import { forEachPaced } from '../pace';
import type { Fields } from '../state/resource';
import { programDefaults, transactionDefaults } from './defaults';
import type { Definitions, Departures } from './demo';

const PROGRAMS = 499;
/** Transactions share this many definitions, so that memory grows by a name for each, and no more. */
const DISTINCT_DEFINITIONS = 2203;
const ONE_DEPARTURE_IN = 400;

const programName = (index: number) => `XPGM${String(index % PROGRAMS).padStart(3, '0')}`;
const transactionName = (index: number) => `X${String(index).padStart(6, '0')}`;

function definition(index: number): Fields {
  const vary = (field: string, ...choices: [string, ...string[]]) => ({ [field]: pick(choices, field, index) });
  const upTo = (most: number, field: string) => String(1 + Math.floor(noise(field, index) * most));
  const twoDigits = (most: number, field: string) => upTo(most, field).padStart(2, '0');
  const priority = upTo(10, 'NPRI');
  return {
    ...transactionDefaults,
    ...{ PGM: programName(index), CLASS: upTo(9, 'CLASS'), NPRI: priority, CPRI: priority },
    ...vary('LPRI', '10', '11', '12', '14'),
    ...vary('LCT', '65535', '50', '100', '500', '1000'),
    ...vary('PLCT', '65535', '5', '20', '100'),
    ...vary('SEGSZ', '0', '1024', '4096', '32000'),
    ...vary('SEGNO', '0', '0', '10', '50'),
    ...vary('EXPRTIME', '0', '0', '30', '300'),
    ...vary('MSGTYPE', 'SNGLSEG', 'MULTSEG'),
    ...vary('RESP', 'Y', 'N'),
    ...vary('INQ', 'N', 'N', 'Y'),
    ...vary('TRANSTAT', 'N', 'N', 'Y'),
    ...(index % 7 === 0 && { PARLIM: upTo(10, 'PARLIM'), MAXRGN: upTo(6, 'MAXRGN') }),
    created: `2025.${upTo(365, 'day').padStart(3, '0')} ${twoDigits(23, 'hour')}:${twoDigits(59, 'minute')}:00.00`,
  };
}

function* indexes(count: number): Generator<number> {
  for (let index = 0; index < count; index++) yield index;
}

/** The bank, with generated transactions added until there are `count`. */
export async function enlarged(bank: Definitions, count: number): Promise<Definitions> {
  const programs = new Map(bank.PGM);
  for (const index of indexes(PROGRAMS)) programs.set(programName(index), programDefaults);
  const definitions: Fields[] = [];
  const transactions = new Map(bank.TRAN);
  await forEachPaced(indexes(count - transactions.size), (index) => {
    transactions.set(transactionName(index), (definitions[index % DISTINCT_DEFINITIONS] ??= definition(index)));
  });
  return { ...bank, TRAN: transactions, PGM: programs };
}

const drifts: readonly [Fields, ...Fields[]] = [
  { CLASS: '12' },
  { NPRI: '13', CPRI: '13' },
  { PLCT: '1' },
  { status: 'STOSCHD' },
  { status: 'STOQ,STOSCHD' },
];

export function largeDepartures(member: string, count: number): Departures {
  const departures = [...indexes(Math.ceil(count / ONE_DEPARTURE_IN))].map((block) => {
    const index = Math.floor((block + noise(member, block)) * ONE_DEPARTURE_IN);
    return [transactionName(index), pick(drifts, member, -block - 1)] as const;
  });
  return { TRAN: Object.fromEntries(departures) };
}

import { status, statuses, switchedBy } from './columns';
import {
  action,
  allResponses,
  choices,
  doubted,
  excludes,
  given,
  keywordSpec,
  needs,
  needsOneOf,
  number,
  oneOf,
  options,
  unconfirmed,
} from './keywords';
import type { AttributeSpec, KeywordRule } from './types';

/* What databases, areas and data groups share. */

export const accessType: AttributeSpec = {
  ...keywordSpec(
    'ACCTYPE',
    'Access',
    oneOf(
      choices({
        BRWS: 'Read, without integrity.',
        READ: 'Read, with integrity.',
        UPD: 'Read and update, shared with other systems.',
        EXCL: 'Read and update, on this system alone.',
      }),
    ),
    'What this IMS may do with the data. To change it, start access in the same command.',
    { default: 'UPD', page: 'Action' },
  ),
  whileRunning: true,
  alongside: ['START', 'ACCESS'],
};

export const quiesceTimeout = keywordSpec(
  'TIMEOUT',
  'Quiesce timeout',
  number(1, 999),
  'Seconds to wait for work to reach a commit point.',
  {
    default: '30',
    page: 'Action',
    ...unconfirmed,
  },
);

export const startAccess = action(
  'START',
  {
    ACCESS: ['Start access', 'Makes it available for reading and updating.'],
    QUIESCE: ['Quiesce', 'Pauses updates across the IMSplex to make a recovery point.'],
  },
  'one',
);

export const stopActions = {
  ACCESS: ['Take offline', 'Closes and deallocates it.'],
  SCHD: ['Stop scheduling', 'Schedules no more programs that use it.'],
  QUIESCE: ['Release the quiesce', 'Ends a quiesce that is being held.'],
} as const;

const optionHelp = {
  FEOV: 'Switches to the next log afterwards.',
  NOFEOV: 'Does not switch the log.',
  DBALLOC: 'Allocates the data sets now.',
  NODBALLOC: 'Leaves allocation to the first use.',
  OPEN: 'Opens the data sets now.',
  NOOPEN: 'Leaves opening to the first use.',
  NOBACKOUT: 'Does not retry backouts that failed.',
  HOLD: 'Stays quiesced until STOP(QUIESCE).',
  NOHOLD: 'Releases as soon as the recovery point is made.',
  PFA: 'Also sets or lifts the DBRC ban on further authorization.',
  NORAND: 'Leaves the randomizer of a DEDB loaded.',
};
type AccessOption = keyof typeof optionHelp;

export function accessOptions(confirmed: readonly AccessOption[], recalled: readonly AccessOption[] = []) {
  const choice = (value: AccessOption) => ({ value, help: optionHelp[value] });
  return options(confirmed.map(choice), doubted(recalled.map(choice)), allResponses);
}

const starting = given('START', 'ACCESS');
const quiescing = given('START', 'QUIESCE');

/** The rules for an UPDATE with these options. */
export function accessRules(offered: readonly string[]): readonly KeywordRule[] {
  const option = (...values: readonly string[]) =>
    given('OPTION', ...values.filter((value) => offered.includes(value)));
  const pairs = ['FEOV', 'DBALLOC', 'OPEN', 'HOLD'].filter((value) => offered.includes(`NO${value}`));
  return [
    excludes(given('START'), given('STOP')),
    needs(given('SET ACCTYPE'), starting),
    needs(given('SET TIMEOUT'), quiescing),
    needs(option('HOLD', 'NOHOLD'), quiescing),
    ...doubted([
      needs(option('DBALLOC', 'NODBALLOC', 'OPEN', 'NOOPEN', 'NOBACKOUT'), starting),
      excludes(option('FEOV', 'NOFEOV'), starting),
      excludes(quiescing, given('NAME', '*')),
      ...pairs.map((value) => excludes(option(value), option(`NO${value}`))),
    ]),
  ];
}

export const startOrStop = needsOneOf('START', 'STOP');

export const dataStatuses = [
  status('QUIESCED', 'problem', 'A quiesce is being held, so updates wait.', { clearedBy: ['STOP', 'QUIESCE'] }),
  status('EEQE', 'problem', 'I/O errors have been recorded against it.'),
  ...statuses('notice', { QUIESCING: 'A quiesce is under way.', RECALL: 'A migrated data set is being recalled.' }),
  ...statuses('normal', {
    OPEN: 'Its data sets are open.',
    NOTOPEN: 'Its data sets are closed. They open at first use.',
  }),
];

export const stoppedUntilStarted = (value: string) => switchedBy(['STOP', value], ['START', 'ACCESS']);

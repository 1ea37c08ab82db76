import { answerColumns, column, localStatusColumn, status, stoppedBy } from './columns';
import { attribute, createCommand, deleteCommand, originColumns, showDefined, showWork, workColumn } from './defined';
import { descriptorOf } from './descriptors';
import {
  action,
  allResponses,
  command,
  doubted,
  excludes,
  given,
  namesToChange,
  namesToQuery,
  needsOneOf,
  oneName,
  options,
  set,
  statusFilter,
  unconfirmed,
  yesNo,
} from './keywords';
import type { ResourceSpec } from './types';

const definition = [
  attribute(
    'PGM',
    'Program',
    oneName('PGM'),
    'PGM LPgmName RPGM',
    'The Fast Path exclusive program that processes its messages.',
  ),
  attribute('INQ', 'Inquiry only', yesNo, 'INQ LInq RINQ', 'Its messages read databases and never update them.', {
    default: 'N',
  }),
];

const attributes = definition.map((each) => each.attribute);
const subject = { type: 'RTC', noun: 'routing code', plural: 'routing codes', attributes };

const columns = doubted([
  column('RTC Rtcode', 'key', 'Routing code', 'The name of the routing code.'),
  ...answerColumns,
  ...definition.flatMap((each) => each.columns),
  localStatusColumn,
  ...originColumns,
  workColumn,
]);

const rtcStatuses = doubted([
  status('STOQ', 'problem', 'New input is refused.', stoppedBy('Q')),
  status('NOTINIT', 'problem', 'It cannot be used, for instance because its program is missing.'),
  status('ACTIVE', 'normal', 'A region is running its program.'),
  status('NOTSCHD', 'normal', 'No region is running its program.'),
]);

export const rtc: ResourceSpec = {
  ...subject,
  help: 'A name that leads Fast Path messages to a program.',
  columns,
  statuses: rtcStatuses,
  commands: [
    command('QRY RTC', {
      title: 'Query routing codes',
      help: 'Shows the definition and status of Fast Path routing codes.',
      keywords: [
        namesToQuery('RTC', 'routing codes'),
        statusFilter(rtcStatuses),
        { ...showDefined(columns, showWork), ...unconfirmed },
      ],
      examples: ['QRY RTC SHOW(ALL)'],
    }),
    command('UPD RTC', {
      title: 'Update routing codes',
      help: 'Starts, stops or redefines routing codes. One that belongs to a Fast Path exclusive transaction is redefined through that transaction.',
      keywords: [
        namesToChange('RTC', 'routing codes'),
        action('START', { Q: ['Start queuing', 'Accepts new input again.'] }),
        action('STOP', { Q: ['Stop queuing', 'Refuses new input.'] }),
        set(attributes),
        options(allResponses),
      ],
      rules: [
        needsOneOf('START', 'STOP', 'SET'),
        excludes(given('SET'), given('START'), given('STOP')),
        excludes(given('START'), given('STOP')),
      ],
      examples: ['UPD RTC NAME(POSSALE) STOP(Q)'],
    }),
    ...doubted([
      createCommand(subject, ['CRE RTC NAME(RTC1) SET(PGM(FPPGM1))']),
      deleteCommand(
        subject,
        'It fails while the program is scheduled, and for a code that belongs to a transaction.',
        'RTC1',
      ),
    ]),
  ],
};

export const rtcDescriptor = descriptorOf(rtc, 'DBFDSRT1', 'INQ(Y)');

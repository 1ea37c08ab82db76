import {
  answerColumns,
  column,
  global,
  globalChangeColumn,
  globalStatusColumn,
  localStatusColumn,
  locked,
  onlyBy,
  shownBy,
  status,
  statuses,
} from './columns';
import {
  accessOptions,
  accessRules,
  accessType,
  dataStatuses,
  quiesceTimeout,
  startAccess,
  stopActions,
  stoppedUntilStarted,
} from './data-access';
import {
  createCommand,
  deleteCommand,
  lock,
  lockStandsAlone,
  originColumns,
  showDefined,
  showWork,
  workColumn,
} from './defined';
import { descriptorOf } from './descriptors';
import {
  action,
  anyOf,
  choices,
  command,
  doubted,
  excludes,
  given,
  keywordSpec,
  namesToChange,
  namesToQuery,
  needs,
  needsOneOf,
  oneOf,
  scope,
  set,
  statusFilter,
  yesNo,
} from './keywords';
import type { ResourceSpec } from './types';

const resident = keywordSpec(
  'RESIDENT',
  'Resident',
  yesNo,
  'Its control blocks are kept in storage. Y acts at the next restart.',
  { default: 'N', page: 'Action' },
);
const attributes = [accessType, resident, lock];
const subject = { type: 'DB', noun: 'database', plural: 'databases', attributes };
const stored = { ...onlyBy('DEFN'), ...global };

const columns = doubted([
  column('DB DBName', 'key', 'Database', 'The database; on the row of an area or partition, its owner.'),
  column('AREA AreaName', 'key', 'Area', 'An area of a DEDB.'),
  column('PART PartName', 'key', 'Partition', 'A partition of a HALDB.'),
  ...answerColumns,
  column('TYP TYPE', 'attribute', 'Type', 'Its organization. Blank if IMS has no description of it yet.'),
  column('ACC Acc', 'attribute', 'Global access', 'The access kept for the whole IMSplex.', {
    ...shownBy('ACCTYPE'),
    ...global,
  }),
  column('LACC LAcc', 'attribute', 'Access', 'What this IMS may do with the data.', {
    ...shownBy('ACCTYPE', 'DEFN'),
    attribute: 'ACCTYPE',
  }),
  column('RACC Acc', 'attribute', 'Access (stored)', 'The value in the IMSRSC repository.', {
    ...stored,
    stored: 'ACCTYPE',
  }),
  column('RSDNT LDRsdnt', 'attribute', 'Resident', 'Whether it is resident from the next restart.', {
    ...shownBy('RESIDENT', 'DEFN'),
    attribute: 'RESIDENT',
  }),
  column(
    'LRSDNT LRsdnt',
    'attribute',
    'Resident now',
    'Whether its control blocks are in storage now.',
    shownBy('RESIDENT'),
  ),
  column('RRSDNT Rsdnt', 'attribute', 'Resident (stored)', 'The value in the IMSRSC repository.', {
    ...stored,
    stored: 'RESIDENT',
  }),
  globalStatusColumn,
  localStatusColumn,
  ...originColumns,
  workColumn,
  column('PGM PgmName', 'key', 'Program', 'A program that uses the database.', onlyBy('PGM')),
  column('SNDX SndxName', 'key', 'Secondary index', 'A Fast Path secondary index of the database.', onlyBy('SNDX')),
  column('VER Version', 'attribute', 'Version', 'The active version of the database.', onlyBy('VERSION')),
  globalChangeColumn,
]);

const dbStatuses = [
  status('STOACC', 'problem', 'It is offline.', stoppedUntilStarted('ACCESS')),
  status('STOSCHD', 'problem', 'No new program that uses it is scheduled.', stoppedUntilStarted('SCHD')),
  status('STOUPDS', 'problem', 'It can be read but not updated.', stoppedUntilStarted('UPDATES')),
  status('LOCK', 'problem', 'Locked: no program that uses it is scheduled until it is unlocked.', locked),
  ...statuses('problem', {
    ALLOCF: 'Its data sets could not be allocated.',
    BACKOUT: 'A backout did not finish.',
    NOTINIT: 'IMS has no usable description of it. The reason follows the word.',
    RECOV: 'It is being recovered.',
    RNL: 'Its randomizer is not loaded.',
  }),
  ...dataStatuses,
  ...statuses('notice', { OLR: 'An online reorganization is running.', RREPL: 'Its randomizer has been replaced.' }),
  status('ALLOCS', 'normal', 'Its data sets are allocated.'),
];

const types = choices({
  DLI: 'Full-function databases that are not partitioned.',
  DEDB: 'Fast Path data entry databases.',
  DHISNDX: 'Fast Path secondary indexes.',
  MSDB: 'Main storage databases.',
  PART: 'HALDB partitions.',
  PHDAM: 'Partitioned HDAM databases.',
  PHIDAM: 'Partitioned HIDAM databases.',
  PSINDEX: 'Partitioned secondary indexes.',
});

const related = choices(
  {
    PGM: 'A row for each program that uses it.',
    SNDX: 'A row for each Fast Path secondary index.',
    VERSION: 'Its active version.',
  },
  { alone: true },
);
const confirmedOptions = ['FEOV', 'NOFEOV', 'DBALLOC', 'NODBALLOC', 'OPEN', 'NOOPEN', 'NOBACKOUT', 'HOLD'] as const;
const recalledOptions = ['NOHOLD', 'PFA', 'NORAND'] as const;

export const db: ResourceSpec = {
  ...subject,
  help: 'A full-function or Fast Path database, with its partitions or areas.',
  columns,
  statuses: dbStatuses,
  commands: [
    command('QRY DB', {
      title: 'Query databases',
      help: 'Shows the access and status of databases. A HALDB has a further row for each partition, and a DEDB for each area.',
      keywords: [
        namesToQuery('DB', 'databases'),
        keywordSpec('TYPE', 'Type', anyOf(types), 'Keeps only databases of these types.'),
        statusFilter(dbStatuses),
        showDefined(columns, [...related, ...showWork]),
      ],
      examples: ['QRY DB SHOW(ALL)', 'QRY DB STATUS(STOACC,STOSCHD,STOUPDS)'],
    }),
    command('UPD DB', {
      title: 'Update databases',
      help: 'Starts, stops, quiesces or locks databases. A command takes one action.',
      keywords: [
        namesToChange('DB', 'databases'),
        startAccess,
        action('STOP', { ...stopActions, UPDATES: ['Stop updates', 'Allows reading only.'] }, 'one'),
        set([...attributes, quiesceTimeout]),
        keywordSpec(
          'AREA',
          'Areas',
          oneOf(choices({ '*': 'All areas.' })),
          'With START(ACCESS), also starts the areas of a DEDB.',
          { page: 'Options' },
        ),
        accessOptions(confirmedOptions, recalledOptions),
        scope,
      ],
      rules: [
        needsOneOf('START', 'STOP', 'SET'),
        ...accessRules([...confirmedOptions, ...recalledOptions]),
        ...['LOCK', 'RESIDENT'].map((name) => excludes(given(`SET ${name}`), given('START'), given('STOP'))),
        lockStandsAlone(attributes),
        needs(given('AREA'), given('START', 'ACCESS')),
        ...doubted([
          excludes(given('OPTION', 'OPEN'), given('OPTION', 'NODBALLOC'), given('NAME', '*')),
          needs(given('OPTION', 'NORAND'), given('STOP', 'ACCESS')),
        ]),
      ],
      examples: [
        'UPD DB NAME(LOANDB) STOP(ACCESS) OPTION(FEOV)',
        'UPD DB NAME(LOANDB) START(ACCESS) SET(ACCTYPE(UPD))',
      ],
    }),
    createCommand(subject, ['CRE DB NAME(NEWDB) SET(ACCTYPE(READ))']),
    deleteCommand(
      subject,
      'Take one offline first. It fails while a program refers to it. The data sets are not touched.',
      'NEWDB',
    ),
  ],
};

const { name, label, value } = accessType;
const modelAccess = keywordSpec(name, label, value, 'What IMS may do with the data.', { default: 'UPD' });

export const dbDescriptor = descriptorOf(
  { ...db, attributes: [modelAccess, { ...resident, page: undefined }] },
  'DFSDSDB1',
  'ACCTYPE(READ)',
  [excludes(given('SET ACCTYPE'), given('SET RESIDENT'))],
);

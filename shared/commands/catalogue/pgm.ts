import {
  answerColumns,
  column,
  global,
  localStatusColumn,
  locked,
  onlyBy,
  shownBy,
  startedBy,
  status,
  statuses,
  stoppedBy,
} from './columns';
import {
  attribute,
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
  allResponses,
  choices,
  command,
  doubted,
  excludes,
  given,
  namesToChange,
  namesToQuery,
  needsOneOf,
  notBothWays,
  oneOf,
  options,
  otherThan,
  set,
  statusFilter,
  unconfirmed,
  yesNo,
} from './keywords';
import type { ResourceSpec } from './types';

const no = { default: 'N' };
const languages = choices({ ASSEM: 'Assembler.', COBOL: 'COBOL.', JAVA: 'Java.', PASCAL: 'Pascal.', PLI: 'PL/I.' });

const definition = [
  attribute('BMPTYPE', 'Batch program', yesNo, 'BMPT LBMPType RBMPT', 'It runs in a BMP or JBP region.', no),
  attribute(
    'FP',
    'Fast Path',
    oneOf(choices({ N: 'Not Fast Path.', E: 'Fast Path exclusive.' })),
    'FP LFP RFP',
    'Whether it runs in a Fast Path region.',
    no,
  ),
  attribute('DOPT', 'Load each time', yesNo, 'DOPT LDOPT RDOPT', 'The PSB is read anew at every scheduling.', no),
  attribute('GPSB', 'Generated PSB', yesNo, 'GPSB LGPSB RGPSB', 'IMS builds the PSB itself, so no ACB is needed.', no),
  attribute(
    'RESIDENT',
    'Resident',
    yesNo,
    'RSDNT LDRsdnt RRSDNT',
    'The PSB is kept in storage. N acts at once, Y at the next restart.',
    no,
  ),
  attribute(
    'TRANSTAT',
    'Statistics',
    yesNo,
    'TLS LTranStat RTLS',
    'Statistics are logged. This matters only for programs that take no messages.',
    { ...no, whileRunning: true },
  ),
  attribute(
    'LANG',
    'Language',
    oneOf(languages),
    'LANG LPgmLang RLANG',
    'The language of a program with a generated PSB; or JAVA with DOPT(Y).',
  ),
  attribute(
    'SCHDTYPE',
    'Scheduling',
    oneOf(choices({ PARALLEL: 'In several regions at once.', SERIAL: 'In one region at a time.' })),
    'SCHD LSchdType RSCHD',
    'Whether it may run in several regions at once.',
    { default: 'PARALLEL' },
  ),
];

const attributes = [...definition.map((each) => each.attribute), lock];
const subject = { type: 'PGM', noun: 'program', plural: 'programs', attributes };

const columns = [
  column('PGM PgmName', 'key', 'Program', 'The name of the program and its PSB.'),
  ...answerColumns,
  column('RGNT LRgnType', 'attribute', 'Region type', 'The kind of region that runs it: MPP, BMP, IFP, JMP or JBP.'),
  column('RRGNT RgnType', 'attribute', 'Region type (stored)', 'The value in the IMSRSC repository.', {
    ...onlyBy('DEFN'),
    ...global,
  }),
  ...definition
    .flatMap((each) => each.columns)
    .flatMap((each) =>
      each.id === 'RSDNT'
        ? [
            each,
            column(
              'LRSDNT LRsdnt',
              'attribute',
              'Resident now',
              'Whether the PSB is in storage now.',
              shownBy('RESIDENT'),
            ),
          ]
        : each.id === 'RRSDNT'
          ? { ...each, label: 'Rsdnt' }
          : each,
    ),
  localStatusColumn,
  ...originColumns,
  workColumn,
  column('DB DBName', 'key', 'Database', 'A database that the program uses.', onlyBy('DB')),
  column('RTC Rtcode', 'key', 'Routing code', 'A routing code that leads to the program.', onlyBy('RTC')),
  column('TRAN Trancode', 'key', 'Transaction', 'A transaction that the program processes.', onlyBy('TRAN')),
  column('RGNN RegionNum', 'detail', 'Region', 'A region that was told to reload the program.', onlyBy()),
  column('JOB JobName', 'detail', 'Job', 'The job of that region.', onlyBy()),
];

const pgmStatuses = [
  status('STOSCHD', 'problem', 'It is not scheduled. A command or an abend stopped it.', stoppedBy('SCHD')),
  status('LOCK', 'problem', 'Locked: it is not scheduled until it is unlocked.', locked),
  ...statuses('problem', {
    NOTINIT: 'It has no usable PSB. The reason follows the word.',
    'DB-NOTAVL': 'A database that it uses is unavailable.',
    IOPREV: 'I/O prevention keeps it from finishing.',
  }),
  status('TRACE', 'notice', 'It is being traced.', startedBy('TRACE')),
];

const related = choices(
  {
    DB: 'A row for each database that it uses.',
    RTC: 'A row for each of its routing codes.',
    TRAN: 'A row for each of its transactions.',
  },
  { alone: true },
);
const notResident = given('RESIDENT', 'N');

export const pgm: ResourceSpec = {
  ...subject,
  help: 'An application program, known by the name of its PSB.',
  columns,
  statuses: pgmStatuses,
  definitionRules: [
    { when: given('LANG', 'ASSEM', 'COBOL', 'PASCAL', 'PLI'), needs: given('GPSB', 'Y') },
    { when: given('LANG', 'JAVA'), needs: given('GPSB', 'Y'), or: given('DOPT', 'Y') },
    ...doubted([
      { when: given('DOPT', 'Y'), needs: notResident },
      { when: given('DOPT', 'Y'), needs: given('GPSB', 'N') },
      { when: given('DOPT', 'Y'), needs: given('SCHDTYPE', 'SERIAL') },
      { when: given('GPSB', 'Y'), needs: notResident },
      { when: given('FP', 'E'), needs: given('BMPTYPE', 'N') },
      { when: given('FP', 'E'), needs: otherThan('LANG', 'JAVA') },
    ]),
  ],
  commands: [
    command('QRY PGM', {
      title: 'Query programs',
      help: 'Shows the definition and status of programs, or the transactions, routing codes and databases that go with them.',
      keywords: [
        namesToQuery('PGM', 'programs'),
        statusFilter(pgmStatuses),
        showDefined(columns, [...related, ...showWork]),
      ],
      examples: ['QRY PGM NAME(STL*) SHOW(ALL)', 'QRY PGM NAME(STLDDLT1) SHOW(TRAN)'],
    }),
    command('UPD PGM', {
      title: 'Update programs',
      help: 'Starts or stops programs, or changes their attributes. Stop a program before changing any attribute but LOCK and TRANSTAT.',
      keywords: [
        namesToChange('PGM', 'programs'),
        action('START', {
          SCHD: ['Start scheduling', 'Lets regions run it again.'],
          TRACE: ['Start tracing', 'Logs each DL/I call that it makes.'],
          REFRESH: ['Reload in waiting regions', 'Makes regions that wait for input load a new copy of the program.'],
        }),
        action('STOP', {
          SCHD: ['Stop scheduling', 'Schedules it no more. Its messages still queue.'],
          TRACE: ['Stop tracing', 'Ends the trace.'],
        }),
        set(attributes),
        options(allResponses),
      ],
      rules: [
        needsOneOf('START', 'STOP', 'SET'),
        // IBM's sources disagree on whether SET(LOCK) may go with START and STOP.
        { ...excludes(given('SET LOCK'), given('START'), given('STOP')), ...unconfirmed },
        ...['START', 'STOP'].map((name) =>
          excludes(given(name), ...definition.map((each) => given(`SET ${each.attribute.name}`))),
        ),
        lockStandsAlone(attributes),
        ...notBothWays('SCHD', 'TRACE'),
      ],
      examples: ['UPD PGM NAME(STLDDLT1) START(SCHD)', 'UPD PGM NAME(STLDDLT1) SET(TRANSTAT(Y))'],
    }),
    createCommand(subject, ['CRE PGM NAME(NEWPGM) SET(GPSB(Y) LANG(COBOL))']),
    deleteCommand(
      subject,
      'It fails while one is in use, or while a transaction or routing code refers to it.',
      'NEWPGM',
    ),
  ],
};

export const pgmDescriptor = descriptorOf(pgm, 'DFSDSPG1', 'BMPTYPE(Y)');

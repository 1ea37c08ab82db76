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
  startedBy,
  status,
  statuses,
  stoppedBy,
} from './columns';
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
  allResponses,
  anyOf,
  choices,
  command,
  excludes,
  given,
  keywordSpec,
  namesToChange,
  namesToQuery,
  needs,
  needsOneOf,
  notBothWays,
  oneName,
  oneOf,
  options,
  otherThan,
  scope,
  set,
  statusFilter,
  unconfirmed,
  yesNo,
} from './keywords';
import { fastPathKinds, tranDefinition, tranDefinitionRules } from './tran-attributes';
import type { ColumnSpec, ResourceSpec } from './types';

const attributes = [...tranDefinition.map(({ attribute }) => attribute), lock];
const subject = { type: 'TRAN', noun: 'transaction', plural: 'transactions', attributes };

const conversation = (labels: string, title: string) =>
  column(labels, 'detail', title, 'Identifies a conversation that is in progress.', onlyBy('WORK'));

const ORDER =
  `TRAN MBR CC CCTXT PSB Q LCLS LQ LLCT LPLCT PLCTT LCP LNP LLP LSSZ LSNO LPLM RGC LMRG EDTR FP EMHBS CMTM MSGT SPATR
  SPASZ SIDR SIDL DCLW DRRT EDTT INQ RCV RSP RMT SER WFI AOCMD CONV TLS STT LSTT MDLN MDLT MSN TMAC TMUP TMCR TMIM DFNT EXPRT`.split(
    /\s+/,
  );
const place = ({ id }: ColumnSpec) => (ORDER.includes(id) ? ORDER.indexOf(id) : ORDER.length);

const columns = [
  column('TRAN Trancode', 'key', 'Transaction', 'The transaction code.'),
  ...answerColumns,
  ...tranDefinition.flatMap((each) => each.columns),
  column('LQ LQCnt', 'counter', 'Queued messages', 'Messages waiting on this member.', shownBy('QCNT')),
  column('Q QCnt', 'counter', 'Shared-queue messages', 'Messages waiting on the shared queues.', {
    ...shownBy('QCNT'),
    ...global,
  }),
  column('RGC LRegCnt', 'counter', 'Regions', 'How many regions are running it now.', shownBy('RGC')),
  column('AFIN Affinity', 'detail', 'Affinity', 'The member that its shared-queue messages are tied to.', {
    ...onlyBy('AFFIN'),
    ...global,
  }),
  localStatusColumn,
  globalStatusColumn,
  ...originColumns,
  workColumn,
  conversation('CONVID ConvID', 'Conversation'),
  conversation('NODE NodeName', 'Node'),
  conversation('USER UserName', 'User'),
  conversation('LU LUName', 'Logical unit'),
  conversation('TMEM TMember', 'OTMA client'),
  conversation('TPIP TPipe', 'Transaction pipe'),
  globalChangeColumn,
].sort((a, b) => place(a) - place(b));

const tranStatuses = [
  status('STOSCHD', 'problem', 'Messages still queue, but none is scheduled.', stoppedBy('SCHD')),
  status('STOQ', 'problem', 'New input is refused; messages already queued still run.', stoppedBy('Q')),
  status('LCK', 'problem', 'Locked: it is not scheduled until it is unlocked.', locked),
  status('USTO', 'problem', 'IMS stopped it because data that it needs is unavailable.', {
    clearedBy: ['START', 'SCHD'],
  }),
  status('SUSPEND', 'problem', 'Messages wait on its suspend queue because data was unavailable.', {
    clearedBy: ['START', 'SUSPEND'],
  }),
  ...statuses('problem', {
    NOTINIT: 'It cannot be used, for instance because its program is missing. The reason follows the word.',
    QERR: 'An I/O error occurred on its queue.',
    IOPREV: 'I/O prevention keeps its BMP program from finishing.',
  }),
  status('QSTP', 'notice', 'Input is held until an online change is committed or aborted.'),
  status('TRACE', 'notice', 'It is being traced.', startedBy('TRACE')),
  ...statuses('normal', {
    AFFIN: 'Its shared-queue messages are processed on the member where they arrive.',
    BAL: 'It can run in several regions at once.',
    CONV: 'It is conversational.',
    CPIC: 'IMS built it for a CPI-C program.',
    DYN: 'IMS built it only to put messages on the shared queues.',
  }),
];

const classes = keywordSpec(
  'CLASS',
  'In class',
  { kind: 'number', min: 1, max: 999, many: true },
  'Keeps only the transactions that are now in one of these classes.',
);

const query = command('QRY TRAN', {
  title: 'Query transactions',
  help: 'Shows the definition, status and queue of transactions, with a row for each member.',
  keywords: [
    namesToQuery('TRAN', 'transactions'),
    classes,
    keywordSpec(
      'QCNT',
      'Queued messages',
      { kind: 'comparison', min: 0, max: 2147483647 },
      'Keeps only transactions with such a queue. It goes with no SHOW value but AFFIN.',
    ),
    keywordSpec('CONV', 'Conversational', yesNo, 'Keeps only transactions that are, or are not, conversational.'),
    keywordSpec('FP', 'Fast Path', anyOf(fastPathKinds), 'Keeps only transactions of these kinds.'),
    keywordSpec('REMOTE', 'Remote', yesNo, 'Keeps only transactions that do, or do not, run on another system.'),
    keywordSpec('RESP', 'Response mode', yesNo, 'Keeps only transactions that are, or are not, in response mode.'),
    statusFilter(tranStatuses),
    showDefined(columns, showWork),
  ],
  rules: [
    excludes(given('QCNT'), otherThan('SHOW', 'AFFIN')),
    {
      ...excludes(given('QCNT'), ...['CLASS', 'STATUS', 'CONV', 'FP', 'REMOTE', 'RESP'].map((name) => given(name))),
      ...unconfirmed,
    },
  ],
  examples: ['QRY TRAN NAME(SKS*) SHOW(ALL)', 'QRY TRAN STATUS(STOQ,STOSCHD) SHOW(QCNT,STATUS)', 'QRY TRAN QCNT(GT,0)'],
});

const update = command('UPD TRAN', {
  title: 'Update transactions',
  help: 'Starts or stops transactions, or changes their attributes. Classes, priorities and limits change at any time; the rest only while the transaction is idle with nothing queued.',
  keywords: [
    namesToChange('TRAN', 'transactions'),
    { ...classes, page: 'Options', label: 'Only if now in class' },
    action('START', {
      Q: ['Start queuing', 'Accepts new input again.'],
      SCHD: ['Start scheduling', 'Lets regions process its messages again.'],
      SUSPEND: ['Release suspended messages', 'Moves suspended messages back to the normal queue.'],
      TRACE: ['Start tracing', 'Logs each call that its program makes for a message.'],
    }),
    action('STOP', {
      Q: ['Stop queuing', 'Refuses new input. What is queued still runs.'],
      SCHD: ['Stop scheduling', 'Processes no more messages. Input still queues.'],
      TRACE: ['Stop tracing', 'Ends the trace.'],
    }),
    set(attributes),
    options(choices({ AFFIN: 'With SCHD, also turns local affinity for shared queues on or off.' }), allResponses),
    scope,
  ],
  rules: [
    needsOneOf('START', 'STOP', 'SET'),
    excludes(given('SET'), given('START'), given('STOP')),
    lockStandsAlone(attributes),
    needs(given('OPTION', 'AFFIN'), given('START', 'SCHD'), given('STOP', 'SCHD')),
    ...notBothWays('Q', 'SCHD', 'TRACE'),
  ],
  examples: [
    'UPD TRAN NAME(SKS1) SET(CLASS(7))',
    'UPD TRAN NAME(SKS1,SKS2) STOP(Q,SCHD)',
    'UPD TRAN NAME(SKS*) START(Q,SCHD)',
  ],
});

const queue = command('QUE TRAN', {
  title: 'Queue or discard messages',
  help: 'Puts one message on the queue of a transaction, or discards messages from it. Stop the transaction before discarding.',
  keywords: [
    keywordSpec('NAME', 'Name', oneName('TRAN'), 'One transaction, named in full.', { required: true }),
    keywordSpec(
      'OPTION',
      'Action',
      oneOf(
        choices({
          ENQ: 'Adds a message.',
          DEQ1: 'Discards the oldest message.',
          DEQALL: 'Discards every queued message.',
        }),
      ),
      'Whether to add or discard.',
      { default: 'ENQ' },
    ),
    keywordSpec(
      'DATA',
      'Message',
      { kind: 'text', maxLength: 32763 },
      'The text of the message, without the transaction code. Its case is kept.',
    ),
  ],
  rules: [excludes(given('DATA'), given('OPTION', 'DEQ1', 'DEQALL'))],
  reach: 'all',
  irreversible: [
    { when: given('OPTION', 'DEQ1', 'DEQALL'), why: 'Discarded messages are lost.' },
    { when: given('DATA'), why: 'A message that has been processed cannot be called back.' },
  ],
  examples: ['QUE TRAN NAME(SKS1) DATA(Hello)', 'QUE TRAN NAME(SKS1) OPTION(DEQALL)'],
});

export const tran: ResourceSpec = {
  ...subject,
  help: 'A named queue of input messages, and the rules by which a program is scheduled to process them.',
  columns,
  statuses: tranStatuses,
  definitionRules: tranDefinitionRules,
  commands: [
    query,
    update,
    createCommand(subject, [
      'CRE TRAN NAME(SKS10) SET(PGM(STLDDLT1) CLASS(2))',
      'CRE TRAN NAME(SKS11) LIKE(RSC(SKS1))',
    ]),
    deleteCommand(
      subject,
      'It fails while one is in use or has messages on a local queue; SHOW(WORK) tells why.',
      'SKS10',
    ),
    queue,
  ],
};

export const tranDescriptor = descriptorOf(tran, 'DFSDSTR1', 'CLASS(5)');

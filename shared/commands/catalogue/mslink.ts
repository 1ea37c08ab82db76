import {
  answerColumns,
  column,
  localStatusColumn,
  numeric,
  onlyBy,
  showChoices,
  shownBy,
  startedBy,
  status,
  statuses,
  stoppedBy,
} from './columns';
import {
  action,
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
  notBothWays,
  number,
  oneName,
  oneOf,
  onOff,
  options,
  set,
  show,
  statusFilter,
  unconfirmed,
} from './keywords';
import type { AttributeSpec, ColumnSpec, ResourceSpec } from './types';

const setting = (labels: string, title: string, help: string, attribute: string, more?: Partial<ColumnSpec>) =>
  column(labels, 'attribute', title, help, { ...shownBy(attribute), attribute, ...more });

const linkAttributes: readonly AttributeSpec[] = [
  keywordSpec('MSPLINK', 'Physical link', oneName('MSPLINK'), 'The physical link that carries it.'),
  keywordSpec('ASR', 'Automatic restart', onOff, 'Restarts a VTAM session that fails.'),
  keywordSpec('MODETBL', 'Mode table', oneName(), 'The VTAM logon mode.'),
  ...doubted([
    keywordSpec('BANDWIDTH', 'Bandwidth mode', onOff, 'Packs several messages into a buffer. Always on for TCP/IP.'),
    keywordSpec('BUFSIZE', 'Buffer size', number(1024, 65536), 'Bytes per buffer. It must be the same at both ends.'),
    keywordSpec('PARTNER', 'Partner id', oneName(undefined, 2), 'Two characters that are the same at both ends.'),
    keywordSpec('MSLINK', 'New name', oneName(), 'Renames the link.'),
    keywordSpec(
      'BACKUP',
      'Takeover priority',
      oneOf(
        ['1', '2', '3', '4', '5', '6', '7'].map((value) => ({ value, help: `Priority ${value}.` })),
        choices({ NO: 'Not restarted.' }),
      ),
      'The order in which links restart after an XRF takeover.',
    ),
    keywordSpec(
      'SYNCOPT',
      'Resynchronization',
      oneOf(
        choices({
          COLDSESS: 'Start cold.',
          FORCSESS: 'Start even if sequence numbers disagree.',
          SYNCSESS: 'Start only if sequence numbers agree.',
        }),
      ),
      'How the next session begins.',
    ),
  ]),
];

const linkColumns = doubted([
  column('MSL MSLink', 'key', 'Logical link', 'The name of the link.'),
  column('MSLN LMSLink#', 'detail', 'Link number', 'Its number on this member.', numeric),
  ...answerColumns,
  setting('MSP MSPLink', 'Physical link', 'The physical link that carries it.', 'MSPLINK'),
  column('CID', 'detail', 'Connection id', 'The VTAM session.', shownBy('CID')),
  setting('PID', 'Partner id', 'Pairs it with the link at the other end.', 'PARTNER'),
  column('RECD RecdCnt', 'counter', 'Received', 'Messages received.', shownBy('COUNT', 'STATISTICS')),
  column('SENT SentCnt', 'counter', 'Sent', 'Messages sent.', shownBy('COUNT', 'STATISTICS')),
  setting('BANDW Bandwidth', 'Bandwidth mode', 'Whether several messages share a buffer.', 'BANDWIDTH'),
  setting('BUFSZ BufSize', 'Buffer size', 'Bytes per buffer.', 'BUFSIZE', numeric),
  setting('DMTB DefMdtbl', 'Mode table', 'The VTAM logon mode for the next session.', 'MODETBL'),
  column('AMTB ActMdtbl', 'detail', 'Active mode table', 'The VTAM logon mode of this session.', shownBy('MODETBL')),
  column('MSN LMSName', 'key', 'Link path', 'A path that uses the link.', onlyBy('MSNAME')),
  column('SIDR LSIDR', 'attribute', 'Remote system id', 'Where the path leads.', { ...onlyBy('MSNAME'), ...numeric }),
  column('SIDL LSIDL', 'attribute', 'Local system id', 'Where the path begins.', { ...onlyBy('MSNAME'), ...numeric }),
  localStatusColumn,
]);

const linkStatuses = doubted([
  status('STOCOMM', 'problem', 'It is stopped; messages for it queue.', stoppedBy('COMM')),
  status('TRACE', 'notice', 'It is being traced.', startedBy('TRACE')),
  status('TKOTRC', 'notice', 'It is traced during an XRF takeover.', startedBy('TKOTRC')),
  ...statuses('notice', {
    NOTIDLEA: 'It is waiting for a synchronous event.',
    NOTIDLEB: 'It is waiting for an asynchronous event.',
    NOTIDLEC: 'It is waiting for the I/O that will stop it.',
    ERE: 'It did not stop in good order, and will resynchronize when it starts.',
  }),
  ...statuses('normal', {
    ACTIVE: 'It is in session.',
    IDLE: 'Nothing is moving on it.',
    COLD: 'It has not run, or stopped in good order.',
    NRE: 'It will restart normally.',
    ASR: 'A failed session restarts by itself.',
    BACKUP: 'It is restarted after an XRF takeover.',
    PRI: 'This end is the primary half of the session.',
    SEC: 'This end is the secondary half of the session.',
    COLDSESS: 'The next session starts cold.',
    FORCSESS: 'A session starts even if sequence numbers disagree.',
    SYNCSESS: 'A session starts only if sequence numbers agree.',
  }),
]);

export const mslink: ResourceSpec = {
  type: 'MSLINK',
  noun: 'logical link',
  plural: 'logical links',
  help: 'An MSC session between two IMS systems.',
  columns: linkColumns,
  attributes: linkAttributes,
  statuses: linkStatuses,
  commands: [
    command('QRY MSLINK', {
      title: 'Query logical links',
      help: 'Shows the state, settings and traffic of MSC logical links.',
      keywords: [
        namesToQuery('MSLINK', 'links'),
        statusFilter(linkStatuses),
        show(
          showChoices(linkColumns, unconfirmed),
          choices(
            {
              AFFIN: 'The member that a generic link is tied to.',
              BACKUP: 'Its priority after an XRF takeover.',
              DEFN: 'The definition of the link.',
            },
            unconfirmed,
          ),
        ),
      ],
      examples: ['QRY MSLINK NAME(*) SHOW(ALL)', 'QRY MSLINK NAME(*) SHOW(MSNAME)'],
    }),
    command('UPD MSLINK', {
      title: 'Update logical links',
      help: 'Starts, stops or redefines MSC logical links. Stop a link before changing its settings.',
      keywords: [
        namesToChange('MSLINK', 'links'),
        ...doubted([
          action('START', {
            COMM: ['Start the link', 'Opens the session.'],
            TRACE: ['Start tracing', 'Traces the link.'],
            TKOTRC: ['Start takeover tracing', 'Traces the link during an XRF takeover.'],
            STATISTICS: ['Restart statistics', 'Sets how link statistics are gathered.'],
          }),
          action('STOP', {
            COMM: ['Stop the link', 'Ends the session at both ends.'],
            TRACE: ['Stop tracing', 'Ends the trace.'],
            TKOTRC: ['Stop takeover tracing', 'Ends the takeover trace.'],
          }),
        ]),
        set(linkAttributes),
        {
          ...options(
            choices({
              FORCE: 'Stops a link that does not stop by itself.',
              RESET: 'Sets the statistics to zero now.',
              NORESET: 'Never resets the statistics at a checkpoint.',
              CHKPT: 'Resets the statistics at each checkpoint.',
            }),
          ),
          ...unconfirmed,
        },
      ],
      rules: [
        needsOneOf('START', 'STOP', 'SET'),
        ...notBothWays('COMM', 'TRACE', 'TKOTRC'),
        ...doubted([
          needs(given('OPTION', 'FORCE'), given('STOP', 'COMM')),
          needs(given('OPTION', 'RESET', 'NORESET', 'CHKPT'), given('START', 'STATISTICS')),
        ]),
        ...doubted([excludes(given('SET'), given('START'), given('STOP'))]),
      ],
      examples: ['UPD MSLINK NAME(LNKLON) STOP(COMM)'],
    }),
  ],
};

import { answerColumns, column, numeric, showChoices, shownBy } from './columns';
import { LONGEST_TIME } from './imscon';
import {
  action,
  choices,
  command,
  doubted,
  excludes,
  given,
  keywordSpec,
  needs,
  needsOneOf,
  number,
  oneName,
  oneOf,
  onOff,
  set,
  show,
} from './keywords';
import type { AttributeSpec, ColumnSpec, ResourceSpec, ValueSpec } from './types';

const orDefault = oneOf(choices({ ON: 'On.', OFF: 'Off.', '0': 'Left to each data store.' }));

/** The keyword, which is also the column's short label; the long label; a title; help; and, if it can be set, its values. */
type Setting = readonly [name: string, label: string, title: string, help: string, value?: ValueSpec];

const settings: readonly Setting[] = [
  ['VERSION', 'Version', 'Version', 'The release of IMS Connect.'],
  ['ICONID', 'IconID', 'Id', 'The name of this IMS Connect.'],
  ['IPADDR', 'IPAddress', 'Address', 'The IP address that it listens on.'],
  ['MAXSOC', 'MaxSoc', 'Most sockets', 'The limit on sockets, listening ones included.'],
  ['TIMEOUT', 'TimeOut', 'Timeout', 'Hundredths of a second to wait for IMS or a client.'],
  ['NUMSOC', 'NumSoc', 'Sockets', 'Sockets open now.'],
  ['WARNSOC', 'WarnSoc', 'Socket warning', 'Per cent of the limit at which it warns.'],
  ['WARNINC', 'WarnInc', 'Warning step', 'Per cent between further warnings.'],
  ['UIDCACHE', 'UidCache', 'Cache user ids', 'Remembers user ids that RACF has verified.', onOff],
  ['UIDAGE', 'UidAge', 'User id age', 'Seconds before a cached user id is verified again.'],
  ['RACF', 'Racf', 'RACF', 'Checks user ids and passwords.', onOff],
  [
    'PSWDMC',
    'PswdMc',
    'Mixed-case passwords',
    'Keeps the case of passwords.',
    oneOf(choices({ ON: 'On.', OFF: 'Off.', RCF: 'As RACF is set up.' })),
  ],
  ['RRS', 'RRS', 'RRS', 'Uses Resource Recovery Services for two-phase commit.', onOff],
  ['RECORDER', 'Recorder', 'Recorder trace', 'Whether messages are being recorded.'],
  ['SMEM', 'SMem', 'Super member', 'The OTMA super member that holds its output.'],
  ['CM0ATOQ', 'Cm0Atoq', 'Timeout queue', 'Where output goes that is not acknowledged in time.'],
  ['ADAPTER', 'Adapter', 'XML adapter', 'Whether XML conversion is enabled.'],
  ['ODBMAC', 'ODBMAC', 'Connect to ODBM', 'Connects to new ODBM instances by itself.'],
  ['ODBMTO', 'ODBMTO', 'ODBM timeout', 'Hundredths of a second to wait for ODBM.'],
  ['ODBMIPMEM', 'ODBMIpMem', 'ODBM member name', 'Its name in the IMSplex that it reaches ODBM through.'],
  ['ODBMTMEM', 'ODBMTMem', 'ODBM IMSplex', 'The IMSplex that it reaches ODBM through.'],
  ['ODBMAPPL', 'ODBMAppl', 'ODBM application', 'The RACF application for ODBM clients; 0 for none.', oneName()],
  ['CASCADE', 'Cascade', 'Cascaded transactions', 'Lets global transactions cross z/OS images.', onOff],
  [
    'IDLETO',
    'IdleTO',
    'Idle timeout',
    'Hundredths of a second before an idle client is dropped. 0 means never.',
    number(0, LONGEST_TIME),
  ],
  ['MAXLSSSZ', 'MaxLSSSz', 'Largest segment', 'The largest language structure segment, in kilobytes.'],
  ['MULTIRTP', 'MultiRTP', 'Parallel RESUME TPIPE', 'Lets several clients read one pipe at once.', orDefault],
  ['SENDALTP', 'SendAltP', 'Send alternate output', 'Sends ALTPCB output to the client that caused it.', orDefault],
  ['ODRACFST', 'ODRacfSt', 'ODBM RACF statistics', 'Keeps RACF statistics for ODBM clients.', onOff],
  ['TMRACFST', 'TMRacfSt', 'TM RACF statistics', 'Keeps RACF statistics for transaction clients.', onOff],
  [
    'RACFGENRC',
    'RacfGenRC',
    'Generic sign-in errors',
    'Hides from clients whether the user id or the password was wrong.',
    onOff,
  ],
  ['TCPIPQ', 'TcpipQ', 'Connection backlog', 'How many connection requests may wait.'],
];

const NUMBERS = 'MAXSOC TIMEOUT NUMSOC WARNSOC WARNINC UIDAGE ODBMTO IDLETO MAXLSSSZ TCPIPQ'.split(' ');
const roles: Readonly<Record<string, ColumnSpec['role']>> = {
  NUMSOC: 'counter',
  ICONID: 'detail',
  IPADDR: 'detail',
  ODBMIPMEM: 'detail',
};

const columns = doubted([
  ...answerColumns,
  ...settings.map(([name, label, title, help, value]) =>
    column(`${name} ${label}`, roles[name] ?? 'attribute', title, help, {
      ...shownBy(name),
      ...(NUMBERS.includes(name) && numeric),
      ...(value && { attribute: name }),
    }),
  ),
]);

const attributes: readonly AttributeSpec[] = [
  ...settings.flatMap(([name, , title, help, value]) => (value ? keywordSpec(name, title, value, help) : [])),
  keywordSpec('OAUTO', 'Connect to ODBM', onOff, 'Connects to new ODBM instances by itself.'),
].map((attribute) => ({ ...attribute, whileRunning: true }));

const ACTIONS = ['START', 'STOP', 'SET', 'SHUTDOWN'];

export const connectConfiguration: ResourceSpec = {
  type: 'IMSCON',
  variant: 'CONFIG',
  noun: 'IMS Connect configuration',
  plural: 'IMS Connect configuration',
  help: 'The settings of an IMS Connect as a whole.',
  columns,
  attributes,
  statuses: [],
  commands: [
    command('QRY IMSCON CONFIG', {
      title: 'Query IMS Connect configuration',
      help: 'Shows the settings of each IMS Connect, and how many sockets it has open.',
      keywords: [show(showChoices(columns))],
      examples: ['QRY IMSCON TYPE(CONFIG) SHOW(ALL)'],
    }),
    command('UPD IMSCON CONFIG', {
      title: 'Update IMS Connect configuration',
      help: 'Changes settings until IMS Connect next starts, controls the recorder trace, or shuts IMS Connect down.',
      keywords: [
        action('START', { RECORDER: ['Start the recorder', 'Records the messages that pass through.'] }),
        action('STOP', { RECORDER: ['Stop the recorder', 'Ends the recording.'] }),
        keywordSpec(
          'SHUTDOWN',
          'Shut down',
          oneOf(choices({ COMM: 'Ends IMS Connect.' })),
          'Ends IMS Connect and every connection through it, perhaps this one.',
          { page: 'Action' },
        ),
        set(attributes),
        keywordSpec(
          'OPTION',
          'How to shut down',
          oneOf(choices({ QUIESCE: 'Lets work in progress finish.', FORCE: 'Ends connections at once.' })),
          'Goes with SHUTDOWN.',
          { default: 'QUIESCE', page: 'Action' },
        ),
      ],
      rules: [
        needsOneOf(...ACTIONS),
        ...ACTIONS.slice(0, -1).map((name, index) =>
          excludes(given(name), ...ACTIONS.slice(index + 1).map((other) => given(other))),
        ),
        needs(given('OPTION'), given('SHUTDOWN')),
      ],
      irreversible: [{ when: given('SHUTDOWN'), why: 'IMS Connect can be started again only from z/OS.' }],
      examples: ['UPD IMSCON TYPE(CONFIG) SET(UIDCACHE(ON))'],
    }),
  ],
};

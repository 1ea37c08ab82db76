import { answerColumns, column, onlyBy, showChoices, shownBy, status, stoppedBy } from './columns';
import { LONGEST_TIME, oneAction, running, setting, startAndStop, statusColumn } from './imscon';
import {
  command,
  doubted,
  keywordSpec,
  namesToChange,
  namesToQuery,
  number,
  oneName,
  set,
  show,
  statusFilter,
  unconfirmed,
} from './keywords';
import type { ResourceSpec } from './types';

const keepAlive = keywordSpec(
  'KEEPAV',
  'Keep-alive',
  number(0, 2147460),
  'Seconds between probes of a silent socket. 0 uses the TCP/IP setting.',
  unconfirmed,
);
const editRoutine = keywordSpec(
  'EDITRTN',
  'Edit routine',
  oneName(),
  'The exit routine that edits messages on the port.',
);
const idleTimeout = keywordSpec(
  'IDLETO',
  'Idle timeout',
  number(0, LONGEST_TIME),
  'Hundredths of a second before an idle client is dropped. 0 means never.',
);
const portTimeout = keywordSpec(
  'PORTTMOT',
  'First-message timeout',
  number(0, LONGEST_TIME),
  'Hundredths of a second that a new DRDA client has to send something.',
);
// The keywords are documented; their ranges are recalled.
const portAttributes = running([editRoutine, ...doubted([keepAlive, idleTimeout, portTimeout])]);

const total = (labels: string, title: string) =>
  column(labels, 'counter', title, 'A count of clients on the port.', shownBy('COUNT'));

const portColumns = doubted([
  column('PORT Port', 'key', 'Port', 'The port number. S marks SSL, D DRDA and C CICS.'),
  ...answerColumns,
  setting('KAV KeepAv', keepAlive),
  column(
    'NSOC NumSoc',
    'counter',
    'Sockets',
    'Sockets open on the port, the listening one included.',
    shownBy('NUMSOC'),
  ),
  setting('EDIT Edit', editRoutine, 'EDIT'),
  setting('IDLETO IdleTO', idleTimeout),
  setting('TO TimeOut', portTimeout, 'TIMEOUT'),
  total('TCL TotClnts', 'Clients'),
  total('TRCV TotRecv', 'Clients idle'),
  total('TRD TotRead', 'Clients sending'),
  total('TCON TotConn', 'Clients waiting for IMS'),
  total('TXMT TotXmit', 'Clients receiving'),
  total('TOTH TotOther', 'Other clients'),
  statusColumn,
  column('CLID ClientID', 'key', 'Client', 'A row for each client on the port.', onlyBy('CLIENT')),
]);

const portStatuses = [
  status('ACTIVE', 'normal', 'It is listening.'),
  status('NOTACTIVE', 'problem', 'It is not listening.', { ...stoppedBy('COMM'), ...unconfirmed }),
];

export const connectPort: ResourceSpec = {
  type: 'IMSCON',
  variant: 'PORT',
  noun: 'IMS Connect port',
  plural: 'IMS Connect ports',
  help: 'A TCP port on which IMS Connect listens for clients.',
  columns: portColumns,
  attributes: portAttributes,
  statuses: portStatuses,
  commands: [
    command('QRY IMSCON PORT', {
      title: 'Query IMS Connect ports',
      help: 'Shows which ports are listening and how many clients each has.',
      keywords: [namesToQuery('IMSCON PORT', 'ports'), statusFilter(portStatuses), show(showChoices(portColumns))],
      examples: ['QRY IMSCON TYPE(PORT) NAME(*) SHOW(ALL)'],
      ...unconfirmed,
    }),
    command('UPD IMSCON PORT', {
      title: 'Update IMS Connect ports',
      help: 'Starts or stops listening on ports, or changes their settings until IMS Connect next starts.',
      keywords: [
        namesToChange('IMSCON PORT', 'ports'),
        ...startAndStop('port', 'Stops listening and drops its clients, perhaps this console too.'),
        set(portAttributes),
      ],
      rules: oneAction,
      examples: ['UPD IMSCON TYPE(PORT) NAME(9997) START(COMM)'],
    }),
  ],
};

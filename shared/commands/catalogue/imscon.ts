import { answerColumns, column, numeric, onlyBy, showChoices, shownBy, status, statuses, stoppedBy } from './columns';
import { connectConfiguration, LONGEST_TIME } from './imscon-config';
import {
  action,
  command,
  doubted,
  excludes,
  given,
  keywordSpec,
  namesToChange,
  namesToQuery,
  needsOneOf,
  number,
  oneName,
  patterns,
  set,
  show,
  statusFilter,
  unconfirmed,
} from './keywords';
import type { AttributeSpec, ColumnSpec, ResourceSpec } from './types';

const statusColumn = column('STT Status', 'status', 'Status', 'Its state now.', shownBy('STATUS'));
const total = (labels: string, title: string) =>
  column(labels, 'counter', title, 'A count of clients on the port.', shownBy('COUNT'));
const running = (attributes: readonly AttributeSpec[]): readonly AttributeSpec[] =>
  attributes.map((each) => ({ ...each, whileRunning: true }));

function setting(labels: string, { name, label, help, value }: AttributeSpec, show = name): ColumnSpec {
  return column(labels, 'attribute', label, help, {
    ...shownBy(show),
    attribute: name,
    ...(value.kind === 'number' && numeric),
  });
}

const startAndStop = (noun: string, stopping: string) => [
  action('START', { COMM: [`Start the ${noun}`, 'Accepts work again.'] }),
  action('STOP', { COMM: [`Stop the ${noun}`, stopping] }),
];
const oneAction = [needsOneOf('START', 'STOP', 'SET'), excludes(given('START'), given('STOP'))];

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
const portAttributes = running([keepAlive, editRoutine, idleTimeout, portTimeout]);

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

const port: ResourceSpec = {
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

const aging = keywordSpec(
  'OAAV',
  'Security refresh',
  number(0, LONGEST_TIME),
  'Seconds before OTMA verifies a user id again.',
);
const acknowledgement = keywordSpec(
  'ACKTO',
  'Acknowledgement timeout',
  number(0, 255),
  'Seconds that OTMA waits for a client to acknowledge output.',
);
const flood = keywordSpec(
  'MAXI',
  'Most input messages',
  number(0, 65535),
  'How many input messages may be active before OTMA refuses more.',
);
const application = keywordSpec(
  'APPL',
  'RACF application',
  oneName(),
  'The application name used to verify PassTickets.',
);
const storeAttributes = running([aging, acknowledgement, flood, application]);

const storeColumns = doubted([
  column('DS DataStore', 'key', 'Data store', 'The name by which clients ask for an IMS.'),
  ...answerColumns,
  statusColumn,
  column('WRSP WaitRsp', 'counter', 'Waiting for IMS', 'Clients that await a reply.', shownBy('COUNT')),
  column('XGRP XCFGroup', 'attribute', 'XCF group', 'The group that it shares with IMS.', shownBy('XCFGROUP')),
  column('XMEM XCFMember', 'detail', 'XCF member', 'The name of IMS Connect in that group.', shownBy('XCFMEMBER')),
  column('IMS IMSMbr', 'attribute', 'IMS', 'The name of IMS in that group.', shownBy('IMSMBR')),
  column('STATE State', 'detail', 'Health', 'AVAIL, WARN or SEVERE, as OTMA reports it.', shownBy('STATE')),
  column(
    'RRNM RerouteName',
    'attribute',
    'Reroute name',
    'The queue for output that cannot be delivered.',
    shownBy('RRNAME'),
  ),
  setting('APPL RACFAppl', application),
  setting('OAAV ACEEAging', aging),
  setting('ACKTO AckTO', acknowledgement),
  setting('MAXI MaxInputMsg', flood),
  column('SMEM SMem', 'attribute', 'Super member', 'The OTMA super member that holds its output.', shownBy('SMEM')),
  column(
    'CM0ATOQ Cm0Atoq',
    'attribute',
    'Timeout queue',
    'Where output goes that is not acknowledged in time.',
    shownBy('CM0ATOQ'),
  ),
]);

const storeStatuses = doubted([
  status('ACTIVE', 'normal', 'It is connected to IMS.'),
  status('NOTACTIVE', 'problem', 'It has been stopped.', stoppedBy('COMM')),
  status('DISCONNECTED', 'problem', 'Its IMS, or OTMA there, is down.'),
]);

const dataStore: ResourceSpec = {
  type: 'IMSCON',
  variant: 'DATASTORE',
  noun: 'IMS Connect data store',
  plural: 'IMS Connect data stores',
  help: 'The connection from IMS Connect to one IMS, through OTMA.',
  columns: storeColumns,
  attributes: storeAttributes,
  statuses: storeStatuses,
  commands: [
    command('QRY IMSCON DATASTORE', {
      title: 'Query IMS Connect data stores',
      help: 'Shows which IMS systems clients can reach.',
      keywords: [
        namesToQuery('IMSCON DATASTORE', 'data stores'),
        { ...statusFilter(storeStatuses), ...unconfirmed },
        show(showChoices(storeColumns, unconfirmed)),
      ],
      examples: ['QRY IMSCON TYPE(DATASTORE) NAME(*) SHOW(ALL)'],
    }),
    command('UPD IMSCON DATASTORE', {
      title: 'Update IMS Connect data stores',
      help: 'Connects to or disconnects from IMS, or changes settings until IMS Connect next starts.',
      keywords: [
        namesToChange('IMSCON DATASTORE', 'data stores'),
        ...startAndStop('data store', 'Disconnects from IMS. Clients that wait for it get an error.'),
        set(storeAttributes),
      ],
      rules: oneAction,
      examples: ['UPD IMSCON TYPE(DATASTORE) NAME(IMS2) START(COMM)'],
      ...unconfirmed,
    }),
  ],
};

const clientColumns = doubted([
  column('CLID ClientID', 'key', 'Client', 'The id that the client gave or was given.'),
  ...answerColumns,
  column('PORT Port', 'key', 'Port', 'The port that it connected to.'),
  column('UID UserID', 'detail', 'User id', 'Who it signed in as.', shownBy('USERID')),
  column('TRAN Trancode', 'detail', 'Transaction', 'The last transaction that it sent.', shownBy('TRAN')),
  column('DS DataStore', 'detail', 'Data store', 'Where it sent that transaction.', shownBy('DATASTORE')),
  column('SEC Second', 'counter', 'Seconds', 'How long it has been in this state.', shownBy('SECOND')),
  column('CPORT ClntPort', 'detail', 'Client port', 'The port at its own end.', { ...shownBy('CLNTPORT'), ...numeric }),
  column('IP IpAddress', 'detail', 'Address', 'Its IP address.', shownBy('IPADDR')),
  statusColumn,
]);

const clientStatuses = statuses('normal', {
  RECV: 'IMS Connect is waiting for the client.',
  READ: 'Its input is being read.',
  CONN: 'It is waiting for IMS.',
  XMIT: 'Output is being sent to it.',
  CONV: 'It is in a conversation.',
  WFCM: 'IMS Connect is waiting for its acknowledgement.',
  RT: 'It is waiting for asynchronous output.',
});

const client: ResourceSpec = {
  type: 'IMSCON',
  variant: 'CLIENT',
  noun: 'IMS Connect client',
  plural: 'IMS Connect clients',
  help: 'A program that has a socket open to IMS Connect.',
  columns: clientColumns,
  attributes: [],
  statuses: clientStatuses,
  commands: [
    command('QRY IMSCON CLIENT', {
      title: 'Query IMS Connect clients',
      help: 'Shows who is connected, and what each is waiting for.',
      keywords: [
        namesToQuery('IMSCON CLIENT', 'clients'),
        keywordSpec('PORT', 'Ports', patterns('IMSCON PORT'), 'Keeps only clients on these ports.'),
        keywordSpec(
          'DATASTORE',
          'Data stores',
          patterns('IMSCON DATASTORE'),
          'Keeps only clients of these data stores.',
        ),
        keywordSpec('TRAN', 'Transactions', patterns('TRAN'), 'Keeps only clients that sent these transactions.'),
        keywordSpec('USERID', 'User ids', patterns(), 'Keeps only clients signed in as these users.'),
        statusFilter(clientStatuses),
        show(showChoices(clientColumns)),
      ],
      examples: ['QRY IMSCON TYPE(CLIENT) NAME(*) SHOW(ALL)'],
      ...unconfirmed,
    }),
    command('UPD IMSCON CLIENT', {
      title: 'Disconnect IMS Connect clients',
      help: 'Closes the sockets of clients on one port.',
      keywords: [
        namesToChange('IMSCON CLIENT', 'clients'),
        keywordSpec('PORT', 'Port', oneName('IMSCON PORT'), 'The port that the clients are connected to.', {
          required: true,
        }),
        { ...action('STOP', { COMM: ['Disconnect', 'Closes the socket.'] }), required: true },
      ],
      irreversible: [{ why: 'Only the client can connect again.' }],
      examples: ['UPD IMSCON TYPE(CLIENT) NAME(MOBILE01) PORT(9999) STOP(COMM)'],
      ...unconfirmed,
    }),
  ],
};

export const connectResources: readonly ResourceSpec[] = [connectConfiguration, port, dataStore, client];

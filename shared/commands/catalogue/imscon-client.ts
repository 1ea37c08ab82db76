import { answerColumns, column, numeric, showChoices, shownBy, statuses } from './columns';
import { statusColumn } from './imscon';
import {
  action,
  command,
  doubted,
  keywordSpec,
  namesToChange,
  namesToQuery,
  oneName,
  patterns,
  show,
  statusFilter,
  unconfirmed,
} from './keywords';
import type { ResourceSpec } from './types';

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

// These words are known only from the console commands of IMS Connect.
const clientStatuses = doubted(
  statuses('normal', {
    RECV: 'IMS Connect is waiting for the client.',
    READ: 'Its input is being read.',
    CONN: 'It is waiting for IMS.',
    XMIT: 'Output is being sent to it.',
    CONV: 'It is in a conversation.',
    WFCM: 'IMS Connect is waiting for its acknowledgement.',
    RT: 'It is waiting for asynchronous output.',
  }),
);

export const connectClient: ResourceSpec = {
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

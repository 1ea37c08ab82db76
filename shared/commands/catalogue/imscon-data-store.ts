import { answerColumns, column, showChoices, shownBy, status, stoppedBy } from './columns';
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

export const connectDataStore: ResourceSpec = {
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

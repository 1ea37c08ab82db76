import {
  answerColumns,
  column,
  global,
  localStatusColumn,
  numeric,
  showChoices,
  shownBy,
  status,
  statuses,
} from './columns';
import { command, doubted, keywordSpec, namesToQuery, show, statusFilter, unconfirmed } from './keywords';
import type { ResourceSpec } from './types';

const pathColumns = doubted([
  column('MSN MSName', 'key', 'Link path', 'The name of the path.'),
  ...answerColumns,
  column('Q QCnt', 'counter', 'Shared-queue messages', 'Messages waiting on the shared queues.', {
    ...shownBy('QCNT'),
    ...global,
  }),
  column('LQ LQCnt', 'counter', 'Queued messages', 'Messages waiting on this member.', shownBy('QCNT')),
  column('MSP MSPLink', 'attribute', 'Physical link', 'The physical link beneath it.', shownBy('MSPLINK')),
  column('MSL MSLink', 'attribute', 'Logical link', 'The logical link that it uses.', shownBy('MSLINK')),
  column('MSLN MSLink#', 'detail', 'Link number', 'The number of that link on this member.', {
    ...shownBy('MSLINK'),
    ...numeric,
  }),
  column('SIDR', 'attribute', 'Remote system id', 'Where the path leads.', { ...shownBy('SYSID'), ...numeric }),
  column('SIDL', 'attribute', 'Local system id', 'Where the path begins.', { ...shownBy('SYSID'), ...numeric }),
  localStatusColumn,
]);

const pathStatuses = doubted([
  ...statuses('problem', {
    STOQ: 'New messages for the path are refused.',
    STOSEND: 'Messages queue but are not sent.',
    QERR: 'An I/O error occurred on its queue.',
  }),
  status('DYN', 'normal', 'IMS built it for a path that another member owns.'),
]);

export const msname: ResourceSpec = {
  type: 'MSNAME',
  noun: 'link path',
  plural: 'link paths',
  help: 'A route from a local to a remote system id, over an MSC logical link.',
  columns: pathColumns,
  attributes: [],
  statuses: pathStatuses,
  commands: [
    command('QRY MSNAME', {
      title: 'Query link paths',
      help: 'Shows MSC paths and the messages that wait on them.',
      keywords: [
        namesToQuery('MSNAME', 'paths'),
        keywordSpec(
          'QCNT',
          'Queued messages',
          { kind: 'comparison', min: 0, max: 2147483647 },
          'Keeps only paths with such a queue.',
        ),
        statusFilter(pathStatuses),
        show(showChoices(pathColumns)),
      ],
      examples: ['QRY MSNAME NAME(*) SHOW(ALL)'],
      ...unconfirmed,
    }),
  ],
};

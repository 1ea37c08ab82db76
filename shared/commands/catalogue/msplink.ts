import {
  answerColumns,
  column,
  localStatusColumn,
  numeric,
  onlyBy,
  showChoices,
  shownBy,
  status,
  stoppedBy,
  switchedBy,
} from './columns';
import {
  action,
  anyOf,
  excludes,
  given,
  namesToChange,
  needsOneOf,
  choices,
  command,
  doubted,
  keywordSpec,
  namesToQuery,
  show,
  statusFilter,
  unconfirmed,
} from './keywords';
import type { ResourceSpec } from './types';

const physicalColumns = doubted([
  column('MSP MSPLink', 'key', 'Physical link', 'The name of the link.'),
  ...answerColumns,
  column('TYP Type', 'attribute', 'Type', 'CTC, MTM, TCPIP or VTAM.', shownBy('TYPE')),
  column('NODE NodeName', 'attribute', 'Node', 'The VTAM name of the other system.', shownBy('NODE')),
  column('ADDR CTCaddr', 'attribute', 'Address', 'The channel-to-channel adapter.', shownBy('ADDR')),
  column('MAXS MaxSess', 'attribute', 'Most sessions', 'How many logical links it can carry at once.', {
    ...shownBy('SESSION'),
    ...numeric,
  }),
  column('RIMS RmtIms', 'attribute', 'Remote IMS', 'The IMS at the other end.', shownBy('RMTIMS')),
  column('ICON LclImsCon', 'attribute', 'IMS Connect', 'The local IMS Connect that carries it.', shownBy('ICON')),
  column('PLKID LclPlkID', 'attribute', 'MSC statement', 'Its id in that IMS Connect.', shownBy('ICON')),
  column('MSL MSLink', 'key', 'Logical link', 'A logical link that it carries.', onlyBy('MSLINK')),
  localStatusColumn,
]);

const physicalStatuses = [
  status('STOLGN', 'problem', 'New sessions are refused.', stoppedBy('LOGON')),
  status(
    'STOGENLGN',
    'problem',
    'New sessions through the generic name are refused.',
    switchedBy(['STOP', 'GENLOGON'], ['START', 'LOGON']),
  ),
];

export const msplink: ResourceSpec = {
  type: 'MSPLINK',
  noun: 'physical link',
  plural: 'physical links',
  help: 'The connection over which MSC logical links run.',
  columns: physicalColumns,
  attributes: [],
  statuses: physicalStatuses,
  commands: [
    command('QRY MSPLINK', {
      title: 'Query physical links',
      help: 'Shows how MSC reaches other systems.',
      keywords: [
        namesToQuery('MSPLINK', 'links'),
        ...doubted([
          keywordSpec(
            'TYPE',
            'Type',
            anyOf(
              choices({
                CTC: 'Channel to channel.',
                MTM: 'Memory to memory.',
                TCPIP: 'TCP/IP, through IMS Connect.',
                VTAM: 'SNA.',
              }),
            ),
            'Keeps only links of these types.',
          ),
          statusFilter(physicalStatuses),
        ]),
        show(showChoices(physicalColumns, unconfirmed)),
      ],
      examples: ['QRY MSPLINK NAME(*) SHOW(ALL)'],
    }),
    command('UPD MSPLINK', {
      title: 'Update physical links',
      help: 'Bars or allows new sessions on VTAM and TCP/IP physical links. CTC and MTM links have no logons.',
      keywords: [
        namesToChange('MSPLINK', 'links'),
        action('START', { LOGON: ['Allow logons', 'Lets logical links start on it again.'] }),
        action('STOP', {
          LOGON: ['Stop logons', 'Lets no more logical links start on it.'],
          GENLOGON: ['Stop generic logons', 'Lets no more logical links start through the TCP/IP generic name.'],
        }),
      ],
      rules: [needsOneOf('START', 'STOP'), ...doubted([excludes(given('START'), given('STOP'))])],
      partial: true,
      examples: ['UPD MSPLINK NAME(PLNKLON) STOP(LOGON)', 'UPD MSPLINK NAME(PLNKLON,PLNKNYC) START(LOGON)'],
    }),
  ],
};

import {
  answerColumns,
  codeColumns,
  column,
  global,
  localStatusColumn,
  memberColumn,
  numeric,
  showChoices,
  shownBy,
  statuses,
} from './columns';
import {
  anyOf,
  choices,
  command,
  doubted,
  keywordSpec,
  namesToQuery,
  oneOf,
  patterns,
  show,
  statusFilter,
  unconfirmed,
} from './keywords';
import type { ResourceSpec } from './types';

const componentColumns = [
  column('IMSPLX IMSplex', 'key', 'IMSplex', 'The full name of the IMSplex, which begins with CSL.'),
  { ...memberColumn, role: 'detail', title: 'Answered by', help: 'The OM that built this row.' } as const,
  ...codeColumns,
  column('IMSMBR Member', 'member', 'Member', 'The member that this row describes.'),
  column('JOB JobName', 'detail', 'Job', 'Its job or started task.', shownBy('JOB')),
  column('TYP Type', 'attribute', 'Type', 'What kind of member it is, such as IMS, OM or RM.', shownBy('TYPE')),
  column('STYP Subtype', 'attribute', 'Subtype', 'For an IMS: DBDC, DBCTL, DCCTL or FDBR.', shownBy('SUBTYPE')),
  column('VER Version', 'attribute', 'Version', 'Its version, release and modification level.', shownBy('VERSION')),
  column('OS OSName', 'detail', 'z/OS image', 'The system that it runs on.', shownBy('OS')),
  column('STT Status', 'status', 'Status', 'READY,ACTIVE when all is well.', shownBy('STATUS')),
];

const componentStatuses = doubted([
  ...statuses('normal', { ACTIVE: 'It has joined the IMSplex.', READY: 'It accepts work.' }),
  ...statuses('problem', { ABENDED: 'It ended abnormally.', NOTREACHABLE: 'The SCI on its z/OS image is down.' }),
]);

const componentTypes = choices({
  IMS: 'IMS control regions.',
  IMSCON: 'IMS Connect.',
  OM: 'Operations Manager.',
  RM: 'Resource Manager.',
  SCI: 'Structured Call Interface.',
  CQS: 'Common Queue Server.',
  DBRC: 'Database Recovery Control.',
  AOP: 'Automated operator programs.',
  BATCH: 'Batch jobs.',
  OTHER: 'Anything else.',
});

export const imsplex: ResourceSpec = {
  type: 'IMSPLEX',
  noun: 'IMSplex component',
  plural: 'IMSplex components',
  help: 'Every address space that has joined the IMSplex: IMS, OM, RM, SCI and others.',
  columns: componentColumns,
  attributes: [],
  statuses: componentStatuses,
  commands: [
    command('QRY IMSPLEX', {
      title: 'Query IMSplex components',
      help: 'Lists the address spaces in the IMSplex. OM answers this itself.',
      keywords: [
        { ...namesToQuery('IMSPLEX', 'IMSplexes, with their CSL prefix,'), label: 'IMSplex' },
        keywordSpec(
          'TYPE',
          'Type',
          anyOf(componentTypes, choices({ ODBM: 'Open Database Manager.', REPO: 'Repository server.' }, unconfirmed)),
          'Keeps only members of these types.',
        ),
        keywordSpec(
          'SUBTYPE',
          'Subtype',
          patterns(),
          'Keeps only members of these subtypes, such as DBDC.',
          unconfirmed,
        ),
        { ...statusFilter(componentStatuses), ...unconfirmed },
        show(
          showChoices(componentColumns).map((choice) =>
            ['OS', 'VERSION'].includes(choice.value) ? { ...choice, ...unconfirmed } : choice,
          ),
        ),
      ],
      examples: ['QRY IMSPLEX SHOW(ALL)', 'QRY IMSPLEX TYPE(IMS) SHOW(STATUS)'],
    }),
  ],
};

const memberColumns = doubted([
  ...answerColumns,
  column('TYP Type', 'attribute', 'Type', 'Always IMS.', shownBy('TYPE')),
  column('STT Status', 'status', 'Global status', 'How far a global online change has come.', {
    ...shownBy('STATUS'),
    ...global,
  }),
  column('LATTR LclAttr', 'status', 'Attributes', 'The features that this IMS was started with.', shownBy('ATTRIB')),
  localStatusColumn,
  column('MODID ModId', 'attribute', 'Modify id', 'Rises by one with each online change.', {
    ...shownBy(),
    ...numeric,
  }),
]);

export const member: ResourceSpec = {
  type: 'MEMBER',
  noun: 'member',
  plural: 'members',
  help: 'An IMS system in the IMSplex.',
  columns: memberColumns,
  attributes: [],
  statuses: doubted([
    ...statuses('normal', {
      'NO-STM': 'Terminals are not managed across the sysplex.',
      DYNMODBLKS: 'Resources can be created, redefined and deleted by command.',
      DIRECTORY: 'IMS manages its own ACBs.',
      RMENVNO: 'It runs without Resource Manager.',
      GBLOLC: 'It takes part in global online change.',
      SHAREDQ: 'It uses shared queues.',
      LEOPT: 'Language Environment overrides are in force.',
      XRFALT: 'It is an XRF alternate.',
      DBCTLSTBY: 'It is a DBCTL standby.',
      FDR: 'It is a Fast Database Recovery region.',
      SECCMD: 'Commands are copied to the secondary master terminal.',
      SECMSG: 'Messages are copied to the secondary master terminal.',
    }),
    ...statuses('notice', {
      OLCMSTR: 'It leads the current phase of an online change.',
      OLCPREPI: 'Online change: prepare is running.',
      OLCPREPC: 'Online change: prepared, and waiting for commit or terminate.',
      OLCCMT1I: 'Online change: commit phase 1 is running.',
      OLCCMT1C: 'Online change: commit phase 1 is complete.',
      OLCCMT2I: 'Online change: commit phase 2 is running.',
      OLCCMT2C: 'Online change: commit phase 2 is complete.',
      OLCABRTI: 'Online change: abort is running.',
      OLCABRTC: 'Online change: aborted.',
      OLCTERMI: 'Online change: terminate is running.',
      OLCTERMC: 'Online change: terminated.',
    }),
    ...statuses('problem', {
      OLCPREPF: 'Online change: prepare failed. Terminate the change.',
      OLCCMT2F: 'Online change: commit phase 2 failed. Commit again.',
      OLCTERMF: 'Online change: terminate failed. Terminate again.',
    }),
  ]),
  commands: [
    command('QRY MEMBER', {
      title: 'Query members',
      help: 'Asks each IMS for its attributes and status, including how far an online change has come.',
      keywords: [
        keywordSpec('TYPE', 'Type', oneOf(choices({ IMS: 'IMS control regions.' })), 'The kind of member to ask.'),
        show(showChoices(memberColumns, unconfirmed)),
      ],
      examples: ['QRY MEMBER TYPE(IMS) SHOW(ALL)'],
    }),
  ],
};

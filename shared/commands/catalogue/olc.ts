import { codeColumns, column, errorTextColumn, memberColumn, numeric, showChoices, shownBy } from './columns';
import {
  anyOf,
  choices,
  command,
  doubted,
  excludes,
  fullNames,
  given,
  keywordSpec,
  needs,
  oneOf,
  options,
  otherThan,
  show,
  unconfirmed,
} from './keywords';
import type { ResourceSpec } from './types';

const library = (labels: string, title: string) =>
  column(labels, 'attribute', title, 'Which copy is active, A or B.', shownBy('ACTVLIB'));

const columns = doubted([
  { ...memberColumn, role: 'detail', title: 'Master', help: 'The IMS that led the command.' } as const,
  column('IMSMBR Member', 'member', 'Member', 'The IMS that this row is about.', { show: [] }),
  ...codeColumns,
  column('LIB Library', 'key', 'Library', 'OLCSTAT, the data set that records the state of global online change.'),
  library('ACBL ACBLIB', 'ACB library'),
  library('FMTL FMTLIB', 'Format library'),
  library('MODB MODBLKS', 'MODBLKS library'),
  column('MODI Modid', 'attribute', 'Modify id', 'Rises by one with each online change.', {
    ...shownBy('MODID'),
    ...numeric,
  }),
  column('DSN DSName', 'detail', 'Data set', 'The name of the OLCSTAT data set.', shownBy('DSN')),
  column('LAST LastOLC', 'detail', 'Last change', 'What the last online change replaced.', shownBy('LASTOLC')),
  column(
    'MBRL MbrList',
    'detail',
    'Members',
    'The systems that are current with the active libraries.',
    shownBy('MBRLIST'),
  ),
  errorTextColumn,
]);

const prepare = given('PHASE', 'PREPARE');
const commit = given('PHASE', 'COMMIT');
const members = given('TYPE', 'ACBMBR');

export const olc: ResourceSpec = {
  type: 'OLC',
  noun: 'online change',
  plural: 'online change',
  help: 'Switches every IMS to new libraries at once, in two phases, while they keep running.',
  columns,
  attributes: [],
  statuses: [],
  commands: [
    command('QRY OLC', {
      title: 'Query online change',
      help: 'Shows which libraries are active and which members are current with them.',
      keywords: [
        keywordSpec(
          'LIBRARY',
          'Library',
          oneOf(choices({ OLCSTAT: 'The online change status data set.' })),
          'Where to read the state from.',
          { required: true, ...unconfirmed },
        ),
        show(
          showChoices(columns, unconfirmed),
          choices({ RSCLIST: 'The resources that a change under way touches.' }, unconfirmed),
        ),
      ],
      examples: ['QRY OLC LIBRARY(OLCSTAT) SHOW(ALL)'],
    }),
    command('INIT OLC', {
      title: 'Prepare or commit an online change',
      help: 'Prepare holds input for whatever will change. Check with /DIS MODIFY ALL that no work is pending, then commit.',
      keywords: [
        keywordSpec(
          'PHASE',
          'Phase',
          oneOf(
            choices({
              PREPARE: 'Gets every member ready. It can still be aborted.',
              COMMIT: 'Switches to the new libraries.',
            }),
          ),
          'Prepare first, then commit.',
          { required: true },
        ),
        keywordSpec(
          'TYPE',
          'What changes',
          anyOf(
            choices({ ALL: 'All three libraries.' }, { alone: true }),
            choices({
              ACBLIB: 'Database and program descriptions.',
              FMTLIB: 'MFS formats.',
              MODBLKS: 'Resource definitions.',
            }),
            choices({ ACBMBR: 'Only the named ACB members.' }, { alone: true }),
          ),
          'For prepare: the libraries to switch.',
        ),
        keywordSpec('NAME', 'ACB members', fullNames(), 'For ACBMBR: the members to copy from the staging library.', {
          page: 'Select',
        }),
        options(
          choices({
            FRCNRML: 'Goes ahead although a member has been shut down.',
            FRCABND: 'Goes ahead although a member has abended.',
            BLDL: 'Rebuilds the directory entries of all ACB members.',
            NAMEONLY: 'Takes only the named members.',
            BLDPSBNO: 'Leaves out the PSBs that refer to a named DBD.',
          }),
        ),
      ],
      rules: [
        needs(prepare, given('TYPE')),
        excludes(commit, given('TYPE'), given('NAME'), given('OPTION')),
        needs(members, given('NAME')),
        needs(given('NAME'), members),
        needs(given('OPTION', 'BLDL'), given('TYPE', 'ALL', 'ACBLIB')),
        needs(given('OPTION', 'NAMEONLY', 'BLDPSBNO'), members),
        excludes(members, otherThan('OPTION', 'FRCNRML', 'NAMEONLY', 'BLDPSBNO')),
      ],
      reach: 'master',
      irreversible: [{ when: commit, why: 'A committed online change is undone only by another online change.' }],
      examples: ['INIT OLC PHASE(PREPARE) TYPE(FMTLIB)', 'INIT OLC PHASE(COMMIT)'],
    }),
    command('TERM OLC', {
      title: 'Abort an online change',
      help: 'Backs every member out of an online change that has not reached its point of no return. It is required after a prepare that failed.',
      keywords: [],
      reach: 'master',
      examples: ['TERM OLC'],
    }),
  ],
};

import { answerColumns, column, localStatusColumn, numeric, showChoices, shownBy, statuses } from './columns';
import {
  choices,
  command,
  doubted,
  excludes,
  fullNames,
  given,
  keywordSpec,
  namesToChange,
  namesToQuery,
  needsOneOf,
  number,
  oneOf,
  options,
  set,
  show,
  statusFilter,
  unconfirmed,
} from './keywords';
import type { AttributeSpec, ResourceSpec } from './types';

const rate: AttributeSpec = {
  ...keywordSpec('RATE', 'Rate', number(1, 100), 'Per cent of full speed. A lower rate leaves more for other work.', {
    default: '100',
  }),
  whileRunning: true,
};

const columns = doubted([
  column('PART Partition', 'key', 'Partition', 'The HALDB partition.'),
  ...answerColumns,
  localStatusColumn,
  column('RATE Rate', 'attribute', 'Rate', 'Per cent of full speed.', {
    ...shownBy('RATE'),
    ...numeric,
    attribute: 'RATE',
  }),
  column('BYTES Bytes-Moved', 'counter', 'Bytes moved', 'Bytes copied so far.', shownBy('BYTES')),
  column('SEGS Segs-Moved', 'counter', 'Segments moved', 'Segments copied so far.', shownBy('SEGS')),
  column('ROOTS Roots-Moved', 'counter', 'Roots moved', 'Database records copied so far.', shownBy('ROOTS')),
  column('OPT Option', 'attribute', 'Options', 'The options in force.', shownBy('OPTION')),
  column('RESM Resumed', 'detail', 'Resumed', 'Y if it carries on from an earlier run.', shownBy('STATUS')),
  column('STRT StartTime', 'timestamp', 'Started', 'When it began.', shownBy('START')),
]);

const reorgStatuses = [
  ...doubted([
    ...statuses('normal', {
      RUNNING: 'It is copying.',
      OWNED: 'This IMS owns the reorganization.',
      WAITRATE: 'It is pausing to keep to its rate.',
    }),
    ...statuses('notice', { NOTOWNED: 'No IMS owns it, so any may resume it.', WAITLOCK: 'It is waiting for a lock.' }),
  ]),
  ...statuses('notice', {
    ALTER: 'It is changing the structure of the database.',
    ALTINPRG: 'The partition is being altered, or is queued for it.',
    ALTINQUE: 'Altering has not begun.',
    ALTDONE: 'Altering is done; the new structure is not yet active.',
  }),
];

const keepOrDelete = [
  ...choices({
    DEL: 'Deletes the old data sets afterwards.',
    NODEL: 'Keeps the old data sets.',
    REL: 'Lets another IMS resume it if this one ends.',
  }),
  ...choices({ NOREL: 'Keeps ownership if this IMS ends.' }, unconfirmed),
];
const notBoth = (value: string) => excludes(given('OPTION', value), given('OPTION', `NO${value}`));
const opposites = [notBoth('DEL'), { ...notBoth('REL'), ...unconfirmed }];
const partitions = namesToChange('OLREORG', 'partitions');

export const olreorg: ResourceSpec = {
  type: 'OLREORG',
  noun: 'online reorganization',
  plural: 'online reorganizations',
  help: 'Copies a HALDB partition to its other set of data sets, in good order, while it stays in use.',
  columns,
  attributes: [rate],
  statuses: reorgStatuses,
  commands: [
    command('QRY OLREORG', {
      title: 'Query online reorganizations',
      help: 'Shows how far each reorganization has come. Run it again to see progress.',
      keywords: [
        namesToQuery('OLREORG', 'partitions'),
        keywordSpec(
          'RATE',
          'Rate',
          { kind: 'comparison', min: 1, max: 100 },
          'Keeps only reorganizations with such a rate.',
          unconfirmed,
        ),
        statusFilter(reorgStatuses),
        { ...show(showChoices(columns)), ...unconfirmed },
      ],
      examples: ['QRY OLREORG NAME(*) SHOW(ALL)'],
    }),
    command('INIT OLREORG', {
      title: 'Start an online reorganization',
      help: 'Starts reorganizing partitions, or resumes where a stopped run left off. The answer may not come until it ends, so a timeout is not a failure.',
      keywords: [
        keywordSpec(
          'NAME',
          'Partitions',
          fullNames('PART'),
          'The partitions, named in full; with ALTER, the HALDB itself.',
          { required: true },
        ),
        set([rate]),
        options(keepOrDelete, choices({ ALTER: 'Also applies a changed database structure.' })),
      ],
      rules: opposites,
      irreversible: [{ why: 'A reorganization can be stopped, but what it has copied stays copied.' }],
      examples: ['INIT OLREORG NAME(ACCTP1) SET(RATE(50))'],
    }),
    command('UPD OLREORG', {
      title: 'Update online reorganizations',
      help: 'Changes the speed or the options of reorganizations that are running.',
      keywords: [partitions, set([rate]), options(keepOrDelete)],
      rules: [needsOneOf('SET', 'OPTION'), ...opposites],
      examples: ['UPD OLREORG NAME(ACCTP1) SET(RATE(25))'],
    }),
    command('TERM OLREORG', {
      title: 'Stop online reorganizations',
      help: 'Stops reorganizing at the end of the current unit of work. INITIATE resumes later.',
      keywords: [
        partitions,
        keywordSpec(
          'OPTION',
          'How',
          oneOf(choices({ FORCE: 'Stops sooner.', ABORT: 'Ends the task at once and backs out its unit of work.' })),
          'For a reorganization that does not stop by itself.',
        ),
      ],
      examples: ['TERM OLREORG NAME(ACCTP1)'],
    }),
  ],
};

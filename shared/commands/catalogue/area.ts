import {
  answerColumns,
  column,
  errorTextColumn,
  globalChangeColumn,
  globalStatusColumn,
  localStatusColumn,
  numeric,
  showChoices,
  shownBy,
  status,
  statuses,
} from './columns';
import {
  accessOptions,
  accessRules,
  accessType,
  dataStatuses,
  quiesceTimeout,
  startAccess,
  startOrStop,
  stopActions,
  stoppedUntilStarted,
} from './data-access';
import {
  action,
  choices,
  command,
  doubted,
  keywordSpec,
  namesToChange,
  namesToQuery,
  oneName,
  options,
  scope,
  set,
  show,
  statusFilter,
  unconfirmed,
} from './keywords';
import type { ResourceSpec } from './types';

const space = { ...shownBy('CI'), ...numeric };

const columns = doubted([
  column('AREA AreaName', 'key', 'Area', 'The name of the area.'),
  column('ADS ADSName', 'key', 'Area data set', 'One of the copies of the area.'),
  ...answerColumns,
  column('DB DBName', 'attribute', 'Database', 'The DEDB that it belongs to.'),
  column('SDAT', 'attribute', 'Sequential intervals', 'Control intervals for sequential dependents.', space),
  column('SDAU', 'counter', 'Sequential intervals free', 'How many of those are unused.', space),
  column('LDAT', 'attribute', 'Direct intervals', 'Control intervals in the directly addressed part.', space),
  column('LDAU', 'counter', 'Direct intervals free', 'How many of those are unused.', space),
  column('UTIL Utility', 'detail', 'Utility', 'The utility that is running on the area.', shownBy('UTILITY')),
  column('LACC LAcc', 'attribute', 'Access', 'What this IMS may do with the data.', {
    ...shownBy('ACCTYPE'),
    attribute: 'ACCTYPE',
  }),
  globalStatusColumn,
  localStatusColumn,
  errorTextColumn,
  globalChangeColumn,
]);

const areaStatuses = [
  status('STOPPED', 'problem', 'It is offline.', stoppedUntilStarted('ACCESS')),
  ...statuses('problem', {
    RECOVNEEDED: 'It must be recovered before it can be used.',
    RECOVERY: 'It is being recovered.',
  }),
  ...dataStatuses.map((each) => (each.value.startsWith('QUIESC') ? { ...each, ...unconfirmed } : each)),
  ...statuses('notice', {
    IC: 'An image copy is running.',
    OFR: 'Online forward recovery is running.',
    UTIL: 'A utility is running.',
  }),
  ...statuses('normal', {
    MAS: 'It shares a coupling facility structure with other areas.',
    SAS: 'It has a coupling facility structure to itself.',
    PRELOAD: 'It is read into storage when it opens.',
    PREOPEN: 'It opens when IMS starts.',
    SHARED: 'It is shared between systems.',
    VSO: 'It is held in virtual storage.',
  }),
];

const actions = [startAccess, action('STOP', stopActions, 'one'), set([accessType, quiesceTimeout])];
const areaOptions = ['FEOV', 'NOFEOV', 'HOLD'] as const;
const recalledOptions = ['NOHOLD', 'OPEN', 'PFA'] as const;
const groupOptions = ['FEOV', 'NOFEOV', 'DBALLOC', 'NODBALLOC', 'HOLD', 'NOHOLD', 'PFA'] as const;

export const area: ResourceSpec = {
  type: 'AREA',
  noun: 'area',
  plural: 'areas',
  help: 'A part of a Fast Path data entry database that can be started and stopped by itself.',
  columns,
  attributes: [accessType],
  statuses: areaStatuses,
  commands: [
    command('QRY AREA', {
      title: 'Query areas',
      help: 'Shows the status and free space of DEDB areas.',
      keywords: [
        namesToQuery('AREA', 'areas'),
        statusFilter(areaStatuses),
        show(
          showChoices(columns).map((choice) => (choice.value === 'ACCTYPE' ? { ...choice, ...unconfirmed } : choice)),
          choices(
            {
              ADS: 'A row for each copy of the area.',
              GLOBAL: 'Only what is kept for the whole IMSplex.',
              LOCAL: 'Only what each member keeps for itself.',
            },
            unconfirmed,
          ),
        ),
        { ...options(choices({ REFRESH: 'Counts the free control intervals anew.' })), page: 'Select' },
      ],
      examples: ['QRY AREA SHOW(ALL)', 'QRY AREA STATUS(STOPPED)'],
    }),
    command('UPD AREA', {
      title: 'Update areas',
      help: 'Starts, stops or quiesces DEDB areas on the members that the command is routed to.',
      keywords: [namesToChange('AREA', 'areas'), ...actions, accessOptions(areaOptions, recalledOptions), scope],
      rules: [startOrStop, ...accessRules([...areaOptions, ...recalledOptions])],
      examples: ['UPD AREA NAME(CARDAR1) START(ACCESS)'],
    }),
  ],
};

export const dataGroup: ResourceSpec = {
  type: 'DATAGRP',
  noun: 'data group',
  plural: 'data groups',
  help: 'A group of databases and areas, defined in DBRC, that one command can start or stop.',
  columns: doubted([
    column('DB DBName', 'key', 'Database', 'A database in the group.'),
    column('AREA AreaName', 'key', 'Area', 'An area in the group.'),
    ...answerColumns,
    errorTextColumn,
  ]),
  attributes: [],
  statuses: [],
  commands: [
    command('UPD DATAGRP', {
      title: 'Update a data group',
      help: 'Starts, stops or quiesces every database and area of a group. Only failures get a row, unless ALLRSP is given.',
      keywords: [
        keywordSpec('NAME', 'Name', oneName(), 'One group, named in full.', { required: true }),
        ...actions,
        accessOptions(groupOptions),
        scope,
      ],
      rules: [startOrStop, ...accessRules(groupOptions)],
      examples: ['UPD DATAGRP NAME(PAYMENTS) START(QUIESCE) OPTION(HOLD)'],
    }),
  ],
};

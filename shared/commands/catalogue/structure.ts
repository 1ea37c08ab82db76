import { answerColumns, column, numeric, showChoices, shownBy } from './columns';
import { command, doubted, namesToQuery, show, unconfirmed } from './keywords';
import type { ResourceSpec } from './types';

const figure = { ...shownBy('STATISTICS'), ...numeric };

const columns = doubted([
  column('STRNM StructureName', 'key', 'Structure', 'The name of the coupling facility structure.'),
  ...answerColumns,
  column('TYP Type', 'attribute', 'Type', 'RSRC for a resource structure.', shownBy('TYPE')),
  column('LEA LeAlloc', 'attribute', 'List entries', 'How many list entries are allocated.', figure),
  column('LEI LeInuse', 'counter', 'List entries used', 'How many list entries are in use.', figure),
  column('EA ElmAlloc', 'attribute', 'Data elements', 'How many data elements are allocated.', figure),
  column('EI ElmInuse', 'counter', 'Data elements used', 'How many data elements are in use.', figure),
  column('RATIO LE/EL', 'detail', 'Ratio', 'List entries to data elements.', shownBy('STATISTICS')),
]);

export const structure: ResourceSpec = {
  type: 'STRUCTURE',
  noun: 'resource structure',
  plural: 'resource structures',
  help: 'The coupling facility structure in which Resource Manager keeps what members share.',
  columns,
  attributes: [],
  statuses: [],
  commands: [
    command('QRY STRUCTURE', {
      title: 'Query the resource structure',
      help: 'Shows how full the resource structure is. Resource Manager answers.',
      keywords: [namesToQuery('STRUCTURE', 'structures', 16), show(showChoices(columns))],
      examples: ['QRY STRUCTURE SHOW(ALL)'],
      ...unconfirmed,
    }),
  ],
};

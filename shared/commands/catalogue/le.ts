import { answerColumns, column, showChoices, shownBy } from './columns';
import {
  choices,
  command,
  doubted,
  excludes,
  given,
  keywordSpec,
  needs,
  needsOneOf,
  oneOf,
  set,
  show,
  unconfirmed,
} from './keywords';
import type { KeywordSpec, ResourceSpec } from './types';

const FILTERS = [
  ['TRAN', 'Transaction', 'TRAN Trancode'],
  ['LTERM', 'Logical terminal', 'LTRM Lterm'],
  ['USERID', 'User id', 'UID Userid'],
  ['PGM', 'Program', 'PGM Program'],
] as const;

const filterNames = FILTERS.map(([name]) => name);
const anyFilter = filterNames.map((name) => given(name));

function filters(wildcards: boolean): readonly KeywordSpec[] {
  return FILTERS.map(([name, label]) => {
    const of = name === 'TRAN' || name === 'PGM' ? name : undefined;
    return keywordSpec(
      name,
      label,
      { kind: 'name', of, many: false, wildcards, maxLength: 8 },
      `The ${label.toLowerCase()} that the override is for.`,
    );
  });
}

const runOptions = keywordSpec(
  'LERUNOPTS',
  'Runtime options',
  { kind: 'text', maxLength: 32767 },
  'The options, written as Language Environment takes them.',
);
const overrides = keywordSpec(
  'LEOPT',
  'Use overrides',
  oneOf(choices({ YES: 'Apply the overrides.', NO: 'Ignore the overrides, but keep them.' })),
  'Turns all overrides on or off.',
);

const columns = doubted([
  ...answerColumns,
  ...FILTERS.map(([name, label, labels]) =>
    column(labels, 'key', label, 'What the override is for. Blank means any.', shownBy(name)),
  ),
  column(
    'LERUNOPT LERunOpts',
    'attribute',
    'Runtime options',
    'The options that take the place of the usual ones.',
    shownBy('LERUNOPTS'),
  ),
]);

export const le: ResourceSpec = {
  type: 'LE',
  noun: 'Language Environment override',
  plural: 'Language Environment overrides',
  help: 'Runtime options that replace the usual ones for a transaction, terminal, user or program, without relinking.',
  columns,
  attributes: [],
  statuses: [],
  commands: [
    command('QRY LE', {
      title: 'Query Language Environment overrides',
      help: 'Shows the runtime options that are overridden, and for whom.',
      keywords: [...filters(true), show(showChoices(columns))],
      examples: ['QRY LE SHOW(ALL)'],
      ...unconfirmed,
    }),
    command('UPD LE', {
      title: 'Update Language Environment overrides',
      help: 'Adds an override for the work that matches every filter given, or turns all overrides on or off. Take it to reach every member, as DELETE LE does; no source confirms that.',
      keywords: [...filters(false), set([runOptions, overrides], { required: true })],
      rules: [
        needs(given('SET LERUNOPTS'), ...anyFilter),
        excludes(given('SET LEOPT'), given('SET LERUNOPTS'), ...anyFilter),
      ],
      reach: 'all',
      examples: ['UPD LE TRAN(SKS1) SET(LERUNOPTS(TERMTHDACT(UADUMP)))', 'UPD LE SET(LEOPT(YES))'],
    }),
    command('DEL LE', {
      title: 'Delete Language Environment overrides',
      help: 'Removes every override that matches the filters, on every member.',
      keywords: filters(true),
      rules: [needsOneOf(...filterNames)],
      reach: 'all',
      examples: ['DEL LE TRAN(SKS1)'],
    }),
  ],
};

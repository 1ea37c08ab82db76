import { column, errorTextColumn, global, onlyBy, showChoices, shownBy } from './columns';
import {
  allResponses,
  choices,
  command,
  excludes,
  fullNames,
  given,
  keywordSpec,
  namesToChange,
  oneName,
  oneOf,
  options,
  set,
  show,
} from './keywords';
import type { AttributeSpec, Choice, ColumnSpec, CommandSpec, KeywordRule, ResourceSpec, ValueSpec } from './types';

/* What transactions, programs, databases and routing codes share: the resources of dynamic resource definition. */

/** An attribute together with the columns that show it. */
export interface Defined {
  readonly attribute: AttributeSpec;
  readonly columns: readonly ColumnSpec[];
}

interface AttributeDetails extends Partial<AttributeSpec> {
  readonly show?: readonly string[];
}

/** `labels` holds the column's short and long label and then, if there is one, the short label of the stored value. */
export function attribute(
  name: string,
  label: string,
  value: ValueSpec,
  labels: string,
  help: string,
  details: AttributeDetails = {},
): Defined {
  const { show = [name], ...more } = details;
  const [, long = '', storedId] = labels.split(' ');
  const type = value.kind === 'number' ? 'number' : 'text';
  const local = column(labels, 'attribute', label, help, {
    type,
    attribute: name,
    show: [...show, 'ALL', ...(storedId ? ['DEFN'] : [])],
  });
  const stored = (id: string) =>
    column(`${id} ${long.slice(1)}`, 'attribute', `${label} (stored)`, 'The value in the IMSRSC repository.', {
      type,
      stored: name,
      ...onlyBy('DEFN'),
      ...global,
    });
  return { attribute: { name, label, value, help, ...more }, columns: storedId ? [local, stored(storedId)] : [local] };
}

export const lock: AttributeSpec = {
  ...keywordSpec(
    'LOCK',
    'Lock',
    oneOf([
      { value: 'ON', label: 'Lock', help: 'Locks it.' },
      { value: 'OFF', label: 'Unlock', help: 'Lifts the lock.' },
    ]),
    'A lock bars all use until it is lifted. Starting does not lift it.',
    { page: 'Action' },
  ),
  whileRunning: true,
  updateOnly: true,
};

export function lockStandsAlone(attributes: readonly AttributeSpec[]): KeywordRule {
  return excludes(
    given('SET LOCK'),
    ...attributes.filter((other) => other !== lock).map(({ name }) => given(`SET ${name}`)),
  );
}

const time = (labels: string, title: string, help: string) =>
  column(labels, 'timestamp', title, help, shownBy('TIMESTAMP'));
const inRepository = { ...onlyBy('DEFN'), ...global };

export const originColumns = [
  column(
    'MDLN LModelName',
    'detail',
    'Model',
    'The descriptor or resource that it was created from.',
    shownBy('MODEL'),
  ),
  column(
    'MDLT LModelType',
    'detail',
    'Model type',
    'DESC if the model was a descriptor, RSC if a resource.',
    shownBy('MODEL'),
  ),
  time('TMAC LTimeAccess', 'Last used', 'When it was last used.'),
  time('TMUP LTimeUpdate', 'Last updated', 'When its definition last changed.'),
  time('TMCR LTimeCreate', 'Created', 'When it was defined.'),
  time('TMIM LTimeImport', 'Imported', 'When it was last imported.'),
  column(
    'DFNT LDefnType',
    'detail',
    'Defined by',
    'What last defined it, such as MODBLKS, CREATE or UPDATE.',
    shownBy('DEFNTYPE'),
  ),
  column('REPO Repo', 'detail', 'Stored definition', 'Y if the row comes from the IMSRSC repository.', inRepository),
  column('IMSID IMSid', 'key', 'Stored for', 'The member for which the repository holds the definition.', {
    ...onlyBy('IMSID', 'DEFN'),
    ...global,
  }),
  column('RTMCR TimeCreate', 'timestamp', 'Created (stored)', 'When the stored definition was made.', inRepository),
  column(
    'RTMUP TimeUpdate',
    'timestamp',
    'Last updated (stored)',
    'When the stored definition last changed.',
    inRepository,
  ),
  column(
    'EXPN ExportNeeded',
    'detail',
    'Export needed',
    'Y if a change has not been exported, and so would be lost at a cold start.',
    onlyBy('EXPORTNEEDED'),
  ),
  errorTextColumn,
];

export const workColumn = column(
  'WRK Work',
  'detail',
  'Work in progress',
  'What would make an update or a delete fail now.',
  onlyBy('WORK'),
);

const commonShow = [
  ...choices({
    DEFN: 'The definition on each member and, where there is one, in the repository.',
    GLOBAL: 'Only what is kept for the whole IMSplex.',
    LOCAL: 'Only what each member keeps for itself.',
  }),
  ...choices({ EXPORTNEEDED: 'Only those whose changes have not been exported.' }, { alone: true }),
];

export const showWork = choices(
  { WORK: 'The work in progress that would make an update or a delete fail.' },
  { alone: true },
);

/** The `SHOW()` values that the columns imply, with `special` ones taking the place of any of the same name. */
export function showDefined(columns: readonly ColumnSpec[], special: readonly Choice[] = []) {
  const explained = [...commonShow, ...special];
  return show(
    explained,
    showChoices(columns).filter(({ value }) => !explained.some((choice) => choice.value === value)),
  );
}

type Subject = Pick<ResourceSpec, 'type' | 'noun' | 'plural' | 'attributes' | 'describes'>;

export function createCommand(
  { type, plural, attributes, describes }: Subject,
  examples: readonly string[],
  rules: readonly KeywordRule[] = [],
): CommandSpec {
  const base = describes ?? type;
  const models = [
    keywordSpec('DESC', 'Descriptor', oneName(`${base}DESC`), 'Takes the attributes of this descriptor.'),
    keywordSpec(
      'RSC',
      'Existing resource',
      oneName(base),
      'Takes the attributes of this resource, but not its status.',
    ),
  ];
  return command(`CRE ${type}`, {
    title: `Create ${plural}`,
    help: `Defines new ${plural}. Each attribute comes from SET, else from the LIKE model, else from the default descriptor. A cold start forgets what has not been exported.`,
    keywords: [
      keywordSpec('NAME', 'Names', fullNames(), `The names of the new ${plural}.`, { required: true }),
      keywordSpec('LIKE', 'Model', { kind: 'keywords', keywords: models }, 'The model to copy attributes from.'),
      set(
        attributes.filter(({ updateOnly }) => !updateOnly),
        { help: 'The attributes that differ from the model.' },
      ),
    ],
    rules: [excludes(given('LIKE DESC'), given('LIKE RSC')), ...rules],
    examples,
  });
}

export function deleteCommand({ type, plural }: Subject, condition: string, example: string): CommandSpec {
  return command(`DEL ${type}`, {
    title: `Delete ${plural}`,
    help: `Removes ${plural} from the running members. ${condition}`,
    keywords: [namesToChange(type, plural), options(allResponses)],
    examples: [`DEL ${type} NAME(${example})`],
  });
}

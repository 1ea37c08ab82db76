import { answerColumns, column, shownBy } from './columns';
import {
  allResponses,
  choices,
  command,
  doubted,
  given,
  keywordSpec,
  namesToChange,
  namesToQuery,
  oneOf,
  options,
  set,
  unconfirmed,
  yesNo,
} from './keywords';
import type { AttributeSpec, ColumnSpec, KeywordRule, ResourceSpec } from './types';
import { createCommand, deleteCommand, originColumns, showDefined } from './defined';

const makeDefault: AttributeSpec = keywordSpec(
  'DEFAULT',
  'Default',
  yesNo,
  'Y makes this the model for resources created without LIKE.',
  { default: 'N' },
);

/** The descriptor type of a resource. `supplied` is the descriptor that comes with IMS. */
export function descriptorOf(
  resource: ResourceSpec,
  supplied: string,
  example: string,
  updateRules: readonly KeywordRule[] = [],
): ResourceSpec {
  const type = `${resource.type}DESC`;
  const own = resource.attributes.filter(({ updateOnly }) => !updateOnly);
  const shows = ({ attribute, stored }: ColumnSpec) => own.some(({ name }) => name === (attribute ?? stored));
  const subject = {
    type,
    noun: `${resource.noun} descriptor`,
    plural: `${resource.noun} descriptors`,
    describes: resource.type,
    attributes: [makeDefault, ...own],
  };
  const columns = doubted([
    column('DESC DescName', 'key', 'Descriptor', 'The name of the descriptor.'),
    ...answerColumns,
    column('DFLT LDflt', 'attribute', 'Default', 'Y for the model of resources created without LIKE.', {
      ...shownBy('DEFAULT', 'DEFN'),
      attribute: 'DEFAULT',
    }),
    ...resource.columns.filter(shows),
    ...originColumns,
  ]);
  const oneDefault: KeywordRule = { kind: 'one-name', when: given('SET DEFAULT', 'Y'), ...unconfirmed };
  const onlyYes = {
    ...makeDefault,
    value: oneOf(choices({ Y: 'Yes. The descriptor that was the default no longer is.' })),
  };
  return {
    ...subject,
    help: `A model from which ${resource.plural} are created. IMS supplies ${supplied}.`,
    columns,
    statuses: [],
    definitionRules: resource.definitionRules,
    commands: [
      command(`QRY ${type}`, {
        title: `Query ${subject.plural}`,
        help: `Shows the models from which ${resource.plural} are created.`,
        keywords: [
          namesToQuery(type, subject.plural),
          keywordSpec('DEFAULT', 'Default', yesNo, 'Y keeps only the default descriptor.'),
          { ...showDefined(columns), ...unconfirmed },
        ],
        examples: [`QRY ${type} DEFAULT(Y) SHOW(ALL)`],
      }),
      command(`UPD ${type}`, {
        title: `Update ${subject.plural}`,
        help: `Changes a model. The ${resource.plural} already created from it stay as they are. Of ${supplied}, only DEFAULT can be changed.`,
        keywords: [
          namesToChange(type, subject.plural),
          set([onlyYes, ...own], { required: true }),
          options(allResponses),
        ],
        rules: [oneDefault, ...updateRules],
        examples: [`UPD ${type} NAME(MODEL1) SET(${example})`],
      }),
      createCommand(subject, [`CRE ${type} NAME(MODEL1) SET(${example})`], [oneDefault]),
      deleteCommand(subject, `${supplied} cannot be deleted.`, 'MODEL1'),
    ],
  };
}

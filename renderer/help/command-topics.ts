import { profileOf } from '@shared/commands/authority';
import { resources } from '@shared/commands/catalogue';
import { type1Verbs } from '@shared/commands/catalogue/type-1';
import { type1Specs, type Type1Spec } from '@shared/commands/catalogue/type-1-commands';
import type { CommandSpec, KeywordSpec, ResourceSpec } from '@shared/commands/catalogue/types';
import { verbs } from '@shared/commands/catalogue/verbs';
import { describeValue } from '@shared/commands/check-values';
import { effectOf } from '@shared/commands/effect';
import { describeDefinitionRule, describeRule } from '@shared/commands/rules';
import { statusTopicId } from './code-topics';
import { t } from './messages';
import type { Block, Entry, Topic } from './topic';

function effectAndAuthority(example = ''): Block {
  const authority = profileOf(example, 'xxxxx');
  return { text: `${t(effectOf(example))} ${authority ? t('authority', { ...authority }) : ''}` };
}

function keywordEntry(
  { name, label, help, value, required, default: assumed, unconfirmed }: KeywordSpec,
  spelledOut: boolean,
): Entry {
  const choices =
    value.kind === 'choice' ? value.choices.map((choice) => `${choice.value}: ${choice.help}`).join(' ') : '';
  const takes =
    value.kind === 'choice'
      ? spelledOut && choices
      : value.kind !== 'keywords' && t('takes', { what: describeValue(value) });
  const text = [required && t('required'), help, takes, assumed && t('defaultIs', { value: assumed })]
    .filter(Boolean)
    .join(' ');
  return { term: name, label: label.toUpperCase() === name ? undefined : label, text, unconfirmed };
}

const hasOwnList = ({ value }: KeywordSpec) => value.kind === 'choice' && (value.many || value.choices.length > 2);

function valueBlocks(keyword: KeywordSpec, verb: string): Block[] {
  const { name, value } = keyword;
  // UPDATE leaves alone what it does not name, so no default applies.
  const applying = (inner: KeywordSpec) => (verb === 'UPD' ? { ...inner, default: undefined } : inner);
  if (value.kind === 'keywords')
    return [
      { heading: t('inside', { name }), entries: value.keywords.map((inner) => keywordEntry(applying(inner), true)) },
    ];
  if (value.kind !== 'choice' || !hasOwnList(keyword)) return [];
  const entries = value.choices.map(({ value: term, label, help: text, unconfirmed }) => ({
    term,
    label,
    text,
    unconfirmed,
  }));
  return [{ heading: t('valuesOf', { name }), entries }];
}

function commandTopic(resource: ResourceSpec, spec: CommandSpec): Topic {
  const marked = (text: string, unconfirmed?: true) => (unconfirmed ? `${text} (${t('unconfirmed')})` : text);
  const definitionRules = spec.keywords.some(({ name }) => name === 'SET') ? (resource.definitionRules ?? []) : [];
  const columns =
    spec.effect === 'query' ? resource.columns.filter(({ stored, show }) => !stored && show?.length !== 0) : [];
  const related = [...resource.commands, ...type1Specs.filter(({ typeTwo }) => typeTwo === spec.id)].map(
    ({ id }) => id,
  );
  return {
    id: spec.id,
    title: spec.title,
    code: spec.id,
    summary: spec.help,
    blocks: [
      effectAndAuthority(spec.examples[0]),
      ...(spec.irreversible ?? []).map(({ why }) => ({ text: why })),
      ...(spec.unconfirmed ? [{ text: t('unconfirmedCommand') }] : []),
      ...(spec.partial ? [{ text: t('partialCommand') }] : []),
      { action: `wizard.${spec.id}`, label: t('openWizard') },
      { heading: t('examples'), commands: spec.examples },
      { heading: t('keywords'), entries: spec.keywords.map((keyword) => keywordEntry(keyword, !hasOwnList(keyword))) },
      ...spec.keywords.flatMap((keyword) => valueBlocks(keyword, spec.verb)),
      {
        heading: t('rules'),
        points: [
          ...spec.rules.map((rule) => marked(describeRule(rule), rule.unconfirmed)),
          ...definitionRules.map((rule) => marked(describeDefinitionRule(rule), rule.unconfirmed)),
        ],
      },
      {
        heading: t('columns'),
        entries: columns.map(({ label, title, help }) => ({ term: label, label: title, text: help })),
      },
      ...(columns.length > 0 ? [{ text: t('unconfirmedColumns') }] : []),
      {
        heading: t('seeAlso'),
        links: [...related.filter((id) => id !== spec.id), statusTopicId(resource), 'completion-codes'],
      },
    ],
  };
}

function type1Topic({ id, title, help, forms, operands, typeTwo }: Type1Spec): Topic {
  return {
    id,
    title,
    code: id,
    summary: help,
    blocks: [
      effectAndAuthority(forms[0]),
      { heading: t('forms'), commands: forms },
      { heading: t('operands'), entries: Object.entries(operands).map(([term, text]) => ({ term, text })) },
      { heading: t('seeAlso'), links: typeTwo ? [typeTwo] : [] },
    ],
  };
}

export const typeTwoTopics: readonly Topic[] = resources.flatMap((resource) =>
  resource.commands.map((spec) => commandTopic(resource, spec)),
);
export const typeOneTopics: readonly Topic[] = type1Specs.map(type1Topic);

export const otherCommandsTopic: Topic = {
  id: 'other-commands',
  title: t('otherCommands'),
  summary: t('otherSummary'),
  blocks: [
    {
      heading: t('typeTwo'),
      entries: verbs.map(({ short, long, help, resources: types }) => {
        const others = types.filter(
          (type) => !typeTwoTopics.some(({ id }) => `${id} `.startsWith(`${short} ${type} `)),
        );
        return { term: long, label: short, text: `${help} ${others.join(', ')}` };
      }),
    },
    { heading: t('typeOne'), entries: type1Verbs.map(({ long, help }) => ({ term: `/${long}`, text: help })) },
  ],
};

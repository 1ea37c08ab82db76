import { resources } from '@shared/commands/catalogue';
import type { ResourceSpec, StatusAction, StatusSpec } from '@shared/commands/catalogue/types';
import { completionCodes, returnCodes, type CompletionCode, type ReturnCode } from '@shared/om/codes';
import { t } from './messages';
import type { Entry, Topic } from './topic';

export const statusTopicId = ({ type, variant }: ResourceSpec): string =>
  ['statuses', type, variant].filter(Boolean).join(' ');
export const completionTerm = ({ cc, resource }: CompletionCode): string => (resource ? `${cc} (${resource})` : cc);
export const returnTerm = ({ rc, rsn }: ReturnCode): string => `${rc} ${rsn}`.trim();

function statusEntry({ type }: ResourceSpec, { value, help, setBy, clearedBy, unconfirmed }: StatusSpec): Entry {
  const action = (words: StatusAction) => ({ action: `UPD ${type} ${words.join('(')}${')'.repeat(words.length - 1)}` });
  const text = [help, setBy && t('setBy', action(setBy)), clearedBy && t('clearedBy', action(clearedBy))];
  return { term: value, text: text.filter(Boolean).join(' '), unconfirmed };
}

const statusTopics = resources
  .filter(({ statuses }) => statuses.length > 0)
  .map((resource): Topic => ({
    id: statusTopicId(resource),
    title: t('statusesOf', { plural: resource.plural }),
    summary: t('statusesSummary'),
    blocks: [
      { entries: resource.statuses.map((status) => statusEntry(resource, status)) },
      { heading: t('seeAlso'), links: resource.commands.map(({ id }) => id) },
    ],
  }));

const completionTopic: Topic = {
  id: 'completion-codes',
  title: t('completionCodes'),
  summary: t('completionSummary'),
  blocks: [...new Set(completionCodes.map(({ resource }) => resource))].map((resource) => ({
    heading: resource || t('anyCommand'),
    entries: completionCodes
      .filter((code) => code.resource === resource)
      .sort((a, b) => parseInt(a.cc, 16) - parseInt(b.cc, 16))
      .map((code) => ({ term: completionTerm(code), text: code.meaning, unconfirmed: !code.confirmed })),
  })),
};

const returnTopic: Topic = {
  id: 'return-codes',
  title: t('returnCodes'),
  summary: t('returnSummary'),
  blocks: [
    {
      entries: returnCodes
        .map((code) => ({
          term: returnTerm(code),
          text: code.rsn ? code.meaning : `${t('anyReason')} ${code.meaning}`,
          unconfirmed: !code.confirmed,
        }))
        .sort((a, b) => a.term.localeCompare(b.term, 'en')),
    },
  ],
};

export const codeTopics: readonly Topic[] = [completionTopic, returnTopic, ...statusTopics];

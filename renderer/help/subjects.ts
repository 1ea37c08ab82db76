import { z } from 'zod';
import { findCommandSpec, findResource, findStatus, resources } from '@shared/commands/catalogue';
import { type1Keyword } from '@shared/commands/catalogue/type-1';
import { findType1Spec } from '@shared/commands/catalogue/type-1-commands';
import { outlineOf } from '@shared/commands/outline';
import { commandOf } from '@shared/commands/parse';
import { explainCompletionCode, explainReturnCode, returnCodes } from '@shared/om/codes';
import { completionTerm, returnTerm, statusTopicId } from './code-topics';
import { otherCommandsTopic } from './command-topics';
import { t } from './messages';

/** What to open Help at. `resource` is a resource type, such as `TRAN`. */
export type HelpSubject =
  | { readonly kind: 'topic'; readonly id: string; readonly term?: string }
  | { readonly kind: 'command'; readonly text: string }
  | { readonly kind: 'status'; readonly value: string; readonly resource?: string; readonly variant?: string }
  | { readonly kind: 'completion-code'; readonly code: string; readonly resource?: string }
  | { readonly kind: 'return-code'; readonly rc: string; readonly rsn: string };

/** A topic, the entry in it to scroll to, and what to say above it when the subject itself is unknown. */
export const locationSchema = z.object({
  topic: z.string().optional(),
  term: z.string().optional(),
  note: z.string().optional(),
});
export type HelpLocation = z.infer<typeof locationSchema>;

function commandLocation(text: string): HelpLocation {
  const outline = outlineOf(text);
  if (outline.kind === 'unknown') return { topic: 'run-commands' };
  const spec =
    outline.kind === 'type-2'
      ? findCommandSpec(commandOf(outline))
      : findType1Spec(outline.verb.short, type1Keyword(outline.words[0]?.text ?? ''));
  if (spec) return { topic: spec.id };
  return {
    topic: otherCommandsTopic.id,
    term: `${outline.kind === 'type-1' ? '/' : ''}${outline.verb.long}`,
    note: t('notDescribed'),
  };
}

function statusLocation(value: string, type?: string, variant?: string): HelpLocation {
  const resource = type ? findResource(type, variant) : resources.find((each) => findStatus(each, value));
  const status = resource && findStatus(resource, value);
  return {
    topic: resource && statusTopicId(resource),
    term: status?.value,
    note: status ? undefined : t('unknownStatus', { value }),
  };
}

function returnLocation(rc: string, rsn: string): HelpLocation {
  const { known, meaning } = explainReturnCode(rc, rsn);
  const entry = returnCodes.find(
    (code) => known && code.meaning === meaning && parseInt(code.rc, 16) === parseInt(rc, 16),
  );
  return {
    topic: 'return-codes',
    term: entry && returnTerm(entry),
    note: entry ? undefined : t('unknownReturn', { rc, rsn, meaning }),
  };
}

export function locationOf(subject: HelpSubject): HelpLocation {
  switch (subject.kind) {
    case 'topic':
      return { topic: subject.id, term: subject.term };
    case 'command':
      return commandLocation(subject.text);
    case 'status':
      return statusLocation(subject.value, subject.resource, subject.variant);
    case 'return-code':
      return returnLocation(subject.rc, subject.rsn);
    case 'completion-code': {
      const known = explainCompletionCode(subject.code, subject.resource);
      return {
        topic: 'completion-codes',
        term: known && completionTerm(known),
        note: known ? undefined : t('unknownCompletion', { code: subject.code }),
      };
    }
  }
}

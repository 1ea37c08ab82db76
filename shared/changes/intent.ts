import { findCommandSpec, findResource } from '../commands/catalogue';
import type { CommandSpec, KeywordSpec, ResourceSpec } from '../commands/catalogue/types';
import { checkCommand, isError, type ProblemKind } from '../commands/check';
import { valuesOf, type Command, type Keyword } from '../commands/command';
import { parseCommand } from '../commands/parse';
import { irreversibleReasons } from '../commands/rules';
import { hasWildcard } from '../commands/wildcards';
import { queryFor } from './snapshot';
import { commandFor } from './steps';
import { type1Irreversible, type2Equivalent } from './type-1';

/** A change whose resources can be queried before and after. */
export interface Aim {
  readonly command: Command;
  readonly resource: ResourceSpec;
  readonly names: readonly string[];
  /** Shows all that the command may touch, which can be more than it names. */
  readonly query: string;
}

/** What can be told about a change from its text alone. */
export interface Intent {
  /** `unknown` where the text does not show how far it reaches. */
  readonly breadth: 'one' | 'several' | 'wildcard' | 'unknown';
  readonly deletes: boolean;
  readonly irreversible: readonly string[];
  readonly reach?: CommandSpec['reach'];
  readonly aim?: Aim;
  /** Why there can be no preview. With an `aim`, the change can still be verified and backed out. */
  readonly blind?: string;
  /** Why IMS is expected to refuse it. */
  readonly fault?: string;
  /** What the preview takes for granted. */
  readonly assumption?: string;
}

/** Any other keyword might select or change something in a way that a preview would miss. */
const understood = ['TYPE', 'NAME', 'CLASS', 'START', 'STOP', 'SET', 'LIKE', 'AREA', 'OPTION', 'SCOPE', 'DATA'];
const leavesAimClear: readonly ProblemKind[] = ['bad-value', 'conflict', 'attribute-conflict', 'missing-keyword'];

export function intentOf(text: string): Intent {
  const parsed = parseCommand(text);
  if (parsed.kind === 'type-2') return type2Intent(text, parsed.command);
  const unknown = { breadth: 'unknown', deletes: /^\/?DEL/i.test(text), irreversible: [] } as const;
  if (parsed.kind === 'invalid') return { ...unknown, blind: `Plexdesk cannot read it: ${parsed.problem.message}` };
  const equivalent = type2Equivalent(parsed);
  const intent = equivalent ? intentOf(equivalent) : undefined;
  if (intent?.aim)
    return { ...intent, assumption: `The preview assumes that it does the same as ${equivalent ?? ''}.` };
  return {
    ...unknown,
    breadth: parsed.operands.some((word) => word === 'ALL' || hasWildcard(word)) ? 'wildcard' : 'unknown',
    irreversible: type1Irreversible(parsed),
    blind: 'Plexdesk knows no query that shows what this type-1 command changes.',
  };
}

function type2Intent(text: string, command: Command): Intent {
  const spec = findCommandSpec(command);
  const resource = spec && findResource(spec.resource, spec.variant);
  const names = [...new Set(valuesOf(command, 'NAME'))];
  const counted = names.length > 1 ? 'several' : names.length === 1 ? 'one' : 'unknown';
  const intent: Intent = {
    breadth: names.some(hasWildcard) ? 'wildcard' : counted,
    deletes: command.verb === 'DEL',
    irreversible: spec ? irreversibleOf(spec, command) : [],
    reach: spec?.reach,
  };
  const blind = (why: string): Intent => ({
    ...intent,
    breadth: intent.breadth === 'one' ? 'unknown' : intent.breadth,
    blind: why,
  });
  if (!spec || !resource) return blind('The catalogue does not have this command.');

  const problems = checkCommand(text);
  const confusing = problems.find(({ kind }) => !leavesAimClear.includes(kind));
  if (confusing) return blind(`Plexdesk cannot read it: ${confusing.message}`);
  if (names.some((name) => !/^[A-Z0-9#$@_*%]+$/.test(name)))
    return blind('A name has a character that IMS names do not.');
  const databases = findResource('DB');
  if (resource.type === 'DATAGRP' && databases) {
    const aim = { command, resource: databases, names: [], query: queryFor(databases, ['*']) };
    return { ...blind('Only DBRC knows which databases and areas are in the group.'), aim };
  }
  const isQueryable =
    names.length > 0 &&
    ['UPD', 'CRE', 'DEL', 'QUE'].includes(command.verb) &&
    commandFor(resource, 'QRY')?.keywords.some(({ name }) => name === 'SHOW') &&
    command.keywords.every(({ name }) => understood.includes(name));
  if (!isQueryable) return blind('Plexdesk knows no query that shows what this command changes.');
  // A change to one descriptor can make another the default.
  const query = queryFor(resource, resource.describes ? ['*'] : names);
  const recalled = unconfirmedParts(spec.keywords, command.keywords);
  return {
    ...intent,
    aim: { command, resource, names, query },
    fault: problems.find(isError)?.message,
    assumption:
      recalled.length > 0
        ? `What Plexdesk knows of ${recalled.join(', ')} here is not wholly confirmed. A real IMS may refuse it, or act otherwise.`
        : undefined,
  };
}

function unconfirmedParts(specs: readonly KeywordSpec[], keywords: readonly Keyword[]): string[] {
  return keywords.flatMap(({ name, values, keywords: inner }) => {
    const { unconfirmed, value } = specs.find((spec) => spec.name === name) ?? {};
    if (unconfirmed) return [name];
    if (value?.kind === 'keywords') return unconfirmedParts(value.keywords, inner).map((part) => `${name}(${part})`);
    const choices = value?.kind === 'choice' ? value.choices : [];
    return choices
      .filter((choice) => choice.unconfirmed && values.includes(choice.value))
      .map((choice) => `${name}(${choice.value})`);
  });
}

function irreversibleOf(spec: CommandSpec, command: Command): readonly string[] {
  const reasons = irreversibleReasons(spec, command);
  if (reasons.length > 0) return reasons;
  if (command.verb === 'QUE') return ['A message that has been processed cannot be called back.'];
  return valuesOf(command, 'OPTION')
    .filter((option) => option === 'AFFIN' || option === 'PFA')
    .map((option) => `A backout does not undo OPTION(${option}).`);
}

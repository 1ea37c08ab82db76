import { commandSpecs, findCommandSpec, findResource } from './catalogue';
import type { CommandSpec, KeywordSpec } from './catalogue/types';
import { otherConnectTypes } from './catalogue/verbs';
import { checkType1 } from './check-type-1';
import { checkValues, describeValue } from './check-values';
import { findKeyword, type Command } from './command';
import { outlineOf, type Type2Outline } from './outline';
import { commandOf, formProblems, lengthProblem } from './parse';
import { problem, softened, type CommandProblem, type Range } from './problem';
import { breachesOf, definitionConflicts, describeDefinitionRule, undescribedIn } from './rules';
import { listed, quoted, unknownWord } from './suggest';
import type { Group, KeywordNode, Word } from './syntax';

export type { CommandProblem, ProblemKind } from './problem';

const MOST_PROBLEMS = 50;

function checkKeyword(node: KeywordNode, spec: KeywordSpec): readonly CommandProblem[] {
  if (spec.value.kind !== 'keywords') return checkValues(node, spec);
  const [stray] = node.values;
  const remedy = `${spec.name} takes ${describeValue(spec.value)}.`;
  if (stray) return [problem('stray-word', stray, `${quoted(stray.text)} has no value.`, remedy)];
  if (node.keywords.length === 0) return [problem('missing-value', node, `${spec.name} is empty.`, remedy)];
  return checkGroup(node, spec.value.keywords, spec.name, node.name);
}

function checkGroup(
  group: Group,
  specs: readonly KeywordSpec[],
  owner: string,
  head: Range,
): readonly CommandProblem[] {
  const seen = new Set<string>();
  const names = specs.map(({ name }) => name);
  const problems = group.keywords.flatMap((node) => {
    const spec = specs.find(({ name }) => name === node.name.text);
    if (!spec) {
      const unknown = unknownWord('unknown-keyword', node.name, `a keyword of ${owner}`, names);
      if (unknown.replacement) seen.add(`${unknown.replacement}?`);
      return softened(
        unknown,
        specs.some(({ unconfirmed }) => unconfirmed),
      );
    }
    if (seen.has(spec.name)) {
      return problem('repeated-keyword', node, `${spec.name} is given twice.`, `Keep one ${spec.name}().`);
    }
    seen.add(spec.name);
    return checkKeyword(node, spec).map((found) => softened(found, spec.unconfirmed));
  });
  const missing = specs
    .filter(({ name, required }) => required && !seen.has(name) && !seen.has(`${name}?`))
    .map(({ name, value, unconfirmed }) =>
      softened(
        problem('missing-keyword', head, `${owner} needs ${name}.`, `Add ${name}() with ${describeValue(value)}.`),
        unconfirmed,
      ),
    );
  return [...problems, ...missing];
}

function nodeAt(group: Group, [first, ...rest]: readonly string[]): KeywordNode | undefined {
  const node = group.keywords.find(({ name }) => name.text === first);
  return node && rest.length > 0 ? nodeAt(node, rest) : node;
}

function checkRules(
  outline: Type2Outline,
  command: Command,
  spec: CommandSpec,
  head: Range,
): readonly CommandProblem[] {
  const breaches = breachesOf(spec, command).map(({ rule, at, message, remedy }) => {
    const range = nodeAt(outline, at?.path ?? []) ?? head;
    return softened(
      problem(rule.kind === 'one-of' ? 'missing-keyword' : 'conflict', range, message, remedy),
      rule.unconfirmed,
    );
  });
  const resource = findResource(spec.resource, spec.variant);
  const given = Object.fromEntries(
    (findKeyword(command, 'SET')?.keywords ?? []).map(({ name, values }) => [name, values[0]]),
  );
  const conflicts = (resource ? definitionConflicts(resource, given) : []).map((rule) => {
    const range = nodeAt(outline, ['SET', ...rule.needs.path]) ?? head;
    const remedy = `Change ${listed([...rule.needs.path, ...rule.when.path])}.`;
    return softened(problem('attribute-conflict', range, describeDefinitionRule(rule), remedy), rule.unconfirmed);
  });
  return [...breaches, ...conflicts];
}

/** A command outside the catalogue is left alone, unless it lacks the `TYPE()` that would place it. */
function checkUncatalogued(outline: Type2Outline, { verb, resource }: Command, head: Range): readonly CommandProblem[] {
  const variants = commandSpecs.flatMap((spec) =>
    spec.verb === verb && spec.resource === resource ? (spec.variant ?? []) : [],
  );
  if (variants.length === 0) return [];
  const type = nodeAt(outline, ['TYPE'])?.values[0];
  if (!type) {
    const missing = problem(
      'missing-keyword',
      head,
      `${verb} ${resource} needs TYPE.`,
      `Add TYPE() with ${listed(variants)}.`,
    );
    return [softened(missing, verb === 'QRY')];
  }
  const unknown = unknownWord('bad-value', type, `a known TYPE of ${resource}`, [...variants, ...otherConnectTypes]);
  return otherConnectTypes.includes(type.text) ? [] : [softened(unknown, true)];
}

function checkType2(outline: Type2Outline, resource: Word): readonly CommandProblem[] {
  const { verb } = outline;
  if (!verb.resources.includes(resource.text)) {
    return [unknownWord('unknown-resource', resource, `a resource type of ${verb.long}`, verb.resources)];
  }
  const command = commandOf(outline);
  const spec = findCommandSpec(command);
  const head = { from: outline.verbWord.from, to: resource.to };
  if (!spec) return checkUncatalogued(outline, command, head);
  const problems = checkGroup(outline, spec.keywords, `${verb.short} ${resource.text}`, head);
  if (undescribedIn(spec, command).length > 0) {
    return problems.map((found) => softened(found, found.kind === 'unknown-keyword' || found.kind === 'bad-value'));
  }
  // Rules are judged once the keywords are right, so that one slip is reported once.
  const all = problems.some(isError) ? problems : [...problems, ...checkRules(outline, command, spec, head)];
  return all.map((found) => softened(found, spec.unconfirmed && found.kind !== 'repeated-keyword'));
}

export const isError = ({ severity }: Pick<CommandProblem, 'severity'>): boolean => severity === 'error';

/** Everything found wrong with one command, in the order of the text. Nothing here stops it from being sent. */
export function checkCommand(text: string): readonly CommandProblem[] {
  const tooLong = lengthProblem(text);
  if (tooLong) return [tooLong];
  const outline = outlineOf(text);
  let problems = formProblems(outline);
  if (outline.kind === 'type-1') problems = checkType1(outline, text);
  else if (outline.kind === 'type-2' && outline.resource && problems.length === 0)
    problems = checkType2(outline, outline.resource);
  return [...problems].sort((a, b) => a.range.from - b.range.from).slice(0, MOST_PROBLEMS);
}

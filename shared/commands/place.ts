import { commandSpecs, findCommandSpec } from './catalogue';
import { keywordSpec, oneOf } from './catalogue/keywords';
import type { KeywordSpec } from './catalogue/types';
import type { Type2Outline } from './outline';
import { commandOf } from './parse';
import type { Range } from './problem';
import type { Group, KeywordNode } from './syntax';

/** Where a position lies among a command's keywords: among keywords, or among the values of one. */
export type Place =
  | { readonly kind: 'keywords'; readonly group: Group; readonly specs: readonly KeywordSpec[] }
  | { readonly kind: 'values'; readonly node: KeywordNode; readonly spec: KeywordSpec };

export const touches = ({ from, to }: Range, at: number): boolean => from <= at && at <= to;

/** Where `TYPE()` selects the command, every variant is on offer, and nothing else until one is chosen. */
function keywordSpecsOf(outline: Type2Outline): readonly KeywordSpec[] {
  const command = commandOf(outline);
  const own = findCommandSpec(command)?.keywords ?? [];
  const variants = commandSpecs.flatMap(({ verb, resource, variant, help }) =>
    variant && verb === command.verb && resource === command.resource ? { value: variant, help } : [],
  );
  return variants.length === 0
    ? own
    : [keywordSpec('TYPE', 'Type', oneOf(variants), 'The kind of resource.', { required: true }), ...own.slice(1)];
}

function placeIn(group: Group, specs: readonly KeywordSpec[], at: number): Place | undefined {
  const node = group.keywords.find(({ inside }) => touches(inside, at));
  if (!node) return { kind: 'keywords', group, specs };
  const spec = specs.find(({ name }) => name === node.name.text);
  if (!spec) return undefined;
  return spec.value.kind === 'keywords' ? placeIn(node, spec.value.keywords, at) : { kind: 'values', node, spec };
}

export function placeAt(outline: Type2Outline, at: number): Place | undefined {
  return placeIn(outline, keywordSpecsOf(outline), at);
}

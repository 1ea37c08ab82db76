import { commandSpecs, findResource } from './catalogue';
import { comparisons } from './catalogue/keywords';
import { type1Keyword, type1Verbs } from './catalogue/type-1';
import { findType1Spec } from './catalogue/type-1-commands';
import type { Choice } from './catalogue/types';
import { verbs } from './catalogue/verbs';
import { describeValue } from './check-values';
import { LONGEST_COMMAND, outlineOf, type Type1Outline, type Type2Outline } from './outline';
import { placeAt, touches, type Place } from './place';
import type { Range } from './problem';

export interface Suggestion {
  readonly kind: 'verb' | 'resource' | 'keyword' | 'value';
  readonly text: string;
  readonly detail?: string;
  readonly help?: string;
}

export interface Completions {
  /** The word being typed. */
  readonly range: Range;
  /** The likeliest first. */
  readonly suggestions: readonly Suggestion[];
  /** The kind of resource whose real names fit here; see `nameSource`. */
  readonly namesOf?: string;
}

type Offer = Omit<Completions, 'range'>;

const typeTwoVerbs = verbs.map(({ short, long, help }): Suggestion => ({
  kind: 'verb',
  text: short,
  detail: long,
  help,
}));
const typeOneVerbs = type1Verbs.map(({ long, help }): Suggestion => ({
  kind: 'verb',
  text: long,
  detail: 'type-1',
  help,
}));
const valueOf = ({ value, label, help }: Choice): Suggestion => ({ kind: 'value', text: value, detail: label, help });

function wordAround(text: string, at: number): Range {
  const ends = /[\s,=()/]/;
  let [from, to] = [at, at];
  while (from > 0 && !ends.test(text.charAt(from - 1))) from--;
  while (to < text.length && !ends.test(text.charAt(to))) to++;
  return { from, to };
}

function resourceTypes({ verb }: Type2Outline): Offer {
  const suggestions = verb.resources.map((text): Suggestion => {
    const spec = commandSpecs.find((each) => each.verb === verb.short && each.resource === text);
    if (spec?.variant) return { kind: 'resource', text, detail: 'IMS Connect' };
    return { kind: 'resource', text, detail: findResource(text)?.plural, help: spec?.help };
  });
  return { suggestions };
}

function offerAt(place: Place, at: number): Offer {
  if (place.kind === 'keywords') {
    const used = place.group.keywords.filter(({ name }) => !touches(name, at)).map(({ name }) => name.text);
    const suggestions = place.specs
      .filter(({ name }) => !used.includes(name))
      .map(({ name, label, help, value }): Suggestion => ({
        kind: 'keyword',
        text: name,
        detail: label,
        help: value.kind === 'number' ? `${help} It takes ${describeValue(value)}.` : help,
      }));
    return { suggestions };
  }
  const { value } = place.spec;
  const others = place.node.values.filter((word) => !touches(word, at)).map(({ text }) => text);
  if (others.length > 0 && !('many' in value && value.many)) return { suggestions: [] };
  if (value.kind === 'comparison') return { suggestions: comparisons.map(valueOf) };
  if (value.kind === 'choice')
    return { suggestions: value.choices.filter((choice) => !others.includes(choice.value)).map(valueOf) };
  return { suggestions: [], namesOf: value.kind === 'name' ? value.of : undefined };
}

function type1Offer({ verb, words, end }: Type1Outline, at: number): Offer {
  if (at > end) return { suggestions: [] };
  const before = words.filter(({ to }) => to < at).map(({ text }) => type1Keyword(text));
  const [keyword] = before;
  if (keyword === undefined) {
    const keywords = (verb.keywords ?? []).filter(Boolean);
    return {
      suggestions: keywords.map((text) => ({ kind: 'resource', text, help: findType1Spec(verb.short, text)?.help })),
    };
  }
  const operands = Object.entries(findType1Spec(verb.short, keyword)?.operands ?? {});
  const named = ['STATUS', 'Q'].includes(keyword)
    ? undefined
    : before.filter((word) => findResource(word) ?? word === 'CLASS').at(-1);
  return {
    suggestions: operands.filter(([value]) => !before.includes(value)).map(([value, help]) => valueOf({ value, help })),
    namesOf: named === 'CLASS' ? undefined : named,
  };
}

/** What could be typed at a position. */
export function completionsAt(text: string, at: number): Completions {
  if (text.length > LONGEST_COMMAND) return { range: { from: at, to: at }, suggestions: [] };
  const range = wordAround(text, at);
  const outline = outlineOf(text);
  if (at <= outline.verbWord.to) {
    const slash = text.slice(0, at).includes('/');
    return { range, suggestions: slash ? typeOneVerbs : [...typeTwoVerbs, ...typeOneVerbs] };
  }
  if (outline.kind === 'unknown') return { range, suggestions: [] };
  if (outline.kind === 'type-1') return { range, ...type1Offer(outline, at) };
  if (!outline.resource || at <= outline.resource.to) return { range, ...resourceTypes(outline) };
  const place = placeAt(outline, at);
  return { range, ...(place ? offerAt(place, at) : { suggestions: [] }) };
}

import { findCommandSpec } from './catalogue';
import { type1Keyword } from './catalogue/type-1';
import { findType1Spec } from './catalogue/type-1-commands';
import type { KeywordSpec } from './catalogue/types';
import { describeValue } from './check-values';
import { LONGEST_COMMAND, outlineOf, type Type1Outline, type Type2Outline } from './outline';
import { commandOf } from './parse';
import { placeAt, touches } from './place';
import type { Range } from './problem';
import type { Word } from './syntax';

interface Hover {
  readonly range: Range;
  readonly title: string;
  readonly lines: readonly string[];
}

function hover({ from, to }: Range, title: string, ...lines: readonly (string | false | undefined)[]): Hover {
  return { range: { from, to }, title, lines: lines.filter((line) => typeof line === 'string') };
}

const effectLine = (effect: string) => effect === 'change' && 'This changes the system.';

function keywordHover(word: Word, { name, label, help, value, default: assumed }: KeywordSpec): Hover {
  const fewEnough = value.kind !== 'keywords' && (value.kind !== 'choice' || value.choices.length <= 8);
  return hover(
    word,
    `${name}: ${label}`,
    help,
    fewEnough && `It takes ${describeValue(value)}.`,
    assumed && `Default: ${assumed}.`,
  );
}

function type1Hover({ verb, verbWord, words }: Type1Outline, at: number): Hover | undefined {
  if (touches(verbWord, at)) return hover(verbWord, `/${verb.long}`, verb.help, effectLine(verb.effect));
  const word = words.find((each) => touches(each, at));
  const spec = findType1Spec(verb.short, type1Keyword(words[0]?.text ?? ''));
  if (!word || !spec) return undefined;
  if (word === words[0]) return hover(word, spec.title, spec.help);
  const help = spec.operands[word.text];
  return help ? hover(word, word.text, help) : undefined;
}

function type2Hover(outline: Type2Outline, at: number): Hover | undefined {
  const { verb, verbWord, resource } = outline;
  if (touches(verbWord, at)) return hover(verbWord, verb.long, verb.help, effectLine(verb.effect));
  if (resource && touches(resource, at)) {
    const spec = findCommandSpec(commandOf(outline));
    return spec && hover(resource, spec.title, spec.help);
  }
  const place = placeAt(outline, at);
  if (!place) return undefined;
  if (place.kind === 'keywords') {
    const name = place.group.keywords.find((node) => touches(node.name, at))?.name;
    const spec = place.specs.find((each) => each.name === name?.text);
    return name && spec && keywordHover(name, spec);
  }
  const { node, spec } = place;
  const word = node.values.find((each) => touches(each, at));
  if (!word) return undefined;
  const choice = spec.value.kind === 'choice' ? spec.value.choices.find(({ value }) => value === word.text) : undefined;
  return choice ? hover(word, `${spec.name}(${choice.value})`, choice.help) : keywordHover(word, spec);
}

/** What the word at a position means. */
export function hoverAt(text: string, at: number): Hover | undefined {
  const outline = outlineOf(text.slice(0, LONGEST_COMMAND));
  if (outline.kind === 'unknown') return undefined;
  return outline.kind === 'type-1' ? type1Hover(outline, at) : type2Hover(outline, at);
}

import { LONGEST_COMMAND, outlineOf } from './outline';
import type { Range } from './problem';
import type { Group, Word } from './syntax';
import { hasWildcard } from './wildcards';

interface Token extends Range {
  readonly kind: 'verb' | 'resource' | 'keyword' | 'value' | 'wildcard' | 'comment';
}

const token = (kind: Token['kind'], { from, to }: Range): Token => ({ kind, from, to });
const valueToken = (word: Word) => token(hasWildcard(word.text) ? 'wildcard' : 'value', word);

function groupTokens({ values, keywords }: Group): Token[] {
  return [
    ...values.map(valueToken),
    ...keywords.flatMap((node) => [token('keyword', node.name), ...groupTokens(node)]),
  ];
}

/** What to colour, in the order of the text. */
export function tokensOf(text: string): readonly Token[] {
  const outline = outlineOf(text.slice(0, LONGEST_COMMAND));
  if (outline.kind === 'unknown') return [];
  const verb = token('verb', outline.verbWord);
  if (outline.kind === 'type-1') {
    const words = outline.words.map((word, index) => (index === 0 ? token('resource', word) : valueToken(word)));
    return [
      verb,
      ...words,
      ...(outline.end < text.length ? [token('comment', { from: outline.end, to: text.length })] : []),
    ];
  }
  const resource = outline.resource ? [token('resource', outline.resource)] : [];
  return [verb, ...resource, ...groupTokens(outline)].sort((a, b) => a.from - b.from);
}

import { doubtfulSynonyms, otherKeywords, type1Keyword } from './catalogue/type-1';
import type { Type1Outline } from './outline';
import { problem, softened, type CommandProblem } from './problem';
import { listed, quoted, unknownWord } from './suggest';

const NAMED = ['TRAN', 'PGM', 'DB', 'AREA', 'DATAGRP'];

/** Which type-1 forms OM accepts is not confirmed, so everything found here is a warning. */
export function checkType1({ verb, verbWord, words }: Type1Outline, text: string): readonly CommandProblem[] {
  const [first, ...operands] = words;
  const keywords = verb.keywords ?? [];
  const warn = (found: CommandProblem) => [softened(found, true)];
  if (!first) {
    if (keywords.length === 0 || keywords.includes('')) return [];
    return warn(
      problem(
        'missing-keyword',
        verbWord,
        `/${verb.long} needs a keyword.`,
        `Add one, such as ${listed(keywords.slice(0, 4))}.`,
      ),
    );
  }
  const keyword = type1Keyword(first.text);
  if (doubtfulSynonyms.has(first.text)) {
    const doubtful = problem('unknown-resource', first, `OM may not know ${first.text}.`, `Write ${keyword}.`);
    return warn({ ...doubtful, replacement: keyword });
  }
  if (!keywords.includes(keyword)) {
    // The lists hold only the common keywords, so only a near miss is worth a word.
    const unknown = unknownWord(
      'unknown-resource',
      first,
      `a known keyword of /${verb.long}`,
      keywords.filter(Boolean),
    );
    return unknown.replacement && !otherKeywords.has(keyword) ? warn(unknown) : [];
  }
  if (!NAMED.includes(keyword)) return [];
  const nested = operands.find(({ to }) => /^\s*\(/.test(text.slice(to)));
  if (nested) {
    const message = `A type-1 command takes no ${quoted(nested.text)}(), and may read it as a name.`;
    return warn(problem('syntax', nested, message, `Write the names alone, as in /${verb.short} ${keyword} A B.`));
  }
  if (operands.length === 0 && verb.effect === 'change') {
    return warn(problem('missing-value', first, `/${verb.long} ${keyword} names nothing.`, 'Add one or more names.'));
  }
  return operands
    .filter(({ text }) => text.replaceAll('*', '').length > 8 && !otherKeywords.has(text))
    .flatMap((word) =>
      warn(problem('bad-value', word, `${quoted(word.text)} is longer than 8 characters.`, 'Shorten the name.')),
    );
}

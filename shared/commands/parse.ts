import { type1Keyword, type1Verbs } from './catalogue/type-1';
import { verbs } from './catalogue/verbs';
import type { Command, Keyword } from './command';
import { LONGEST_COMMAND, outlineOf, type Outline, type Type2Outline } from './outline';
import { problem, type CommandProblem } from './problem';
import { quoted, unknownWord } from './suggest';
import type { KeywordNode, Word } from './syntax';

/** `verb` has three letters, and `keyword` is the usual form of its synonyms (`DB` for `DATABASE`), or blank. */
export interface Type1Command {
  readonly kind: 'type-1';
  readonly verb: string;
  readonly keyword: string;
  readonly operands: readonly string[];
}

export type Parsed =
  | { readonly kind: 'type-2'; readonly command: Command }
  | Type1Command
  | { readonly kind: 'invalid'; readonly problem: CommandProblem };

const verbNames = [...new Set([...verbs, ...type1Verbs].flatMap(({ short, long }) => [long, short]))];

function keywordOf({ name, values, keywords }: KeywordNode): Keyword {
  return { name: name.text, values: values.map(({ text }) => text), keywords: keywords.map(keywordOf) };
}

/** As much of the command as could be read. */
export function commandOf({ verb, resource, keywords }: Type2Outline): Command {
  return { verb: verb.short, resource: resource?.text ?? '', keywords: keywords.map(keywordOf) };
}

function strayWord(word: Word): CommandProblem {
  const text = quoted(word.text);
  return problem(
    'stray-word',
    word,
    `${text} belongs to no keyword.`,
    `Write KEYWORD(value), as in NAME(${text}), or remove it.`,
  );
}

/** What is wrong with the form of a command, whatever the catalogue says. */
export function formProblems(outline: Outline): readonly CommandProblem[] {
  const { verbWord } = outline;
  if (outline.kind === 'type-1') return [];
  if (outline.kind === 'unknown') {
    return verbWord.text
      ? [unknownWord('unknown-verb', verbWord, 'an IMS command verb', verbNames)]
      : [problem('unknown-verb', verbWord, 'There is no command verb.', 'Begin with a verb, as in QRY TRAN NAME(A*).')];
  }
  if (outline.resource) return [...outline.problems, ...outline.values.map(strayWord)];
  const example = `${verbWord.text} ${outline.verb.resources[0] ?? ''}`;
  return [
    problem('unknown-resource', verbWord, `${verbWord.text} needs a resource type.`, `Add one, as in ${example}.`),
  ];
}

export function lengthProblem(text: string): CommandProblem | undefined {
  if (text.length <= LONGEST_COMMAND) return undefined;
  const message = `The command has ${text.length} characters; the limit is ${LONGEST_COMMAND}.`;
  return problem('syntax', { from: LONGEST_COMMAND, to: text.length }, message, 'Split it into several commands.');
}

/** Reads the form alone: resource types, keywords and values that the catalogue lacks still parse. */
export function parseCommand(text: string): Parsed {
  const tooLong = lengthProblem(text);
  if (tooLong) return { kind: 'invalid', problem: tooLong };
  const outline = outlineOf(text);
  const [first] = formProblems(outline);
  if (first) return { kind: 'invalid', problem: first };
  if (outline.kind === 'type-2') return { kind: 'type-2', command: commandOf(outline) };
  if (outline.kind === 'unknown') throw new Error('An unknown verb is always a problem.');
  const [keyword = '', ...operands] = outline.words.map((word) => word.text);
  return { kind: 'type-1', verb: outline.verb.short, keyword: type1Keyword(keyword), operands };
}

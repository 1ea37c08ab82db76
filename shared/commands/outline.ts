import { findType1Verb, type Type1Verb } from './catalogue/type-1';
import { findVerb, type Verb } from './catalogue/verbs';
import { scanKeywords, upperCase, wordsOf, type Syntax, type Word } from './syntax';

/** Room for the largest message that QUEUE TRAN takes, twice over. */
export const LONGEST_COMMAND = 65_536;

export interface Type2Outline extends Syntax {
  readonly kind: 'type-2';
  readonly verb: Verb;
  readonly verbWord: Word;
  readonly resource?: Word;
}

export interface Type1Outline {
  readonly kind: 'type-1';
  readonly verb: Type1Verb;
  readonly verbWord: Word;
  /** The keyword, then the operands. */
  readonly words: readonly Word[];
  /** Where the closing period is, or else the length of the text. What follows is comment. */
  readonly end: number;
}

/** A command's parts and where they lie in its text. */
export type Outline = Type2Outline | Type1Outline | { readonly kind: 'unknown'; readonly verbWord: Word };

function wordAt(text: string, start: number, pattern: RegExp): Word {
  const [whole = '', word = ''] = pattern.exec(text.slice(start)) ?? [];
  const to = start + whole.length;
  return { text: upperCase(word), from: to - word.length, to };
}

export function outlineOf(text: string): Outline {
  const verbWord = wordAt(text, 0, /^\s*(?:\/\s*)?([^\s,=().]*)/);
  const second = wordAt(text, verbWord.to, /^[\s,]*([^\s,=()]*)/);
  const verb = findVerb(verbWord.text, second.text);
  if (verb) {
    const resource = second.text ? second : undefined;
    return { kind: 'type-2', verb, verbWord, resource, ...scanKeywords(text, second.to) };
  }
  const type1Verb = findType1Verb(verbWord.text);
  if (!type1Verb) return { kind: 'unknown', verbWord };
  const period = text.search(/\.(\s|$)/);
  const end = period < 0 ? text.length : period;
  return { kind: 'type-1', verb: type1Verb, verbWord, words: wordsOf(text.slice(0, end), verbWord.to), end };
}

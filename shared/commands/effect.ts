import { findType1Verb } from './catalogue/type-1';
import type { Effect } from './catalogue/types';
import { findVerb } from './catalogue/verbs';
import { LONGEST_COMMAND, outlineOf } from './outline';

/** No line break, semicolon or second slash, which some reader on the way might take as the start of another command. */
const ONE_PLAIN_COMMAND = /^\/?[\w \t,()=*%#$@.'"+:?-]*$/;

/** A surplus `)` would end the `CMD(...)` that carries the text to OM. */
function closesTooMuch(text: string): boolean {
  let open = 0;
  for (const sign of text) {
    if (sign === '(') open++;
    else if (sign === ')' && --open < 0) return true;
  }
  return false;
}

const isChangingVerb = (word: string) => (findVerb(word, '') ?? findType1Verb(word))?.effect === 'change';

/**
 * `query` only for a verb that never changes anything, in a text that cannot hold a second command.
 * A mistyped query is still a query: OM refuses it, and nothing changes.
 */
export function effectOf(text: string): Effect {
  if (text.length > LONGEST_COMMAND || !ONE_PLAIN_COMMAND.test(text.trim()) || closesTooMuch(text)) return 'change';
  const outline = outlineOf(text);
  if (outline.kind === 'unknown') return 'change';
  if (outline.kind === 'type-2' && outline.values.some((word) => isChangingVerb(word.text))) return 'change';
  return outline.verb.effect;
}

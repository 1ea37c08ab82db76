import { problem, type CommandProblem, type Range } from './problem';

/** `text` is in upper case, except for the free text of `DATA()` and `LERUNOPTS()`. */
export interface Word extends Range {
  readonly text: string;
}

export interface Group {
  readonly values: readonly Word[];
  readonly keywords: readonly KeywordNode[];
}

export interface KeywordNode extends Range, Group {
  readonly name: Word;
  /** What lies between the parentheses, or after `=`. */
  readonly inside: Range;
}

/** The keywords of a type-2 command. It is built from any text, however broken, so that assist works while typing. */
export interface Syntax extends Group {
  readonly problems: readonly CommandProblem[];
}

const FREE_TEXT = new Set(['DATA', 'LERUNOPTS']);
const DEEPEST = 4;

/** Only a to z: Unicode folding would turn other letters into IMS words that the host never sees. */
export function upperCase(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** The words from `start` on, whatever separates them. */
export function wordsOf(text: string, start = 0): Word[] {
  return [...text.slice(start).matchAll(/[^\s,=()]+/g)].map(({ 0: word, index }) => ({
    text: upperCase(word),
    from: start + index,
    to: start + index + word.length,
  }));
}

class Scanner {
  readonly problems: CommandProblem[] = [];

  constructor(
    private readonly text: string,
    private at: number,
  ) {}

  group(depth: number): Group {
    const values: Word[] = [];
    const keywords: KeywordNode[] = [];
    for (this.take(/[\s,]*/y); this.at < this.text.length; this.take(/[\s,]*/y)) {
      if (this.text[this.at] === ')' && depth > 0) break;
      const word = this.word();
      if (!word) {
        this.misplaced();
        continue;
      }
      const node = depth < DEEPEST ? this.keyword(word, depth) : undefined;
      if (node) keywords.push(node);
      else values.push(word);
    }
    return { values, keywords };
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0] ?? '';
    this.at += found.length;
    return found;
  }

  private word(): Word | undefined {
    const from = this.at;
    const text = upperCase(this.take(/[^\s,=()]+/y));
    return text ? { text, from, to: this.at } : undefined;
  }

  private misplaced(): void {
    const sign = this.text.charAt(this.at);
    const range = { from: this.at, to: ++this.at };
    this.problems.push(
      sign === ')'
        ? { ...problem('syntax', range, 'This ) closes nothing.', 'Remove it.'), replacement: '' }
        : problem('syntax', range, `There is no keyword before this ${sign}.`, 'Write KEYWORD(value).'),
    );
  }

  private keyword(name: Word, depth: number): KeywordNode | undefined {
    if (this.take(/\s*(=\s*)?\(/y)) return this.parenthesised(name, depth);
    if (!this.take(/\s*=\s*/y)) return undefined;
    const from = this.at;
    const value = this.word();
    return {
      name,
      from: name.from,
      to: this.at,
      inside: { from, to: this.at },
      values: value ? [value] : [],
      keywords: [],
    };
  }

  private parenthesised(name: Word, depth: number): KeywordNode {
    const from = this.at;
    const content = FREE_TEXT.has(name.text) ? this.freeText() : this.group(depth + 1);
    const inside = { from, to: this.at };
    if (!this.take(/\)/y)) {
      const message = `The ( after ${name.text} is never closed.`;
      this.problems.push(problem('syntax', { from: name.from, to: from }, message, 'Add ) after its last value.'));
    }
    return { name, from: name.from, to: this.at, inside, ...content };
  }

  private freeText(): Group {
    const from = this.at;
    for (let open = 0; this.at < this.text.length; this.at++) {
      if (this.text[this.at] === '(') open++;
      else if (this.text[this.at] === ')' && open-- === 0) break;
    }
    const text = this.text.slice(from, this.at);
    return { values: text ? [{ text, from, to: this.at }] : [], keywords: [] };
  }
}

export function scanKeywords(text: string, start: number): Syntax {
  const scanner = new Scanner(text, start);
  return { ...scanner.group(0), problems: scanner.problems };
}

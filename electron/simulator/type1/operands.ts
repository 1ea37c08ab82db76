import { type1Keyword } from '@shared/commands/catalogue/type-1';
import type { Type1Command } from '@shared/commands/parse';
import { badSyntax, keywordMissing, refusal } from './terminal';

/** The parameters of a command, under the keyword that each follows. */
export class Operands {
  private readonly byKeyword = new Map<string, string[]>();

  /** `keywords` are the ones that may follow the first. */
  constructor(command: Type1Command, keywords: readonly string[] = []) {
    let current: string[] = [];
    this.byKeyword.set(command.keyword, current);
    for (const word of command.operands.filter((operand) => operand !== 'TO')) {
      const keyword = keywords.find((each) => each === type1Keyword(word));
      if (keyword === undefined) current.push(word);
      else if (this.byKeyword.has(keyword)) throw refusal('DFS127 TOO MANY KEYWORDS');
      else this.byKeyword.set(keyword, (current = []));
    }
  }

  has(keyword: string): boolean {
    return this.byKeyword.has(keyword);
  }

  /** At least one parameter. */
  values(keyword: string): [string, ...string[]] {
    const [first, ...rest] = this.byKeyword.get(keyword) ?? [];
    if (first === undefined) throw this.has(keyword) ? badSyntax() : keywordMissing();
    return [first, ...rest];
  }

  optional(keyword: string): readonly string[] {
    return this.byKeyword.get(keyword) ?? [];
  }

  /** Names and patterns, with `ALL` as `*`. */
  names(keyword: string): string[] {
    const names = this.values(keyword);
    if (names.some((name) => name.replaceAll('*', '').length > 8)) throw refusal('DFS121I PARAMETER TOO LONG');
    if (names.some((name) => !/^[A-Z0-9#$@*%]+$/.test(name))) throw badSyntax();
    if (!names.includes('ALL')) return names;
    if (names.length > 1) throw refusal('DFS122 SPECIFIC PARAMETER MIXED WITH ALL PARAMETER');
    return ['*'];
  }

  /** Numbers from 1 to 999, as classes and regions have, without leading zeros. */
  numbers(keyword: string): string[] {
    const values = this.values(keyword);
    if (values.some((value) => !/^0*[1-9]\d{0,2}$/.test(value))) throw badSyntax();
    return values.map((value) => String(Number(value)));
  }
}

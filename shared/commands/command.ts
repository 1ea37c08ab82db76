/** A type-2 command as data: upper case, with the short verb. */
export interface Command {
  readonly verb: string;
  readonly resource: string;
  readonly keywords: readonly Keyword[];
}

/** `NAME(A,B)` has values; `SET(CLASS(7))` has keywords of its own; `DATA(some text)` has one value, as typed. */
export interface Keyword {
  readonly name: string;
  readonly values: readonly string[];
  readonly keywords: readonly Keyword[];
}

interface HasKeywords {
  readonly keywords: readonly Keyword[];
}

export function keyword(name: string, ...values: readonly string[]): Keyword {
  return { name, values, keywords: [] };
}

export function nestedKeyword(name: string, keywords: readonly Keyword[]): Keyword {
  return { name, values: [], keywords };
}

export function findKeyword(parent: HasKeywords | undefined, name: string): Keyword | undefined {
  return parent?.keywords.find((candidate) => candidate.name === name);
}

export function valuesOf(parent: HasKeywords | undefined, name: string): readonly string[] {
  return findKeyword(parent, name)?.values ?? [];
}

function formatKeyword({ name, values, keywords }: Keyword): string {
  const inner = [values.join(','), ...keywords.map(formatKeyword)].filter((part) => part !== '');
  return `${name}(${inner.join(' ')})`;
}

export function formatCommand({ verb, resource, keywords }: Command): string {
  return [verb, resource, ...keywords.map(formatKeyword)].join(' ');
}

import { formatCommand, keyword, valuesOf } from '@shared/commands/command';
import { parseCommand } from '@shared/commands/parse';

const displayable = /^(TRAN|TRANSACTION|DB|DATABASE|PGM|PROGRAM|AREA|LTERM|NODE)$/;

/** The query that shows whether a change whose reply was lost took effect. */
export function settlingQuery(text: string): string | undefined {
  const parsed = parseCommand(text);
  if (parsed.kind === 'invalid') return undefined;
  if (parsed.kind === 'type-1') {
    const words = [parsed.keyword, ...parsed.operands];
    if (words.some((word) => /^REG(ION)?$/.test(word))) return '/DIS ACT REGION';
    const at = words.findIndex((word) => displayable.test(word));
    if (at < 0) return parsed.verb.startsWith('CHE') ? '/DIS OLDS' : '/DIS STATUS';
    const rest = words.slice(at + 1);
    const end = rest.findIndex((word) =>
      /^(TO|CLASS|LOCAL|GLOBAL|ACCESS|(NO)?(FEOV|PFA|OPEN|DBALLOC|BACKOUT))$/.test(word),
    );
    return ['/DIS', words[at], ...(end < 0 ? rest : rest.slice(0, end))].join(' ');
  }
  const { command } = parsed;
  if (command.resource === 'OLC') return 'QRY MEMBER TYPE(IMS) SHOW(ALL)';
  if (command.resource === 'DATAGRP') return 'QRY DB NAME(*) SHOW(STATUS)';
  const selectors = ['TYPE', 'NAME'].flatMap((name) =>
    valuesOf(command, name).length > 0 ? [keyword(name, ...valuesOf(command, name))] : [],
  );
  return formatCommand({ verb: 'QRY', resource: command.resource, keywords: [...selectors, keyword('SHOW', 'ALL')] });
}

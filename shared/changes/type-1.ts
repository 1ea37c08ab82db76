import { type1Keyword } from '../commands/catalogue/type-1';
import type { Type1Command } from '../commands/parse';

const forEach = (keywords: string, verb: string, action: string) =>
  Object.fromEntries(keywords.split(' ').map((keyword) => [`${verb} ${keyword}`, action]));

const actions: Readonly<Record<string, string | undefined>> = {
  'STA TRAN': 'START(Q,SCHD,SUSPEND)',
  'STO TRAN': 'STOP(Q,SCHD)',
  'PST TRAN': 'START(Q) STOP(SCHD)',
  'PUR TRAN': 'START(SCHD) STOP(Q)',
  'STA PGM': 'START(SCHD)',
  'STA RTC': 'START(Q)',
  'STO RTC': 'STOP(Q)',
  'DBD DB': 'STOP(UPDATES)',
  ...forEach('TRAN PGM DB', 'LOC', 'SET(LOCK(ON))'),
  ...forEach('TRAN PGM DB', 'UNL', 'SET(LOCK(OFF))'),
  ...forEach('DB AREA DATAGRP', 'STA', 'START(ACCESS)'),
  ...forEach('PGM DB AREA DATAGRP', 'STO', 'STOP(SCHD)'),
  ...forEach('DB AREA DATAGRP', 'DBR', 'STOP(ACCESS)'),
};

const assignable = ['CLASS', 'CPRI', 'NPRI', 'LPRI', 'LCT', 'PLCT', 'PARLIM', 'SEGNO', 'SEGSZ'];
const accessTypes: Readonly<Record<string, string | undefined>> = { RO: 'BRWS', RD: 'READ', UP: 'UPD', EX: 'EXCL' };
/** These alter neither which resources are reached nor their statuses. GLOBAL does, so it has no equivalent. */
const dataOptions = ['LOCAL', 'NOFEOV', 'NOPFA', 'DBALLOC', 'NODBALLOC', 'OPEN', 'NOOPEN', 'NOBACKOUT'];

/** The parameters under each keyword, or nothing where a keyword comes twice. */
function parametersOf({ keyword, operands }: Type1Command, keywords: readonly string[]) {
  let current: string[] = [];
  const found = new Map([[keyword, current]]);
  for (const word of operands.filter((operand) => operand !== 'TO')) {
    const next = keywords.find((each) => each === type1Keyword(word));
    if (next === undefined) current.push(word);
    else if (found.has(next)) return undefined;
    else found.set(next, (current = []));
  }
  return found;
}

const nameList = (names: readonly string[] = []) => `NAME(${names.includes('ALL') ? '*' : names.join()})`;

function assignment(command: Type1Command): string | undefined {
  const found = parametersOf(command, ['TRAN', 'REGION', ...assignable]);
  const attribute = assignable.find((name) => found?.has(name));
  if (!attribute || found?.size !== 2 || !found.has('TRAN')) return undefined;
  if (attribute === 'CLASS' && command.keyword !== 'TRAN') return undefined;
  return `UPD TRAN ${nameList(found.get('TRAN'))} SET(${attribute}(${found.get(attribute)?.join() ?? ''}))`;
}

/** The type-2 command that does the same. It is used to foresee and to verify, and is never sent. */
export function type2Equivalent(command: Type1Command): string | undefined {
  const { verb, keyword, operands } = command;
  if (operands.some((word) => !/^[A-Z0-9#$@*%]+$/.test(word))) return undefined;
  if (verb === 'ASS') return assignment(command);
  const action = actions[`${verb} ${keyword}`];
  const isData = ['DB', 'AREA', 'DATAGRP'].includes(keyword);
  const found = parametersOf(
    command,
    keyword === 'TRAN' ? ['CLASS'] : isData ? [...dataOptions, 'ACCESS', 'GLOBAL'] : [],
  );
  if (!action || !found || found.has('GLOBAL') || dataOptions.some((option) => found.get(option)?.length))
    return undefined;
  const [classes, access] = [found.get('CLASS'), found.get('ACCESS')];
  return [
    `UPD ${keyword} ${nameList(found.get(keyword))} ${action}`,
    classes ? ` CLASS(${classes.join()})` : '',
    access ? ` SET(ACCTYPE(${accessTypes[access.join()] ?? ''}))` : '',
  ].join('');
}

/** Why a type-1 command cannot be taken back, where that is known. */
export function type1Irreversible({ verb, keyword, operands }: Type1Command): string[] {
  const has = (...words: readonly string[]) => [keyword, ...operands].some((word) => words.includes(word));
  if (verb === 'DEQ' && has('PURGE', 'PURGE1')) return ['Discarded messages are lost.'];
  if (verb === 'MOD' && has('COMMIT')) return ['A committed online change is undone only by another online change.'];
  if (verb === 'CHE' && has('FREEZE', 'DUMPQ', 'PURGE'))
    return ['It shuts IMS down, and only z/OS can start it again.'];
  if (verb === 'STO' && has('ABDUMP', 'CANCEL')) return ['It abends the program that the region is running.'];
  return [];
}

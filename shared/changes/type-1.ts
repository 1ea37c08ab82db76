import { type1Keyword } from '../commands/catalogue/type-1';
import { accessTypes, assignable, type2Actions } from '../commands/catalogue/type-1-equivalents';
import type { Type1Command } from '../commands/parse';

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
  const action = type2Actions[`${verb} ${keyword}`];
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
  // Without PURGE it still cancels the output message that is being sent. Only SUSPEND discards nothing.
  if (verb === 'DEQ' && keyword !== 'SUSPEND') return ['Discarded messages are lost.'];
  if (verb === 'MOD' && has('COMMIT')) return ['A committed online change is undone only by another online change.'];
  if (verb === 'CHE' && has('FREEZE', 'DUMPQ', 'PURGE'))
    return ['It shuts IMS down, and only z/OS can start it again.'];
  if (verb === 'STO' && has('ABDUMP', 'CANCEL')) return ['It abends the program that the region is running.'];
  if (verb === 'STO' && keyword === 'REGION')
    return ['A region that has ended comes back only when its job is submitted again.'];
  return [];
}

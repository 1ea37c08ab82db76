import { cc, type Completion } from '../om/completions';
import type { Member } from '../state/member';
import type { TableName } from '../state/stored-plex';

const imsWords = [
  'ALL',
  'AREA',
  'CLASS',
  'DATABASE',
  'DB',
  'LINE',
  'LTERM',
  'NODE',
  'PGM',
  'PROGRAM',
  'REGION',
  'TRAN',
];
const linkTables = ['MSLINK', 'MSPLINK', 'MSNAME'] as const;
const reservedForInput = /^(DFS(?!IVP|SAM)|DBCDM|(WTOR|BASICEDT|ISCEDT)$)/;

/** Checked on CREATE alone: IMS's own resources have such names. */
export function newNameProblemOf(member: Member, table: TableName, name: string): Completion | undefined {
  const takesInput = table === 'TRAN' || table === 'RTC';
  const pattern = table === 'PGM' || table === 'DB' ? /^[A-Z#$@][A-Z0-9#$@]{0,7}$/ : /^[A-Z0-9#$@]{1,8}$/;
  if (!pattern.test(name)) return cc.invalidName;
  const namesLink = table === 'TRAN' && linkTables.some((links) => member.table(links).find(name));
  return imsWords.includes(name) || namesLink || (takesInput && reservedForInput.test(name))
    ? cc.reservedName
    : undefined;
}

import { cc, type Completion } from '../om/completions';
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
const reservedForInput = /^(DFS(?!IVP|SAM)|DBCDM|(WTOR|BASICEDT|ISCEDT)$)/;

/** Checked on CREATE alone: IMS's own resources have such names. */
export function newNameProblemOf(table: TableName, name: string): Completion | undefined {
  const takesInput = table === 'TRAN' || table === 'RTC';
  const pattern = table === 'PGM' || table === 'DB' ? /^[A-Z#$@][A-Z0-9#$@]{0,7}$/ : /^[A-Z0-9#$@]{1,8}$/;
  if (!pattern.test(name)) return cc.invalidName;
  return imsWords.includes(name) || (takesInput && reservedForInput.test(name)) ? cc.reservedName : undefined;
}

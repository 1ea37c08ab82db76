import type { ResourceSpec, StatusAction } from '../commands/catalogue/types';

/* How resources and attributes depend on one another, which the catalogue's entries for single commands do not say. */

export type Settings = Readonly<Record<string, string | undefined>>;

/** Each type may refer to those before it. */
export const dependencyOrder = ['DBDESC', 'PGMDESC', 'TRANDESC', 'RTCDESC', 'DB', 'AREA', 'PGM', 'TRAN', 'RTC'];

/** The descriptors that come with IMS. They cannot be altered, so a CREATE modelled on one inherits no surprise. */
export const suppliedDescriptors: Settings = { TRAN: 'DFSDSTR1', PGM: 'DFSDSPG1', DB: 'DFSDSDB1', RTC: 'DBFDSRT1' };

/** The status that a resource must have before it is redefined, or deleted. A transaction need only be idle. */
export const stoppedToRedefine: Settings = { PGM: 'STOSCHD' };
export const stoppedToDelete: Settings = { DB: 'STOACC' };

export const baseType = ({ type, describes }: ResourceSpec): string => describes ?? type;

/** The attributes that IMS moves by itself when these are set. */
export function sideEffects(resource: ResourceSpec, settings: Settings): Settings {
  const type = baseType(resource);
  if (type === 'PGM') return settings.GPSB === 'N' && settings.DOPT !== 'Y' ? { LANG: '' } : {};
  if (type !== 'TRAN') return {};
  return {
    ...(settings.NPRI !== undefined && !resource.describes && { CPRI: settings.NPRI }),
    ...(settings.CONV === 'N' && { SPASZ: '', SPATRUNC: '' }),
    ...(settings.FP === 'N' && { EMHBSZ: '0' }),
    ...(settings.REMOTE === 'N' && { MSNAME: '', SIDL: '0', SIDR: '0' }),
  };
}

/** The columns that a plan reads even where they do not differ: what a side effect moves, and who owns a routing code. */
export const columnsThatBearOnPlans = ['LCP', 'LANG', 'FP'];

/** A link path brings its own system ids. */
export const comesWithPath = (attribute: string, settings: Settings): boolean =>
  Boolean(settings.MSNAME) && (attribute === 'SIDL' || attribute === 'SIDR');

/** Serial scheduling is refused while a transaction of the program may still run in parallel. */
export const waitsForTransactions = (resource: ResourceSpec, settings: Settings): boolean =>
  resource.type === 'PGM' && settings.SCHDTYPE === 'SERIAL';

export const sameAction = (a: StatusAction | undefined, b: StatusAction): boolean => a?.join() === b.join();

/** The statuses that are left after these actions. */
export function statusesAfter(
  resource: ResourceSpec,
  statuses: readonly string[],
  actions: readonly StatusAction[],
): string[] {
  const by = (effect: 'setBy' | 'clearedBy') =>
    resource.statuses
      .filter((status) => actions.some((action) => sameAction(status[effect], action)))
      .map(({ value }) => value);
  const cleared = by('clearedBy');
  return [...new Set([...statuses.filter((word) => !cleared.includes(word)), ...by('setBy')])];
}

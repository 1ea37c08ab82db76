import type { ResourceSpec } from '@shared/commands/catalogue/types';
import { findKeyword, valuesOf, type Command } from '@shared/commands/command';
import type { Fields, Resource } from '../state/resource';
import type { Request } from './handler';

/** The attributes in `SET()`, with numbers as QUERY prints them. */
export function settingsOf({ command, resource }: Request): Fields {
  const settings = (findKeyword(command, 'SET')?.keywords ?? []).map(({ name, values: [value = ''] }) => {
    const isNumber = resource.attributes.find((attribute) => attribute.name === name)?.value.kind === 'number';
    return [name, isNumber ? String(Number(value)) : value] as const;
  });
  return Object.fromEntries(settings);
}

/** Each as `STOP(SCHD)`. */
export function startsAndStops(command: Command): string[] {
  return ['START', 'STOP'].flatMap((action) => valuesOf(command, action).map((value) => `${action}(${value})`));
}

/** Whether the command changes status alone. */
export function changesStatus(request: Request): boolean {
  return startsAndStops(request.command).length > 0 || 'LOCK' in settingsOf(request);
}

/** The new `status` field of a resource, by what the catalogue says that each action sets and clears. */
export function statusChangeOf(
  { command, resource }: Request,
  also: { readonly set?: readonly string[]; readonly cleared?: readonly string[] } = {},
): (target: Resource) => Fields {
  const by = (effect: 'setBy' | 'clearedBy') => statusesBy(resource, command, effect);
  const set = [...by('setBy'), ...(also.set ?? [])];
  const cleared = [...by('clearedBy'), ...(also.cleared ?? [])];
  return (target) => target.statusWith(set, cleared);
}

function statusesBy(resource: ResourceSpec, command: Command, effect: 'setBy' | 'clearedBy'): string[] {
  return resource.statuses
    .filter(({ [effect]: action }) => {
      if (!action) return false;
      const [keyword, value, setting] = action;
      if (setting === undefined) return valuesOf(command, keyword).includes(value);
      return valuesOf(findKeyword(command, keyword), value).includes(setting);
    })
    .map((status) => status.value);
}

/** Whether any of these attributes can be changed only while the resource is idle. */
export function redefines({ resource }: Request, settings: Fields): boolean {
  return resource.attributes.some((attribute) => attribute.name in settings && !attribute.whileRunning);
}

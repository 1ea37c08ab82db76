import { findKeyword, valuesOf } from '@shared/commands/command';
import { formatOmTime } from '@shared/om/time';
import { cc, type Completion } from '../om/completions';
import { fromMember, Rejection } from '../om/verdicts';
import { newNameProblemOf } from '../rules/names';
import type { Member } from '../state/member';
import { Resource, type Fields } from '../state/resource';
import { redefines, settingsOf } from './actions';
import { namedRow, type Request, type Rows } from './handler';

export type DefinedType = 'TRAN' | 'PGM' | 'DB' | 'RTC';

/** What CREATE needs to know about a type of resource or descriptor. */
export interface Creation {
  readonly type: DefinedType;
  readonly table: DefinedType | `${DefinedType}DESC`;
  /** `given`, with the attributes that follow from it. */
  readonly implied?: (member: Member, model: Resource, given: Fields) => Fields;
  readonly conflictOf?: (member: Member, resource: Resource) => Completion | undefined;
  /** Facts that the new resource takes from the libraries. */
  readonly facts?: (member: Member, resource: Resource) => Fields;
  readonly afterwards?: (member: Member, resource: Resource) => void;
}

export function* create(request: Request, member: Member, creation: Creation): Rows {
  const table = member.table(creation.table);
  const fields = newFields(request, member, creation);
  for (const name of new Set(valuesOf(request.command, 'NAME'))) {
    const resource = new Resource(name, fields);
    const problem = table.find(name)
      ? cc.exists
      : (newNameProblemOf(member, creation.table, name) ?? creation.conflictOf?.(member, resource));
    if (!problem) {
      table.create(name, { ...fields, ...creation.facts?.(member, resource) });
      creation.afterwards?.(member, resource);
    }
    yield namedRow(request, name, problem ?? cc.ok);
  }
}

function newFields(request: Request, member: Member, creation: Creation): Fields {
  const { model, modelType } = modelOf(request, member, creation.type);
  const inherited = request.resource.attributes
    .filter(({ name, updateOnly }) => !updateOnly && name !== 'DEFAULT' && model.get(name) !== '')
    .map(({ name }) => [name, model.get(name)] as const);
  const given = settingsOf(request);
  return {
    ...Object.fromEntries(inherited),
    ...(creation.implied?.(member, model, given) ?? given),
    definitionType: 'CREATE',
    modelName: model.name,
    modelType,
    created: formatOmTime(request.plex.now, 2),
  };
}

function modelOf({ command }: Request, member: Member, type: DefinedType): { model: Resource; modelType: string } {
  const descriptors = member.table(`${type}DESC`);
  const [like] = findKeyword(command, 'LIKE')?.keywords ?? [];
  const name = like?.values[0] ?? descriptors.where('DEFAULT', 'Y')[0]?.name ?? '';
  const model = (like?.name === 'RSC' ? member.table(type) : descriptors).find(name);
  if (!model) throw new Rejection(fromMember.modelNotFound(name));
  return { model, modelType: like?.name ?? 'DESC' };
}

/** The facts that record an `UPDATE ... SET()`. */
export function updateStamp(request: Request): Fields {
  const updated = formatOmTime(request.plex.now, 2);
  return redefines(request, settingsOf(request)) ? { updated, definitionType: 'UPDATE' } : { updated };
}

/** `RESIDENT(N)` acts at once; `RESIDENT(Y)` waits for a restart. */
export function withResidency(given: Fields): Fields {
  return given.RESIDENT === 'N' ? { ...given, residentNow: 'N' } : given;
}

import { findResource } from '../commands/catalogue';
import type { ColumnSpec, ResourceSpec } from '../commands/catalogue/types';

/** One row's values by column id, as `rowRecord` gives them. */
export type Values = Readonly<Record<string, string | undefined>>;

/** One resource on one member. */
export interface Subject {
  /** The resource type and any variant: `TRAN`, `IMSCON PORT`. */
  readonly type: string;
  readonly name: string;
  readonly member: string;
}

export interface Cell extends Subject {
  /** Blank for the resource as a whole, which CREATE and DELETE serve. */
  readonly column: string;
}

export const typeOf = ({ type, variant }: ResourceSpec): string => (variant ? `${type} ${variant}` : type);

const resourcesByType = new Map<string, ResourceSpec>();

export function resourceOfType(type: string): ResourceSpec | undefined {
  const known = resourcesByType.get(type);
  if (known) return known;
  const [word = '', variant] = type.split(' ');
  const found = findResource(word, variant);
  if (!found || typeOf(found) !== type) return undefined;
  resourcesByType.set(type, found);
  return found;
}

export const keyOf = ({ type, name, member }: Subject): string => `${type}\n${name}\n${member}`;

export const keyOfCell = (cell: Cell): string => `${keyOf(cell)}\n${cell.column}`;

/** The column of the statuses that a member keeps for itself. */
export function statusColumnOf(resource: ResourceSpec): ColumnSpec | undefined {
  return resource.columns.find(({ role, scope }) => role === 'status' && scope !== 'global');
}

export function columnOfAttribute(resource: ResourceSpec, attribute: string): ColumnSpec | undefined {
  return resource.columns.find((column) => column.attribute === attribute);
}

export const statusWords = (text: string | undefined): string[] => (text ?? '').split(/[\s,]+/).filter(Boolean);

/** What a row is about. `QRY DB` also lists partitions and areas, which commands address by their own names. */
export function subjectOfRow(resource: ResourceSpec, row: Values): Subject {
  const member = row.MBR ?? '';
  if (resource.type === 'DB' && row.AREA) return { type: 'AREA', name: row.AREA, member };
  if (resource.type === 'DB' && row.PART) return { type: 'DB', name: row.PART, member };
  const key = resource.columns.find(({ role }) => role === 'key');
  return { type: typeOf(resource), name: row[key?.id ?? ''] ?? '', member };
}

import { commandSpecById } from '../catalogue';
import type { CommandSpec, ResourceSpec } from '../catalogue/types';
import { hasWildcard } from '../wildcards';
import type { Choices } from './choices';
import { fieldsOf } from './steps';

/** A result's row, by column id. */
export type Row = Readonly<Record<string, string | undefined>>;

/** Resources, as the fields that name them, and the members to send their command to. */
export interface Target {
  readonly choices: Choices;
  readonly members: readonly string[];
}

const LE_COLUMNS = { TRAN: 'TRAN', LTERM: 'LTRM', USERID: 'UID', PGM: 'PGM' };

/** Commands on other resources that a row leads to, and the column that names those. */
const RELATED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  TRAN: { 'QRY PGM': 'PSB' },
  RTC: { 'QRY PGM': 'PGM' },
  PGM: { 'QRY TRAN': 'TRAN', 'QRY DB': 'DB' },
  DB: { 'UPD AREA': 'AREA', 'QRY AREA': 'AREA', 'INIT OLREORG': 'PART', 'QRY PGM': 'PGM' },
  AREA: { 'QRY DB': 'DB' },
  OLREORG: { 'QRY DB': 'PART' },
  MSLINK: { 'QRY MSPLINK': 'MSP' },
  MSNAME: { 'QRY MSLINK': 'MSL' },
};

function nameIn(resource: ResourceSpec, spec: CommandSpec, row: Row): string | undefined {
  if (spec.resource !== resource.type) return row[RELATED[resource.type]?.[spec.id] ?? ''];
  // The row of an area or partition also carries its owner's name, and a change to the owner would reach further.
  if (resource.type === 'DB' && spec.effect === 'change') {
    if (row.AREA) return undefined;
    if (row.PART) return spec.verb === 'UPD' ? row.PART : undefined;
  }
  return row[resource.columns.find(({ role }) => role === 'key')?.id ?? ''];
}

function choicesOfRow(resource: ResourceSpec, spec: CommandSpec, row: Row): Choices | undefined {
  if (spec.resource === 'LE') {
    const filters = Object.entries(LE_COLUMNS).flatMap(([id, column]) =>
      row[column] ? [[id, row[column]] as const] : [],
    );
    return filters.length > 0 ? Object.fromEntries(filters) : undefined;
  }
  if (spec.resource === 'OLC' || !fieldsOf(spec).some(({ id }) => id === 'NAME')) return {};
  const name = nameIn(resource, spec, row);
  // IMS echoes a pattern that matched nothing as a row of its own; it names no resource.
  if (!name || hasWildcard(name) || /[\s,]/.test(name)) return undefined;
  if (spec.verb === 'CRE') return { [resource.describes ? 'LIKE.DESC' : 'LIKE.RSC']: name };
  return spec.variant === 'CLIENT' ? { NAME: name, PORT: row.PORT } : { NAME: name };
}

/**
 * The fewest targets that cover these rows and nothing else: names share a command only if they share their members.
 * A change leaves out rows that name no member, since an empty route means all of them.
 */
export function targetsOf(resource: ResourceSpec, spec: CommandSpec, rows: readonly Row[]): readonly Target[] {
  const memberColumn =
    resource.type === 'OLC' ? 'MBR' : (resource.columns.find(({ role }) => role === 'member')?.id ?? 'MBR');
  const byResource = new Map<string, { choices: Choices; members: Set<string> }>();
  for (const row of rows) {
    const choices = choicesOfRow(resource, spec, row);
    const member = row[memberColumn];
    if (!choices || (!member && spec.effect === 'change')) continue;
    const key = JSON.stringify(choices);
    const entry = byResource.get(key) ?? { choices, members: new Set() };
    // A query is left unrouted: its point is to see the resource on every member.
    if (member && spec.effect === 'change') entry.members.add(member);
    byResource.set(key, entry);
  }
  const batched = fieldsOf(spec).some(({ id, value }) => id === 'NAME' && value.kind === 'name' && value.many);
  const batches = new Map<string, Target & { names: string[] }>();
  for (const { choices, members: found } of byResource.values()) {
    const members = [...found].sort();
    const key = JSON.stringify([members, batched ? { ...choices, NAME: '' } : choices]);
    const batch = batches.get(key) ?? { choices, members, names: [] };
    if (choices.NAME) batch.names.push(choices.NAME);
    batches.set(key, batch);
  }
  return [...batches.values()].map(({ choices, members, names }) => ({
    choices: names.length > 0 ? { ...choices, NAME: names.join(',') } : choices,
    members,
  }));
}

/** The commands that can be opened from rows of this resource: its own, then those of related resources. */
export function commandsForRows(resource: ResourceSpec): readonly CommandSpec[] {
  const related = Object.keys(RELATED[resource.type] ?? {}).flatMap((id) => commandSpecById(id) ?? []);
  return [...resource.commands, ...related];
}

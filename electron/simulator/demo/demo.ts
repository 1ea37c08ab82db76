import type { Fields } from '../state/resource';
import type { DemoTable } from '../state/resource-table';
import type { TableName } from '../state/stored-plex';

export type MemberType = 'IMS' | 'IMSCON' | 'OM' | 'RM' | 'SCI';

export interface DemoMember {
  readonly name: string;
  readonly job: string;
  readonly type: MemberType;
  readonly subtype: string;
  readonly version: string;
  /** The z/OS image that it runs on. */
  readonly image: string;
  readonly tables: Partial<Record<TableName, DemoTable>>;
  /** Messages that are queued from the start, by transaction. */
  readonly backlog: Readonly<Record<string, number>>;
}

/**
 * An IMSplex as it is before any command. Stored files hold only what differs from it, so everything in this folder
 * is part of the stored format.
 */
export interface Demo {
  readonly name: string;
  readonly members: readonly DemoMember[];
  /** Messages a second that arrive on each IMS, by transaction. */
  readonly traffic: ReadonlyMap<string, number>;
  /** The programs whose new versions wait in the inactive ACB library. */
  readonly stagedPrograms: readonly string[];
  /** Only where it can be chosen. It is `fixed` when the environment sets it. */
  readonly size?: { readonly rows: number; readonly fixed: boolean };
}

export type Definition = readonly [name: string, fields: Fields];
export type Definitions = Partial<Record<TableName, ReadonlyMap<string, Fields>>>;

/** How one member departs from the shared definitions. */
export type Departures = Partial<Record<TableName, Readonly<Record<string, Fields | 'absent'>>>>;

export const generated: Fields = { definitionType: 'MODBLKS', created: '2026.012 04:30:07.52' };

export function byName(definitions: readonly Definition[]): Map<string, Fields> {
  return new Map([...definitions].sort(([left], [right]) => (left < right ? -1 : 1)));
}

export function omNameOf(plexName: string): string {
  return `OM${plexName.slice(-1)}OM`;
}

import type { ColumnSpec, ResourceSpec } from '@shared/commands/catalogue/types';
import type { Command } from '@shared/commands/command';
import type { MemberType } from '../demo/demo';
import { cc, type Completion } from '../om/completions';
import type { Verdict } from '../om/verdicts';
import type { Member } from '../state/member';
import type { PlexState } from '../state/plex-state';
import type { Fields } from '../state/resource';

/** A type-2 command that has passed OM's syntax check. */
export interface Request {
  readonly plex: PlexState;
  readonly command: Command;
  readonly resource: ResourceSpec;
  readonly master: Member;
  /** The members that will not answer within the wait. */
  readonly late: readonly Member[];
}

/** Cells are worked out when the row is written, so that a million rows hold little. OM adds `MBR`, `CC` and `CCTXT`. */
export interface Row {
  readonly completion: Completion;
  readonly cell: (column: ColumnSpec) => string | undefined;
  /** It counts towards the return code but is left out of the reply. */
  readonly unlisted?: boolean;
}

/** `undefined` stands for a resource that was passed over, which lets a long search be interrupted. */
export type Rows = Iterable<Row | undefined>;

export interface Handler {
  /** The default is `IMS`. */
  readonly servedBy?: MemberType;
  /** Where it departs from the `reach` of the catalogue's command. */
  readonly answeredBy?: (command: Command) => 'master' | undefined;
  readonly columns: (request: Request) => readonly ColumnSpec[];
  /** Does the work on one member. To refuse the whole command, it throws a `Rejection` before changing anything. */
  readonly rows: (request: Request, member: Member) => Rows;
  /** Replaces the usual way from completion codes to the member's return code. */
  readonly verdict?: (codes: ReadonlySet<string>) => Verdict | undefined;
}

/** Keyed by the id of the catalogue's command. */
export type Handlers = Readonly<Record<string, Handler>>;

/** `cells` is keyed by short label. */
export function rowOf(cells: Fields, completion: Completion = cc.ok): Row {
  return { completion, cell: (column) => cells[column.id] };
}

/** A row that only says what became of a name. */
export function namedRow({ resource }: Request, name: string, completion: Completion, unlisted = false): Row {
  const key = resource.columns.find((column) => column.role === 'key');
  return { completion, unlisted, cell: (column) => (column === key ? name : undefined) };
}

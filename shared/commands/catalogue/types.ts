export type Effect = 'query' | 'change';

interface Sourced {
  /** No source confirms this. It may guide the simulator and a warning, never what is sent to a host. */
  readonly unconfirmed?: true;
}

export interface Choice extends Sourced {
  readonly value: string;
  readonly help: string;
  /** Cannot share its keyword with another value, as in `SHOW(WORK)`. */
  readonly alone?: true;
}

export type ValueSpec =
  | {
      readonly kind: 'name';
      /** The resource type named, for completion. */
      readonly of?: string;
      readonly many: boolean;
      readonly wildcards: boolean;
      readonly maxLength: number;
    }
  | { readonly kind: 'choice'; readonly choices: readonly Choice[]; readonly many: boolean }
  | {
      readonly kind: 'number';
      readonly min: number;
      readonly max: number;
      /** Allowed although out of range, such as `PARLIM(65535)`. */
      readonly also?: readonly number[];
      readonly many: boolean;
    }
  /** An operator and a number, as in `QCNT(GT,0)`. */
  | { readonly kind: 'comparison'; readonly min: number; readonly max: number }
  | { readonly kind: 'text'; readonly maxLength: number }
  | { readonly kind: 'keywords'; readonly keywords: readonly KeywordSpec[] };

export interface KeywordSpec extends Sourced {
  readonly name: string;
  readonly label: string;
  readonly help: string;
  readonly value: ValueSpec;
  readonly required?: true;
}

/** A keyword of `SET()` that defines a resource. */
export interface AttributeSpec extends KeywordSpec {
  readonly default?: string;
  /** IMS changes it while the resource is in use. */
  readonly whileRunning?: true;
  readonly updateOnly?: true;
}

export interface ColumnSpec extends Sourced {
  /** OM's short label. */
  readonly id: string;
  /** OM's long label. */
  readonly label: string;
  /** The column in plain words, such as "Queued messages". */
  readonly title: string;
  readonly help: string;
  readonly type: 'text' | 'number';
  /** `key` columns together identify a resource; `member` is the member that a row is about. */
  readonly role: 'key' | 'member' | 'code' | 'attribute' | 'status' | 'counter' | 'timestamp' | 'detail';
  readonly scope?: 'global';
  /** The `SHOW()` values that bring it. */
  readonly show?: readonly string[];
  /** The `SET()` attribute whose value it shows. */
  readonly attribute?: string;
}

/** `STOP(SCHD)` is `['STOP', 'SCHD']`; `SET(LOCK(ON))` is `['SET', 'LOCK', 'ON']`. */
export type StatusAction = readonly [string, string] | readonly [string, string, string];

export interface StatusSpec extends Sourced {
  readonly value: string;
  readonly help: string;
  /** `problem`: work is held up. `notice`: deliberate or passing. */
  readonly severity: 'problem' | 'notice' | 'normal';
  readonly setBy?: StatusAction;
  readonly clearedBy?: StatusAction;
}

export interface ResourceSpec {
  /** The command's second word, such as `TRAN`. */
  readonly type: string;
  /** The `TYPE()` that selects it, where one word covers several resources, as with `IMSCON`. */
  readonly variant?: string;
  readonly noun: string;
  readonly plural: string;
  /** In the order of `SHOW(ALL)`. */
  readonly columns: readonly ColumnSpec[];
  readonly attributes: readonly AttributeSpec[];
  readonly statuses: readonly StatusSpec[];
  readonly commands: readonly CommandSpec[];
}

export interface CommandSpec {
  /** Verb, resource and any variant, such as `QRY TRAN` or `UPD IMSCON PORT`. */
  readonly id: string;
  /** The short form. */
  readonly verb: string;
  readonly resource: string;
  readonly title: string;
  readonly help: string;
  readonly effect: Effect;
  readonly keywords: readonly KeywordSpec[];
}

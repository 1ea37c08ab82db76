export type Effect = 'query' | 'change';

interface Sourced {
  /** No source confirms this. It may guide the simulator and a warning, never what is sent to a host. */
  readonly unconfirmed?: true;
}

export interface Choice extends Sourced {
  readonly value: string;
  readonly help: string;
  /** The value in a few plain words, such as "Stop scheduling" for `STOP(SCHD)`. */
  readonly label?: string;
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
      readonly letterFirst?: true;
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
  /** What IMS assumes when the keyword is left out. Few defaults are confirmed, so none is ever sent to a host. */
  readonly default?: string;
  /** The wizard page that holds it, where the keyword's name does not decide that. */
  readonly page?: string;
}

/** A keyword of `SET()` that defines a resource. */
export interface AttributeSpec extends KeywordSpec {
  /** IMS changes it while the resource is in use. */
  readonly whileRunning?: true;
  readonly updateOnly?: true;
  /** UPDATE sets it only together with this action, as `ACCTYPE` goes with `START(ACCESS)`. */
  readonly alongside?: readonly [string, string];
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
  /** The `SHOW()` values that bring it, `ALL` included. Absent: always there. Empty: only changes return it. */
  readonly show?: readonly string[];
  /** The `SET()` attribute whose value it shows. */
  readonly attribute?: string;
  /** The attribute whose value in the IMSRSC repository it shows. */
  readonly stored?: string;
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

/** Holds when the keyword at `path` is given: with one of `is`, or with a value outside `isNot`, if those are set. */
export interface Condition {
  readonly path: readonly string[];
  readonly is?: readonly string[];
  readonly isNot?: readonly string[];
}

export type KeywordRule = Sourced &
  (
    | { readonly kind: 'one-of'; readonly any: readonly Condition[] }
    | { readonly kind: 'needs'; readonly when: Condition; readonly any: readonly Condition[] }
    | { readonly kind: 'excludes'; readonly when: Condition; readonly any: readonly Condition[] }
    /** `NAME()` must be one name with no wildcard. */
    | { readonly kind: 'one-name'; readonly when: Condition }
  );

/** About a whole definition, wherever its values came from. Paths are attribute names; a blank is "no value". */
export interface DefinitionRule extends Sourced {
  readonly when: Condition;
  readonly needs: Condition;
  /** Serves in place of `needs`. */
  readonly or?: Condition;
}

export interface ResourceSpec {
  /** The command's second word, such as `TRAN`. */
  readonly type: string;
  /** The `TYPE()` that selects it, where one word covers several resources, as with `IMSCON`. */
  readonly variant?: string;
  readonly noun: string;
  readonly plural: string;
  readonly help: string;
  /** For a descriptor, the type of resource that it is a model for. */
  readonly describes?: string;
  readonly definitionRules?: readonly DefinitionRule[];
  /** In the order of `SHOW(ALL)`. */
  readonly columns: readonly ColumnSpec[];
  readonly attributes: readonly AttributeSpec[];
  readonly statuses: readonly StatusSpec[];
  readonly commands: readonly CommandSpec[];
}

export interface CommandSpec extends Sourced {
  /** Verb, resource and any variant, such as `QRY TRAN` or `UPD IMSCON PORT`. */
  readonly id: string;
  /** The short form. */
  readonly verb: string;
  readonly resource: string;
  /** The value of its first keyword, `TYPE()`. */
  readonly variant?: string;
  readonly title: string;
  readonly help: string;
  readonly effect: Effect;
  readonly keywords: readonly KeywordSpec[];
  readonly rules: readonly KeywordRule[];
  readonly examples: readonly string[];
  /** IMS takes more keywords or values than these, so the checker only warns of one that it does not know. */
  readonly partial?: true;
  /** Set where the route does not decide who acts: `all` ignores it, and `master` acts for the whole IMSplex. */
  readonly reach?: 'all' | 'master';
  /** Forms of the command whose effect no other command takes back. */
  readonly irreversible?: readonly { readonly when?: Condition; readonly why: string }[];
}

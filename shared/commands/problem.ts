/** Offsets into the command's text; `to` is exclusive. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export type ProblemKind =
  | 'syntax'
  | 'unknown-verb'
  | 'unknown-resource'
  | 'unknown-keyword'
  | 'stray-word'
  | 'repeated-keyword'
  | 'missing-keyword'
  | 'missing-value'
  | 'bad-value'
  | 'conflict'
  /** Attributes of one `SET()` that cannot stand together. IMS reports this per resource, not as bad syntax. */
  | 'attribute-conflict';

export interface CommandProblem {
  readonly kind: ProblemKind;
  /** A `warning` rests on a fact that no source confirms, so a real IMS may well accept the command. */
  readonly severity: 'error' | 'warning';
  readonly range: Range;
  readonly message: string;
  readonly remedy: string;
  /** Text that mends the problem when put in place of `range`. */
  readonly replacement?: string;
}

export function problem(kind: ProblemKind, { from, to }: Range, message: string, remedy: string): CommandProblem {
  return { kind, severity: 'error', range: { from, to }, message, remedy };
}

export function softened(found: CommandProblem, unconfirmed: boolean | undefined): CommandProblem {
  return unconfirmed ? { ...found, severity: 'warning' } : found;
}

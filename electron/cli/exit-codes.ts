import type { ResultSummary } from '@shared/results/result';

export const exitCodes = { ok: 0, failed: 1, usage: 2, uncertain: 3 } as const;
type ExitCode = (typeof exitCodes)[keyof typeof exitCodes];

/** Ends the program with a message on standard error. */
export class CliError extends Error {
  constructor(
    message: string,
    readonly exitCode: ExitCode,
  ) {
    super(message);
  }
}

export const usageError = (message: string) => new CliError(message, exitCodes.usage);

export function exitCodeOf({ outcome, problem }: Pick<ResultSummary, 'outcome' | 'problem'>): ExitCode {
  if (problem || outcome === 'incomplete' || outcome === 'unknown') return exitCodes.uncertain;
  return outcome === 'ok' || outcome === 'warning' ? exitCodes.ok : exitCodes.failed;
}

/** Of several commands, the worst decides. */
export function raiseExitCode(code: ExitCode): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

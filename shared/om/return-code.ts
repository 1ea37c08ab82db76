/** What the last byte of a return code says, whoever set it. */
export type Severity = 'success' | 'warning' | 'error';

interface Codes {
  readonly rc: string;
  readonly rsn: string;
}

/** Eight upper-case digits; blank for text that is no code. */
export function normalCode(code: string): string {
  return /^[\da-f]{1,8}$/i.test(code) ? code.toUpperCase().padStart(8, '0') : '';
}

export function severityOf(rc: string): Severity {
  const ending = normalCode(rc).slice(2);
  if (ending === '000000') return 'success';
  return ending === '000004' ? 'warning' : 'error';
}

const omWarning = (reason: string) => (codes: Codes) =>
  normalCode(codes.rc) === '02000004' && normalCode(codes.rsn) === reason;

// IBM documents these four. No other reason code of OM's decides anything.
export const timedOut = omWarning('00001000');
export const refusedByExit = omWarning('00001004');
export const skippedAsNotMaster = omWarning('00001008');
export const finishedWithWarnings = omWarning('00001014');

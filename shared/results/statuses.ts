import { findStatus } from '../commands/catalogue';
import type { ResourceSpec, StatusSpec } from '../commands/catalogue/types';

const LIKELY_PROBLEM = /^(U?STO|PSTO|LO?CK|NOTINIT|QERR|IOPREV|BACKOUT|RECOVNEEDED|ERR|FAIL)/;

/** The catalogue's verdict, else a guess from the word. */
export function statusSeverity(resource: ResourceSpec | undefined, status: string): StatusSpec['severity'] {
  const known = resource && findStatus(resource, status);
  return known?.severity ?? (LIKELY_PROBLEM.test(status) ? 'problem' : 'normal');
}

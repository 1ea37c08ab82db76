import type { ResourceSpec, StatusSpec } from '../commands/catalogue/types';

const LIKELY_PROBLEM = /^(U?STO|PSTO|LOCK|NOTINIT|QERR|IOPREV|BACKOUT|RECOVNEEDED|ERR|FAIL)/;

/** IMS adds a reason to some statuses, as in `NOTINIT-15-NOPSB`. */
export function statusName(item: string): string {
  return item.split('-', 1)[0] ?? item;
}

export function findStatus(resource: ResourceSpec | undefined, item: string): StatusSpec | undefined {
  const named = (value: string) => resource?.statuses.find((status) => status.value === value);
  return named(item) ?? named(statusName(item));
}

export function severityOf(resource: ResourceSpec | undefined, item: string): StatusSpec['severity'] {
  return findStatus(resource, item)?.severity ?? (LIKELY_PROBLEM.test(item) ? 'problem' : 'normal');
}

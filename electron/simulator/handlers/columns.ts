import type { ColumnSpec } from '@shared/commands/catalogue/types';
import { valuesOf, type Command } from '@shared/commands/command';
import type { Request } from './handler';

/** Each resource's name, the member, and the completion code. */
export function changeColumns({ resource }: Request): ColumnSpec[] {
  const key = resource.columns.find((column) => column.role === 'key');
  return resource.columns.filter((column) => column === key || ['MBR', 'CC', 'CCTXT'].includes(column.id));
}

export function columnsNamed({ resource }: Request, ...ids: readonly string[]): ColumnSpec[] {
  return resource.columns.filter((column) => ['MBR', 'CC', 'CCTXT', ...ids].includes(column.id));
}

export function showsOnlyGlobal(command: Command): boolean {
  const show = valuesOf(command, 'SHOW');
  return show.includes('GLOBAL') && !show.includes('LOCAL');
}

/** The `SHOW()` values, and the names of the filters, since a filter brings its column too. */
function shownValues(command: Command): string[] {
  return [...valuesOf(command, 'SHOW'), ...command.keywords.map((keyword) => keyword.name)];
}

export function shownColumns({ command, resource }: Request): ColumnSpec[] {
  const shown = shownValues(command);
  return resource.columns.filter(({ show }) => !show || show.some((value) => shown.includes(value)));
}

/** With no shared queues, global status or repository, the global columns are blank, and come only on request. */
export function localColumns(request: Request): ColumnSpec[] {
  const shown = shownValues(request.command);
  const wantsGlobal = ['GLOBAL', 'IMSID', 'AFFIN'].some((value) => shown.includes(value));
  const wantsLocal = !showsOnlyGlobal(request.command);
  return shownColumns(request).filter(({ scope, show }) => (scope === 'global' ? wantsGlobal : wantsLocal || !show));
}

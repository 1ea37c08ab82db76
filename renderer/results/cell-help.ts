import { isFailureCode } from '@shared/om/outcome';
import type { DescribedColumn, DescribedTable } from '@shared/results/described-table';
import { cell, type RowIndex } from '@shared/results/table';
import { listItems } from '@shared/results/values';
import type { HelpSubject } from '../help/subjects';
import { t } from './messages';

export interface CellHelp {
  readonly name: string;
  readonly subject: HelpSubject;
}

/** The failing completion code, or each status, that a cell holds. */
export function helpOnCell({ resource }: DescribedTable, row: RowIndex, column: DescribedColumn): CellHelp[] {
  const held = cell(column, row);
  if (column.kind === 'hex' && isFailureCode(held)) {
    return [
      {
        name: t('completionCodeNamed', { cc: held }),
        subject: { kind: 'completion-code', code: held, resource: resource?.type },
      },
    ];
  }
  return (column.role === 'status' ? listItems(held) : []).map((value) => ({
    name: value,
    subject: { kind: 'status', value, resource: resource?.type, variant: resource?.variant },
  }));
}

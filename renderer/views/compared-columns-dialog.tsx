import { useState } from 'react';
import { isComparable } from '@shared/results/differences';
import type { TableStore } from '../results/table/table-store';
import { FormDialog } from '../ui/dialog';
import { Checkbox } from '../ui/fields';
import { showDialog } from '../ui/overlays';
import { ColumnLabel } from './columns-dialog';
import { toggled } from './list-editing';
import { t } from './messages';

export function chooseComparedColumns(store: TableStore) {
  return showDialog((close) => <ComparedColumnsDialog store={store} onClose={close} />);
}

function ComparedColumnsDialog({ store, onClose }: { readonly store: TableStore; readonly onClose: () => void }) {
  const [{ shown, selection }] = useState(store.getState());
  const { table, view } = shown;
  const choices = table.columns.filter((column) => isComparable(table, column));
  const suggested = selection.block ?? view.differences.columns;
  const [columns, setColumns] = useState(suggested.filter((id) => choices.some((column) => column.id === id)));
  return (
    <FormDialog
      title={t('compareColumns')}
      submitLabel={t('highlight')}
      canSubmit={columns.length > 0}
      onClose={onClose}
      onSubmit={() => store.adjust('differences', { scope: 'selected', columns })}
    >
      <div className="column-list">
        {choices.map((column) => (
          <Checkbox
            key={column.id}
            isSelected={columns.includes(column.id)}
            onChange={(wanted) => setColumns(toggled(columns, column.id, wanted))}
          >
            <ColumnLabel column={column} />
          </Checkbox>
        ))}
      </div>
    </FormDialog>
  );
}

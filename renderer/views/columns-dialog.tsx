import { Pin } from 'lucide-react';
import { useState } from 'react';
import { isBlank, type DescribedColumn } from '@shared/results/described-table';
import { isPinned, orderedColumns, pinnedFirst } from '@shared/results/presentation';
import { plainView, type View } from '@shared/results/view';
import type { TableStore } from '../results/table/table-store';
import { Button, Toggle } from '../ui/button';
import { FormDialog } from '../ui/dialog';
import { Checkbox, TextField } from '../ui/fields';
import { showDialog } from '../ui/overlays';
import { MoveButtons, toggled } from './list-editing';
import { t } from './messages';

export function editColumns(store: TableStore) {
  return showDialog((close) => <ColumnsDialog store={store} onClose={close} />);
}

export function ColumnLabel({ column }: { readonly column: DescribedColumn }) {
  const notes = [column.title !== column.label && column.title, isBlank(column) && t('blankColumn')].filter(Boolean);
  return (
    <span title={column.help}>
      <span className="mono column-label">{column.label}</span> <span className="muted">{notes.join(' · ')}</span>
    </span>
  );
}

function ColumnsDialog({ store, onClose }: { readonly store: TableStore; readonly onClose: () => void }) {
  const [{ table, view: initial }] = useState(store.getState().shown);
  const [columns, setColumns] = useState(initial.columns);
  const [search, setSearch] = useState('');
  const view = { ...initial, columns };
  const change = (changed: Partial<View['columns']>) => setColumns({ ...columns, ...changed });
  const ordered = pinnedFirst(view, orderedColumns(table, view));
  const part = search.trim().toLowerCase();
  const found = ordered.filter(({ id, label, title }) => `${id} ${label} ${title}`.toLowerCase().includes(part));
  const othersHidden = columns.hidden.filter((id) => !found.some((column) => column.id === id));
  const hideable = found.filter(({ role }) => role !== 'key' && role !== 'member').map(({ id }) => id);

  function row(column: DescribedColumn) {
    const { id } = column;
    const pinned = isPinned(view, column);
    const peers = ordered.filter((other) => isPinned(view, other) === pinned);
    const rest = ordered.filter((other) => !peers.includes(other));
    const reorder = (moved: DescribedColumn[]) =>
      change({ order: pinnedFirst(view, [...moved, ...rest]).map((each) => each.id) });
    return (
      <div key={id} className="row" role="group" aria-label={column.label}>
        <Checkbox
          isSelected={!columns.hidden.includes(id)}
          onChange={(shown) => change({ hidden: toggled(columns.hidden, id, !shown) })}
        >
          <ColumnLabel column={column} />
        </Checkbox>
        <span className="item-buttons">
          <Toggle
            icon={Pin}
            isSelected={pinned}
            onChange={(pin) => change({ pinned: { ...columns.pinned, [id]: pin } })}
          >
            {t('pin')}
          </Toggle>
          {part === '' && <MoveButtons items={peers} at={peers.indexOf(column)} onChange={reorder} />}
        </span>
      </div>
    );
  }

  return (
    <FormDialog
      title={t('customize')}
      size="medium"
      submitLabel={t('apply')}
      onClose={onClose}
      onSubmit={() => store.changeView({ columns })}
      footer={<Button onPress={() => setColumns(plainView.columns)}>{t('reset')}</Button>}
    >
      <div className="row">
        <div className="grow">
          <TextField
            label={t('searchColumns')}
            labelPlace="hidden"
            placeholder={t('searchColumns')}
            autoFocus
            value={search}
            onChange={setSearch}
          />
        </div>
        <Button onPress={() => change({ hidden: othersHidden })}>{t('showAll')}</Button>
        <Button onPress={() => change({ hidden: [...othersHidden, ...hideable] })}>{t('hideAll')}</Button>
      </div>
      <Checkbox isSelected={columns.hideBlank} onChange={(hideBlank) => change({ hideBlank })}>
        {t('hideBlank')}
      </Checkbox>
      <div className="column-list">{found.length > 0 ? found.map(row) : <p className="muted">{t('noColumns')}</p>}</div>
    </FormDialog>
  );
}

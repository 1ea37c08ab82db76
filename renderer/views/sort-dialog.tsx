import { Plus } from 'lucide-react';
import { useState } from 'react';
import type { DescribedTable } from '@shared/results/described-table';
import {
  aggregateFunctions,
  MOST_SORT_LEVELS,
  resolveColumn,
  type Aggregate,
  type SortLevel,
} from '@shared/results/view';
import type { TableStore } from '../results/table/table-store';
import { Button } from '../ui/button';
import { FormDialog } from '../ui/dialog';
import { Checkbox, Select } from '../ui/fields';
import { showDialog } from '../ui/overlays';
import { ColumnSelect, MoveButtons, RemoveButton, replaced } from './list-editing';
import { t } from './messages';

export function editSort(store: TableStore) {
  return showDialog((close) => <SortDialog store={store} onClose={close} />);
}

const levelOn = ({ id }: { readonly id: string }): SortLevel => ({ column: id, direction: 'ascending', group: false });

function SortDialog({ store, onClose }: { readonly store: TableStore; readonly onClose: () => void }) {
  const [{ table, view }] = useState(store.getState().shown);
  const [levels, setLevels] = useState(view.sort.length > 0 ? view.sort : table.columns.slice(0, 1).map(levelOn));
  const [aggregates, setAggregates] = useState(view.aggregates);
  const used = levels.map(({ column }) => resolveColumn(table, column));
  const unused = table.columns.filter((column) => !used.includes(column));
  const [grouped, sorted] = [levels.filter(({ group }) => group), levels.filter(({ group }) => !group)];
  const sort = [...grouped, ...sorted];
  return (
    <FormDialog
      title={t('sortAndGroup')}
      size="medium"
      submitLabel={t('apply')}
      onClose={onClose}
      onSubmit={() => store.changeView({ sort, aggregates: grouped.length > 0 ? aggregates : [] })}
      footer={<Button onPress={() => setLevels([])}>{t('clear')}</Button>}
    >
      {levels.length === 0 && <p className="muted">{t('noLevels')}</p>}
      {levels.map((level, at) => {
        const change = (changed: Partial<SortLevel>) => setLevels(replaced(levels, at, { ...level, ...changed }));
        return (
          <div key={at} className="row sort-level" role="group" aria-label={t('level', { number: at + 1 })}>
            <span className="muted">{t(at === 0 ? 'sortBy' : 'thenBy')}</span>
            <ColumnSelect
              table={table}
              choices={unused}
              reference={level.column}
              onChange={({ id }) => change({ column: id })}
            />
            <Select
              label={t('direction')}
              labelPlace="hidden"
              value={level.direction}
              options={(['ascending', 'descending'] as const).map((value) => ({ value, label: t(value) }))}
              onChange={(direction) => change({ direction })}
            />
            <Checkbox isSelected={level.group} onChange={(group) => change({ group })}>
              {t('group')}
            </Checkbox>
            <span className="item-buttons">
              <MoveButtons items={levels} at={at} onChange={setLevels} />
              <RemoveButton items={levels} at={at} onChange={setLevels} />
            </span>
          </div>
        );
      })}
      <div className="row">
        <Button
          icon={Plus}
          isDisabled={unused.length === 0 || levels.length >= MOST_SORT_LEVELS}
          onPress={() => setLevels([...levels, ...unused.slice(0, 1).map(levelOn)])}
        >
          {t('addLevel')}
        </Button>
        {sort.some((level, at) => level !== levels[at]) && <span className="muted small">{t('groupsFirst')}</span>}
      </div>
      {grouped.length > 0 && <Totals table={table} aggregates={aggregates} onChange={setAggregates} />}
    </FormDialog>
  );
}

interface TotalsProps {
  readonly table: DescribedTable;
  readonly aggregates: readonly Aggregate[];
  readonly onChange: (aggregates: Aggregate[]) => void;
}

function Totals({ table, aggregates, onChange }: TotalsProps) {
  const numeric = table.columns.filter(({ kind }) => kind === 'number');
  const likeliest = numeric.find(({ role }) => role === 'counter') ?? numeric[0];
  if (!likeliest) return null;
  return (
    <>
      <h3>{t('totals')}</h3>
      {aggregates.map((total, at) => (
        <div key={at} className="row" role="group" aria-label={t('totalNumber', { number: at + 1 })}>
          <Select
            label={t('totalKind')}
            labelPlace="hidden"
            value={total.of}
            options={aggregateFunctions.map((value) => ({ value, label: t(value) }))}
            onChange={(of) => onChange(replaced(aggregates, at, { ...total, of }))}
          />
          <ColumnSelect
            table={table}
            choices={numeric}
            reference={total.column}
            onChange={({ id }) => onChange(replaced(aggregates, at, { ...total, column: id }))}
          />
          <RemoveButton items={aggregates} at={at} onChange={onChange} />
        </div>
      ))}
      <div>
        <Button icon={Plus} onPress={() => onChange([...aggregates, { column: likeliest.id, of: 'sum' }])}>
          {t('addTotal')}
        </Button>
      </div>
    </>
  );
}

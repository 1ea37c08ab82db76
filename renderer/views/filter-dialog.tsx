import { Plus } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { DescribedColumn } from '@shared/results/described-table';
import { filterRows } from '@shared/results/filter';
import { naturalOrder } from '@shared/results/sort';
import { MOST_CONDITIONS, type Condition, type View } from '@shared/results/view';
import { refersTo, type TableStore } from '../results/table/table-store';
import { Button } from '../ui/button';
import { FormDialog } from '../ui/dialog';
import { Select } from '../ui/fields';
import { showDialog } from '../ui/overlays';
import { checkConditions, ConditionEditor, conditionProblem, newCondition } from './condition-editor';
import { RemoveButton, replaced } from './list-editing';
import { t } from './messages';

/** Opens with a condition on `column`, or with one to start from where there is none. */
export function editFilter(store: TableStore, column?: DescribedColumn) {
  const state = store.getState();
  const { filter } = state.view;
  const { conditions } = filter;
  const start = column ?? (conditions.length === 0 ? state.shown.columns[0] : undefined);
  const added = start && !conditions.some(refersTo(state, start.id)) ? [newCondition(start)] : [];
  const initial = { ...filter, conditions: [...conditions, ...added] };
  return showDialog((close) => <FilterDialog store={store} initial={initial} onClose={close} />);
}

interface Props {
  readonly store: TableStore;
  readonly initial: View['filter'];
  readonly onClose: () => void;
}

function FilterDialog({ store, initial, onClose }: Props) {
  const [{ table }] = useState(store.getState().source);
  const [filter, setFilter] = useState(initial);
  const { conditions } = filter;
  const setConditions = (changed: Condition[]) => setFilter({ ...filter, conditions: changed });
  const shown = useMemo(() => {
    const usable = filter.conditions.filter((condition) => !conditionProblem(table, condition));
    return filterRows(table, naturalOrder(table), { ...filter, conditions: usable }).length;
  }, [table, filter]);
  return (
    <FormDialog
      title={t('filter')}
      size="medium"
      submitLabel={t('apply')}
      onClose={onClose}
      onSubmit={() => {
        checkConditions(table, conditions);
        store.changeView({ filter });
      }}
      footer={
        <span className="muted" role="status">
          {t('wouldShow', { shown, count: table.rowCount })}
        </span>
      }
    >
      <Select
        label={t('showRows')}
        labelPlace="beside"
        value={filter.match}
        options={(['all', 'any'] as const).map((value) => ({ value, label: t(value) }))}
        onChange={(match) => setFilter({ ...filter, match })}
      />
      {conditions.length === 0 && <p className="muted">{t('noConditions')}</p>}
      {conditions.map((condition, at) => (
        <ConditionEditor
          key={`${at} of ${conditions.length}`}
          label={t('conditionNumber', { number: at + 1 })}
          table={table}
          condition={condition}
          onChange={(changed) => setConditions(replaced(conditions, at, changed))}
        >
          <RemoveButton items={conditions} at={at} onChange={setConditions} />
        </ConditionEditor>
      ))}
      <div>
        <Button
          icon={Plus}
          isDisabled={conditions.length >= MOST_CONDITIONS}
          onPress={() => setConditions([...conditions, ...table.columns.slice(0, 1).map(newCondition)])}
        >
          {t('addCondition')}
        </Button>
      </div>
    </FormDialog>
  );
}

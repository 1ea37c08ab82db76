import { useMemo, type ReactNode } from 'react';
import type { DescribedColumn, DescribedTable } from '@shared/results/described-table';
import { itemCounts, valueCounts } from '@shared/results/filter';
import { numberOf } from '@shared/results/values';
import {
  blankOperators,
  columnName,
  listOperators,
  resolveColumn,
  valueOperators,
  type Condition,
} from '@shared/results/view';
import { Select, TextField } from '../ui/fields';
import { ColumnSelect } from './list-editing';
import { t } from './messages';
import { ValuePicker } from './value-picker';

type Operator = Condition['operator'];

const isAmong = <Some extends Operator>(some: readonly Some[], operator: Operator): operator is Some =>
  some.some((each) => each === operator);

const isAboutStatus = (operator: Operator) => operator.endsWith('-status');

export function newCondition({ id, kind, role }: DescribedColumn): Condition {
  if (role === 'counter') return { column: id, operator: '>', value: '0' };
  return { column: id, operator: kind === 'list' ? 'has-status' : 'in', values: [] };
}

function withOperator(condition: Condition, operator: Operator): Condition {
  const { column } = condition;
  if (isAmong(valueOperators, operator))
    return { column, operator, value: 'value' in condition ? condition.value : '' };
  if (isAmong(blankOperators, operator)) return { column, operator };
  const keeps = 'values' in condition && isAboutStatus(operator) === isAboutStatus(condition.operator);
  return { column, operator, values: keeps ? condition.values : [] };
}

/** Why the condition cannot be used as it stands. */
export function conditionProblem(table: DescribedTable, condition: Condition): string | undefined {
  const column = columnName(table, condition.column);
  if ('values' in condition) return condition.values.length === 0 ? t('needsValue', { column }) : undefined;
  if (!('value' in condition)) return undefined;
  const value = condition.value.trim();
  if (value === '') return t('needsValue', { column });
  const kind = resolveColumn(table, condition.column)?.kind;
  const isNumeric = (kind === 'number' || kind === 'hex') && /^[<>]/.test(condition.operator);
  return isNumeric && Number.isNaN(numberOf(kind, value)) ? t('needsNumber', { column, value }) : undefined;
}

export function checkConditions(table: DescribedTable, conditions: readonly Condition[]): void {
  const problem = conditions.map((condition) => conditionProblem(table, condition)).find(Boolean);
  if (problem) throw new Error(problem);
}

const optionLabels: Partial<Record<Operator, string>> = {
  in: t('inOption'),
  'not-in': t('notInOption'),
  like: t('likeOption'),
};

interface Props {
  readonly label: string;
  readonly table: DescribedTable;
  readonly condition: Condition;
  readonly onChange: (condition: Condition) => void;
  /** Ends the first line. */
  readonly children: ReactNode;
}

export function ConditionEditor({ label, table, condition, onChange, children }: Props) {
  const column = resolveColumn(table, condition.column);
  const { operator } = condition;
  const listing = 'values' in condition && (isAboutStatus(operator) ? itemCounts : valueCounts);
  const counts = useMemo(() => (column && listing ? listing(column) : []), [column, listing]);
  const operators = [...listOperators, ...valueOperators, ...blankOperators].filter(
    (each) => each === operator || !isAboutStatus(each) || column?.kind === 'list' || column?.kind === 'text',
  );
  return (
    <div className="stack list-item" role="group" aria-label={label}>
      <div className="row">
        <ColumnSelect
          table={table}
          reference={condition.column}
          onChange={(chosen) => onChange(newCondition(chosen))}
        />
        <Select
          label={t('condition')}
          labelPlace="hidden"
          value={operator}
          options={operators.map((value) => ({ value, label: optionLabels[value] ?? t(value) }))}
          onChange={(chosen) => onChange(withOperator(condition, chosen))}
        />
        <div className="grow">
          {'value' in condition && (
            <TextField
              label={t('value')}
              labelPlace="hidden"
              placeholder={operator.endsWith('like') ? t('patternHint') : t('value')}
              mono
              maxLength={1000}
              value={condition.value}
              onChange={(value) => onChange({ ...condition, value })}
            />
          )}
        </div>
        {children}
      </div>
      {'values' in condition && (
        <ValuePicker
          key={`${condition.column} ${String(isAboutStatus(operator))}`}
          counts={counts}
          chosen={condition.values}
          onChange={(values) => onChange({ ...condition, values })}
        />
      )}
    </div>
  );
}

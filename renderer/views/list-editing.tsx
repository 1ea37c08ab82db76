import { ArrowDown, ArrowUp, X } from 'lucide-react';
import { distinctLabel, type DescribedColumn, type DescribedTable } from '@shared/results/described-table';
import { columnName, resolveColumn } from '@shared/results/view';
import { IconButton } from '../ui/button';
import { Select } from '../ui/fields';
import { t } from './messages';

export function replaced<T>(items: readonly T[], at: number, item: T): T[] {
  return items.map((other, index) => (index === at ? item : other));
}

export function without<T>(items: readonly T[], at: number): T[] {
  return items.filter((_, index) => index !== at);
}

function swapped<T>(items: readonly T[], first: number, second: number): T[] {
  return items.map((item, at) => (at === first ? items[second] : at === second ? items[first] : item) ?? item);
}

export function toggled(items: readonly string[], item: string, wanted: boolean): string[] {
  return [...items.filter((other) => other !== item), ...(wanted ? [item] : [])];
}

interface ItemProps<T> {
  readonly items: readonly T[];
  readonly at: number;
  readonly onChange: (items: T[]) => void;
}

export function MoveButtons<T>({ items, at, onChange }: ItemProps<T>) {
  return (
    <>
      <IconButton
        icon={ArrowUp}
        label={t('moveUp')}
        isDisabled={at === 0}
        onPress={() => onChange(swapped(items, at, at - 1))}
      />
      <IconButton
        icon={ArrowDown}
        label={t('moveDown')}
        isDisabled={at === items.length - 1}
        onPress={() => onChange(swapped(items, at, at + 1))}
      />
    </>
  );
}

export function RemoveButton<T>({ items, at, onChange }: ItemProps<T>) {
  return <IconButton icon={X} label={t('remove')} onPress={() => onChange(without(items, at))} />;
}

function columnCaption(table: DescribedTable, column: DescribedColumn): string {
  const label = distinctLabel(table, column);
  return column.title === column.label ? label : `${label} · ${column.title}`;
}

interface SelectProps {
  readonly table: DescribedTable;
  readonly choices?: readonly DescribedColumn[];
  /** May name a column that this table lacks, since a view serves many results. */
  readonly reference: string;
  readonly onChange: (column: DescribedColumn) => void;
}

export function ColumnSelect({ table, choices = table.columns, reference, onChange }: SelectProps) {
  const current = resolveColumn(table, reference);
  const offered = table.columns.filter((column) => column === current || choices.includes(column));
  const options = offered.map((column) => ({ value: column.id, label: columnCaption(table, column) }));
  const absent = current ? [] : [{ value: reference, label: t('absent', { name: columnName(table, reference) }) }];
  return (
    <Select
      label={t('column')}
      labelPlace="hidden"
      className="column-select"
      value={current?.id ?? reference}
      options={[...absent, ...options]}
      onChange={(id) => {
        const chosen = resolveColumn(table, id);
        if (chosen) onChange(chosen);
      }}
    />
  );
}

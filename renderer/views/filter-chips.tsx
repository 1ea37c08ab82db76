import { X } from 'lucide-react';
import { Fragment } from 'react';
import { useStore } from 'zustand';
import type { DescribedTable } from '@shared/results/described-table';
import { columnName, plainView, resolveColumn, type Condition } from '@shared/results/view';
import type { TableStore } from '../results/table/table-store';
import { Button, IconButton } from '../ui/button';
import { editFilter } from './filter-dialog';
import { without } from './list-editing';
import { t } from './messages';

const MOST_NAMED = 4;

export function conditionText(table: DescribedTable, condition: Condition): string {
  const values = 'values' in condition ? condition.values : 'value' in condition ? [condition.value] : [];
  const listed = values
    .slice(0, MOST_NAMED)
    .map((value) => value || t('blankValue'))
    .join(', ');
  const operand = values.length > MOST_NAMED ? t('andMore', { listed, count: values.length - MOST_NAMED }) : listed;
  return `${columnName(table, condition.column)} ${t(condition.operator)} ${operand}`.trim();
}

interface ChipProps {
  readonly text: string;
  readonly className?: string;
  readonly onEdit?: () => unknown;
  readonly onRemove: () => void;
}

function Chip({ text, className = '', onEdit, onRemove }: ChipProps) {
  const label = <span className="ellipsis">{text}</span>;
  return (
    <span className={`chip ${className}`}>
      {onEdit ? (
        <Button variant="quiet" onPress={() => onEdit()}>
          {label}
        </Button>
      ) : (
        label
      )}
      <IconButton icon={X} label={t('removeChip', { text })} onPress={onRemove} />
    </span>
  );
}

/** Everything that hides rows, so that none is hidden unnoticed. */
export function FilterChips({ store }: { readonly store: TableStore }) {
  const { view, table, differences } = useStore(store, ({ shown }) => shown);
  const { conditions, match, problemsOnly } = view.filter;
  const onlyDiffering = differences !== undefined && view.differences.onlyRows;
  if (conditions.length === 0 && !problemsOnly && !onlyDiffering) return null;
  const clear = () =>
    store.changeView({ filter: plainView.filter, differences: { ...view.differences, onlyRows: false } });
  return (
    <div className="toolbar chips" role="group" aria-label={t('chips')}>
      {conditions.map((condition, at) => (
        <Fragment key={at}>
          {at > 0 && match === 'any' && <span className="muted">{t('or')}</span>}
          <Chip
            text={conditionText(table, condition)}
            className={resolveColumn(table, condition.column) ? '' : 'unused'}
            onEdit={() => editFilter(store)}
            onRemove={() => store.adjust('filter', { conditions: without(conditions, at) })}
          />
        </Fragment>
      ))}
      {problemsOnly && (
        <Chip text={t('problemsChip')} onRemove={() => store.adjust('filter', { problemsOnly: false })} />
      )}
      {onlyDiffering && (
        <Chip text={t('differingChip')} onRemove={() => store.adjust('differences', { onlyRows: false })} />
      )}
      <Button variant="link" onPress={clear}>
        {t('clearAll')}
      </Button>
    </div>
  );
}

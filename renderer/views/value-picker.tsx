import { useMemo, useState } from 'react';
import { hasWildcard, matchesPattern } from '@shared/commands/wildcards';
import type { ValueCount } from '@shared/results/filter';
import { Button } from '../ui/button';
import { Checkbox, TextField } from '../ui/fields';
import { toggled } from './list-editing';
import { t } from './messages';

const MOST_LISTED = 120;

interface Props {
  readonly counts: readonly ValueCount[];
  readonly chosen: readonly string[];
  readonly onChange: (chosen: string[]) => void;
}

/** A column's values, each with its number of rows. */
export function ValuePicker({ counts, chosen, onChange }: Props) {
  const [search, setSearch] = useState('');
  const [first] = useState(() => new Set(chosen));
  // What was ticked at the start comes first, even where this result does not hold it.
  const all = useMemo(() => {
    const countOf = new Map(counts.map(({ value, count }) => [value, count]));
    return [
      ...Array.from(first, (value) => ({ value, count: countOf.get(value) })),
      ...counts.filter(({ value }) => !first.has(value)),
    ];
  }, [counts, first]);
  const found = useMemo(() => {
    const text = search.trim().toUpperCase();
    const pattern = hasWildcard(text) ? text : `*${text}*`;
    return text === '' ? all : all.filter(({ value }) => matchesPattern(pattern, value.toUpperCase()));
  }, [all, search]);
  const ticked = new Set(chosen);
  return (
    <div className="value-picker">
      <div className="row">
        <TextField
          label={t('searchValues')}
          labelPlace="hidden"
          placeholder={t('searchValues')}
          value={search}
          onChange={setSearch}
        />
        <Button variant="link" onPress={() => onChange([...new Set([...chosen, ...found.map(({ value }) => value)])])}>
          {t('tickShown', { count: found.length })}
        </Button>
        <Button variant="link" onPress={() => onChange([])}>
          {t('clear')}
        </Button>
        <span className="grow" />
        <span className="muted small">{t('ticked', { count: chosen.length })}</span>
      </div>
      <div className="value-list">
        {found.slice(0, MOST_LISTED).map(({ value, count }) => (
          <Checkbox
            key={value}
            isSelected={ticked.has(value)}
            onChange={(wanted) => onChange(toggled(chosen, value, wanted))}
          >
            <span className="mono">{value || t('blankValue')}</span>{' '}
            <span className="muted small">{count !== undefined && `(${count.toLocaleString('en-US')})`}</span>
          </Checkbox>
        ))}
      </div>
      {found.length === 0 && <p className="muted small">{t('noValues')}</p>}
      {found.length > MOST_LISTED && (
        <p className="muted small">{t('moreValues', { count: found.length - MOST_LISTED })}</p>
      )}
    </div>
  );
}

import './changes.css';
import { useDeferredValue, useMemo, useState } from 'react';
import {
  attributeText,
  effectText,
  lineAt,
  tallyOf,
  tallyText,
  transitionsOf,
  valueText,
  type Line,
  type Lines,
  type Tense,
} from '@shared/changes/lines';
import { Checkbox, TextField } from '../ui/fields';
import { t } from './messages';

const ROW_HEIGHT = 24;
const ROWS_DRAWN = 60;
/** A table this short is taken in at a glance, and needs neither filter nor digest. */
const FEW_LINES = 12;
const MOST_TRANSITIONS = 4;

interface Props {
  readonly label: string;
  /** One for each command. The list must be memoised. */
  readonly tables: readonly Lines[];
  readonly tense: Tense;
  readonly headings: readonly [string, string];
}

const textsOf = (line: Line, tense: Tense) => [
  line.type,
  line.name,
  line.member,
  attributeText(line),
  valueText(line, line.before),
  valueText(line, line.after),
  effectText(line.effect, tense),
];

/** Pairs of table and row. */
function select(tables: readonly Lines[], tense: Tense, filter: string, hideUnchanged: boolean): Uint32Array {
  const words = filter.toUpperCase().split(/\s+/).filter(Boolean);
  const pairs = new Uint32Array(2 * tables.reduce((sum, { rowCount }) => sum + rowCount, 0));
  const keeps = (line: Line) => {
    if (hideUnchanged && line.effect === 'already') return false;
    const text = textsOf(line, tense).join(' ').toUpperCase();
    return words.every((word) => text.includes(word));
  };
  let length = 0;
  tables.forEach((lines, table) => {
    for (let row = 0; row < lines.rowCount; row++) {
      if ((words.length > 0 || hideUnchanged) && !keeps(lineAt(lines, row))) continue;
      pairs[length++] = table;
      pairs[length++] = row;
    }
  });
  return pairs.subarray(0, length);
}

function Digest({ tables }: Pick<Props, 'tables'>) {
  const transitions = useMemo(() => transitionsOf(tables), [tables]);
  const rest = transitions.length - MOST_TRANSITIONS;
  return (
    <div className="row wrap small">
      {transitions.slice(0, MOST_TRANSITIONS).map(({ text, count }) => (
        <span key={text} className="transition">
          <code>{text}</code> <span className="muted">× {count.toLocaleString('en-US')}</span>
        </span>
      ))}
      {rest > 0 && <span className="muted">{t('andMore', { count: rest })}</span>}
    </div>
  );
}

/** Values before and after. It draws only the rows on screen. */
export function LinesView({ label, tables, tense, headings, summary = false }: Props & { readonly summary?: boolean }) {
  const [filter, setFilter] = useState('');
  const [hideUnchanged, setHideUnchanged] = useState(false);
  const [top, setTop] = useState(0);
  const settledFilter = useDeferredValue(filter);
  const tally = useMemo(() => tallyOf(tables), [tables]);
  const pairs = useMemo(
    () => select(tables, tense, settledFilter, hideUnchanged),
    [tables, tense, settledFilter, hideUnchanged],
  );
  const count = pairs.length / 2;
  const isLong = tables.reduce((sum, { rowCount }) => sum + rowCount, 0) > FEW_LINES;
  const isNumbered = tables.length > 1;
  const first = Math.max(Math.min(Math.floor(top / ROW_HEIGHT) - 10, count - ROWS_DRAWN), 0);
  const drawn = Array.from({ length: Math.min(ROWS_DRAWN, count - first) }, (_, at) => first + at);
  const titles = [t('type'), t('name'), t('member'), t('attribute'), ...headings, t('effect')];

  function drawRow(at: number) {
    const table = pairs[2 * at] ?? 0;
    const lines = tables[table];
    if (!lines) return null;
    const line = lineAt(lines, pairs[2 * at + 1] ?? 0);
    return (
      <div key={at} role="row" aria-rowindex={at + 2} data-effect={line.effect} style={{ top: at * ROW_HEIGHT }}>
        {isNumbered && <span role="cell">{table + 1}</span>}
        {textsOf(line, tense).map((text, column) => (
          <span key={column} role="cell" title={text}>
            {text}
          </span>
        ))}
      </div>
    );
  }

  return (
    <div className="lines-view">
      {(summary || isLong) && (
        <div className="row">
          <strong className="grow">{summary && tallyText(tally, tense)}</strong>
          {isLong && tally.already && (
            <Checkbox isSelected={hideUnchanged} onChange={setHideUnchanged}>
              {t('hideUnchanged')}
            </Checkbox>
          )}
          {isLong && (
            <TextField
              label={t('filter')}
              labelPlace="hidden"
              placeholder={t('filterHint')}
              type="search"
              value={filter}
              onChange={setFilter}
            />
          )}
        </div>
      )}
      {isLong && <Digest tables={tables} />}
      <div
        className={isNumbered ? 'lines numbered' : 'lines'}
        role="table"
        aria-label={label}
        aria-rowcount={count + 1}
        tabIndex={0}
        data-long={isLong || undefined}
        onScroll={(event) => setTop(event.currentTarget.scrollTop)}
      >
        <div role="row" aria-rowindex={1} className="lines-head">
          {[...(isNumbered ? [t('step')] : []), ...titles].map((title) => (
            <span key={title} role="columnheader">
              {title}
            </span>
          ))}
        </div>
        <div role="rowgroup" style={{ height: Math.max(count, 1) * ROW_HEIGHT }}>
          {drawn.map(drawRow)}
          {count === 0 && (
            <div role="row">
              <span role="cell" className="lines-none">
                {t('noMatch')}
              </span>
            </div>
          )}
        </div>
      </div>
    </div>
  );
}

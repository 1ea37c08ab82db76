import { ChevronDown, ChevronUp, Wrench } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { differenceCount, verdicts, type Comparison, type Verdict } from '@shared/compare/compare';
import { comparisonTable } from '@shared/compare/comparison-table';
import { ignoredText, keysText } from '@shared/compare/notes';
import { comparisonReport } from '@shared/compare/report';
import type { Section, Survey } from '@shared/compare/sources';
import { resolveColumn, type View } from '@shared/results/view';
import { stepTo } from '../results/table/operations';
import { TableView, useTableStore } from '../results/table/table-view';
import { Button, IconButton, Toggle } from '../ui/button';
import { EmptyState } from '../ui/feedback';
import { MenuButton, type MenuSections } from '../ui/menu';
import { notify } from '../ui/notifications';
import { usePublish } from '../workbench/context';
import type { PartProps } from '../workbench/parts';
import { editColumnChoices } from './columns-dialog';
import { offerCure } from './cure-comparison';
import { t } from './messages';
import { notEqual, type ComparisonParams } from './params';

declare module '../workbench/context' {
  interface Context {
    /** The comparison in the part in front. */
    readonly comparison?: { readonly step: (by: 1 | -1) => void };
  }
}

interface Props extends PartProps<ComparisonParams> {
  readonly survey: Survey;
  readonly section: Section;
  readonly choosePairs: (() => unknown) | undefined;
}

const signs: Record<Verdict, string> = { added: '+', removed: '−', changed: '≠', unknown: '?', equal: '=' };

/** The columns that a view filters, sorts or colours by must be there even where they do not differ. */
function columnsUsedBy({ filter, sort, colourRules, aggregates }: View, { columns }: Comparison): string {
  const table = { rowCount: 0, columns: columns.map(({ model }) => model) };
  const items = [...filter.conditions, ...sort, ...aggregates, ...colourRules.map(({ condition }) => condition)];
  const ids = items.flatMap(({ column }) => resolveColumn(table, column.replace(/:[A-Z]$/, ''))?.id ?? []);
  return [...new Set(ids)].sort().join('\n');
}

export function SectionView({ survey, section, params, setParams, choosePairs }: Props) {
  const { comparison } = section;
  const { counts } = comparison;
  const { layout, onlyDifferentColumns } = params;
  const shownVerdicts = params.verdicts.join();
  const [used, setUsed] = useState('');
  const keep = onlyDifferentColumns ? used : '';
  const source = useMemo(() => {
    const wanted = verdicts.filter((verdict) => shownVerdicts.includes(verdict));
    const display = { layout, onlyDifferentColumns, verdicts: wanted, keep: keep.split('\n') };
    return { ...comparisonTable(comparison, display), report: comparisonReport(survey, section, wanted) };
  }, [survey, section, comparison, layout, onlyDifferentColumns, shownVerdicts, keep]);
  const store = useTableStore(source);
  useEffect(() => {
    const follow = () => setUsed(columnsUsedBy(store.getState().view, comparison));
    follow();
    return store.subscribe(follow);
  }, [store, comparison]);
  const stepper = useMemo(
    () => ({ step: (by: 1 | -1) => stepTo(store, source.stops, by) || notify(t('noDifferenceShown'), 'info') }),
    [store, source],
  );
  usePublish('comparison', stepper);

  function cure() {
    const { selectedRows, shown } = store.getState();
    const entriesOf = (rows: Uint32Array) => rows.map((row) => source.entries[row] ?? 0);
    void offerCure(survey, section, { selected: entriesOf(selectedRows), shown: entriesOf(shown.rows) });
  }
  const chooseColumns = () =>
    void editColumnChoices(comparison, (choices) =>
      setParams({ columns: { ...params.columns, [section.id]: choices } }),
    );
  const onlyDifferentRows = !params.verdicts.includes('equal');
  const showAllRows = () => setParams({ verdicts: [...verdicts] });
  const showMenu = (): MenuSections => [
    [
      {
        label: t('onlyRows'),
        checked: onlyDifferentRows,
        run: onlyDifferentRows ? showAllRows : () => setParams({ verdicts: notEqual }),
      },
      {
        label: t('onlyColumns'),
        checked: onlyDifferentColumns,
        run: () => setParams({ onlyDifferentColumns: !onlyDifferentColumns }),
      },
    ],
    [
      { label: t('inline'), checked: layout === 'inline', run: () => setParams({ layout: 'inline' }) },
      { label: t('sideBySide'), checked: layout !== 'inline', run: () => setParams({ layout: 'side-by-side' }) },
    ],
    [
      { label: t('chooseColumns'), run: chooseColumns },
      ...(choosePairs ? [{ label: t('pairMembers'), run: choosePairs }] : []),
    ],
  ];
  const ignored = ignoredText(comparison);
  const basis = [t('matchedBy', { keys: keysText(comparison) || t('order') }), ignored && t('ignored', { ignored })]
    .filter(Boolean)
    .join(' · ');
  const isAlike = differenceCount(counts) + counts.unknown === 0;
  const verdict = !isAlike ? 'noneOfThese' : survey.inconclusive ? 'noneFound' : 'alike';
  const canCure = differenceCount(survey.counts) > 0;

  return (
    <>
      <div className="toolbar comparison-counts">
        <div className="row" role="group" aria-label={t('counts')}>
          {verdicts.map((each) => (
            <Toggle
              key={each}
              isSelected={params.verdicts.includes(each)}
              onChange={(wanted) =>
                setParams({
                  verdicts: verdicts.filter((other) => (other === each ? wanted : params.verdicts.includes(other))),
                })
              }
            >
              <span className={`verdict-sign ${each}`} aria-hidden>
                {signs[each]}
              </span>
              {t(each, { count: counts[each] })}
            </Toggle>
          ))}
        </div>
        <div className="row comparison-actions">
          <MenuButton label={t('options')} sections={showMenu} />
          <Button isDisabled={!canCure} onPress={cure}>
            {t('makeAlike')}
          </Button>
        </div>
      </div>
      {source.table.rowCount === 0 ? (
        <EmptyState
          title={t(verdict)}
          actions={comparison.count > 0 && <Button onPress={showAllRows}>{t('showAllRows')}</Button>}
        >
          {basis}
        </EmptyState>
      ) : (
        <TableView
          store={store}
          rowMenu={() => [canCure ? [{ label: t('makeAlike'), icon: Wrench, run: cure }] : []]}
          footer={
            <>
              <Button variant="link" className="comparison-basis" hint={basis} onPress={chooseColumns}>
                <span className="ellipsis">{basis}</span>
              </Button>
              <IconButton icon={ChevronUp} label={t('previous')} onPress={() => stepper.step(-1)} />
              <IconButton icon={ChevronDown} label={t('next')} onPress={() => stepper.step(1)} />
            </>
          }
        />
      )}
    </>
  );
}

import { useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { effectOf } from '@shared/commands/effect';
import { reportOf } from '@shared/results/export/report';
import type { Result } from '@shared/results/result';
import { attendanceFor, coverageOf, describeResult } from '@shared/results/study';
import { plainView, type View } from '@shared/results/view';
import { Button } from '../ui/button';
import { Badge, Banner, EmptyState } from '../ui/feedback';
import { Tabs } from '../ui/tabs';
import { namedView } from '../views/library';
import { menuSections } from '../workbench/actions';
import { usePublish, type RowSelection } from '../workbench/context';
import { ErrorsTab, errorCount } from './errors-tab';
import { t } from './messages';
import { MessagesTab } from './messages-tab';
import { ResultSummary } from './result-summary';
import { rowsContext, rowSelectionOf } from './row-selection';
import type { NamedView, TableSource, TableStore } from './table/table-store';
import { TableView, useTableStore } from './table/table-view';
import { TimeTab } from './time-tab';
import { XmlTab } from './xml-tab';

export interface ResultViewProps {
  readonly result: Result;
  /** A view, or the name of a saved one, to open with in place of the resource type's default. */
  readonly initialView?: View | string;
  readonly decorations?: TableSource['decorations'];
  /** Told which saved view is in use, if any. */
  readonly onViewName?: (name: string | undefined) => void;
  /** A double click, or Enter, on a cell of the selected rows. */
  readonly onOpen?: (selection: RowSelection | undefined) => void;
}

/** A newer result of the same command keeps the view, the scroll position and the selection. */
export function ResultView(props: ResultViewProps) {
  const { command, origin, id } = props.result;
  return <ResultTabs key={origin.kind === 'command' ? `${origin.plex.id} ${command}` : id} {...props} />;
}

type TabId = 'results' | 'messages' | 'errors' | 'time' | 'xml';

const hasFailed = ({ outcome }: Result) => outcome !== 'ok' && outcome !== 'warning';

/** Errors comes to the front when something fails, and steps back when a later run succeeds. */
function useFrontTab(result: Result) {
  const failed = hasFailed(result);
  const [chosen, setChosen] = useState<{ readonly tab: TabId; readonly failed: boolean }>();
  if (chosen && chosen.failed !== failed) setChosen(undefined);
  const tab: TabId = chosen?.tab ?? (failed ? 'errors' : 'results');
  return [tab, (next: TabId) => setChosen({ tab: next, failed })] as const;
}

/** Nothing leaves it to the resource type's default, which is for queries: it must not hide the rows of a change. */
function startingView({ command }: Result, asked: ResultViewProps['initialView']): NamedView | undefined {
  if (typeof asked === 'string') return namedView(asked);
  if (asked) return { view: asked };
  return command !== '' && effectOf(command) === 'change' ? { view: plainView } : undefined;
}

function ResultTabs({ result, initialView, decorations, onViewName, onOpen }: ResultViewProps) {
  const source = useMemo(
    () => ({
      table: describeResult(result),
      coverage: coverageOf(result),
      report: reportOf(result),
      result,
      decorations,
    }),
    [result, decorations],
  );
  const store = useTableStore(source, startingView(result, initialView));
  const viewName = useStore(store, (state) => state.viewName);
  useEffect(() => onViewName?.(viewName), [onViewName, viewName]);
  const [tab, setTab] = useFrontTab(result);
  const { rowCount, lineCount } = result;
  const errors = errorCount(result);
  const hasBoth = rowCount > 0 && lineCount > 0;

  function showRowsWith(cc: string) {
    store.changeView({
      filter: { ...plainView.filter, conditions: [{ column: 'CC', operator: 'in', values: [cc] }] },
      differences: { ...store.getState().view.differences, onlyRows: false, onlyColumns: false },
    });
    setTab('results');
  }

  const results = (
    <>
      <Caveats result={result} />
      {rowCount > 0 ? (
        <>
          <TableView
            store={store}
            rowMenu={() => menuSections('rows', rowsContext(store))}
            onOpen={() => onOpen?.(rowsContext(store).rows)}
          />
          <SelectionPublisher store={store} />
        </>
      ) : lineCount > 0 ? (
        <MessagesTab result={result} />
      ) : (
        <NoRows result={result} onShowErrors={() => setTab('errors')} />
      )}
    </>
  );
  const errorsLabel = (
    <>
      {t('errors')}
      {errors > 0 && <Badge tone={hasFailed(result) ? 'danger' : 'warning'}>{errors}</Badge>}
    </>
  );
  return (
    <div className="fill result-view" data-outcome={result.outcome}>
      <Tabs<TabId>
        label={t('tabs')}
        selected={tab === 'messages' && !hasBoth ? 'results' : tab}
        onSelect={setTab}
        aside={<ResultSummary result={result} />}
        tabs={[
          { id: 'results', label: t('results'), content: results, keep: true },
          ...(hasBoth
            ? [{ id: 'messages' as const, label: t('messages'), content: <MessagesTab result={result} /> }]
            : []),
          { id: 'errors', label: errorsLabel, content: <ErrorsTab result={result} onShowRows={showRowsWith} /> },
          { id: 'time', label: t('time'), content: <TimeTab result={result} /> },
          { id: 'xml', label: t('xml'), content: <XmlTab key={result.id} result={result} /> },
        ]}
      />
    </div>
  );
}

function SelectionPublisher({ store }: { readonly store: TableStore }) {
  const { source, selectedRows, cursor } = useStore(store);
  usePublish(
    'rows',
    useMemo(() => rowSelectionOf({ source, selectedRows, cursor }), [source, selectedRows, cursor]),
  );
  return null;
}

/** Keeps part of an answer from being taken for the whole. */
function Caveats({ result }: { readonly result: Result }) {
  const { unanswered } = attendanceFor(result);
  if (result.rowCount + result.lineCount === 0) return null;
  if (result.outcome === 'incomplete') return <Banner tone="warning">{t('cutShort')}</Banner>;
  const { origin, reply, outcome } = result;
  const isFile = origin.kind === 'file';
  return (
    <>
      {unanswered.length > 0 && <Banner tone="warning">{t('noAnswerFrom', { members: unanswered.join(', ') })}</Banner>}
      {isFile && !reply.whole && outcome !== 'unknown' && <Banner tone="warning">{t('filteredExport')}</Banner>}
      {isFile && reply.whole && reply.rc === '' && <p className="result-note">{t('noReturnCode')}</p>}
    </>
  );
}

function NoRows({ result, onShowErrors }: { readonly result: Result; readonly onShowErrors: () => void }) {
  const isQuery = effectOf(result.command) === 'query';
  const reason = hasFailed(result)
    ? 'noRows'
    : isQuery
      ? 'nothingMatched'
      : result.outcome === 'ok'
        ? 'doneWithoutRows'
        : 'noRows';
  return (
    <EmptyState
      title={t(reason)}
      actions={errorCount(result) > 0 && <Button onPress={onShowErrors}>{t('showErrors')}</Button>}
    >
      {t(`${reason}Help`)}
    </EmptyState>
  );
}

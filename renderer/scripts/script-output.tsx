import { Undo2 } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { effectOf } from '@shared/commands/effect';
import { checkDeck } from '@shared/files/deck/check-deck';
import type { Deck, Position } from '@shared/files/deck/deck';
import { readDeck } from '@shared/files/deck/read-deck';
import { outcomes } from '@shared/om/reply';
import { routeLabel, routeTo } from '@shared/route';
import { backOutBatch } from '../changes/back-out';
import { showResult } from '../editor/editor';
import { ResultSize } from '../files/dialogs';
import { findPlex } from '../plexes/plexes';
import { useRuns } from '../runs/run-command';
import { RunProgress } from '../runs/run-progress';
import { Button } from '../ui/button';
import { Badge, Banner, EmptyState, Progress, Spinner } from '../ui/feedback';
import { OutcomeLabel, outcomeText } from '../ui/labels';
import { showContextMenu } from '../ui/menu';
import { attempt } from '../ui/notifications';
import { RowList } from '../ui/row-list';
import { Tabs } from '../ui/tabs';
import type { Target } from '../workbench/context';
import { usePartInstance } from '../workbench/part-instance';
import { goTo } from './deck-state';
import { t } from './messages';
import { runRest } from './run-script';
import { changeSession, useSession, type Entry } from './sessions';

const CHECK_PAUSE_MS = 200;
const stateTexts = { waiting: t('waiting'), running: t('running'), 'not-sent': t('notSent') };

function tally(entries: readonly Entry[]): string {
  const finished = entries.filter(({ state }) => state === 'finished');
  const counts = [
    ...outcomes.map((outcome) => ({
      what: outcomeText(outcome),
      count: finished.filter(({ result }) => result?.outcome === outcome).length,
    })),
    { what: t('notSent'), count: entries.filter(({ state }) => state === 'not-sent').length },
  ];
  return counts.flatMap((each) => (each.count > 0 ? t('tally', each) : [])).join(' · ');
}

function drawEntry({ line, order, state, result, reason }: Entry) {
  const place = `${findPlex(order.plexId)?.name ?? ''} ${routeLabel(order.route)}`;
  return (
    <>
      <span className="script-line muted">{t('line', { line })}</span>
      <span className="script-state row">
        {state === 'running' && <Spinner />}
        {state === 'finished' ? result && <OutcomeLabel outcome={result.outcome} /> : stateTexts[state]}
      </span>
      <span className="script-route mono ellipsis" title={place}>
        {place}
      </span>
      <code className="grow ellipsis" title={order.command}>
        {order.command}
      </code>
      {reason ? (
        <span className="script-reason ellipsis" title={reason}>
          {reason}
        </span>
      ) : (
        result && <ResultSize result={result} />
      )}
    </>
  );
}

function Running({ entries }: { readonly entries: readonly Entry[] }) {
  const instance = usePartInstance();
  const isStopping = useSession(instance).activity === 'stopping';
  const done = entries.filter(({ state }) => state === 'finished').length;
  const runId = entries.find(({ state }) => state === 'running')?.id;
  const run = useRuns((runs) => runs.find(({ id }) => id === runId));
  return (
    <div className="script-progress row">
      <Progress
        label={t('progress', { position: Math.min(done + 1, entries.length), count: entries.length })}
        fraction={done / entries.length}
      />
      <div className="grow muted small">{run && <RunProgress run={run} />}</div>
      <Button isPending={isStopping} onPress={() => changeSession(instance, { activity: 'stopping' })}>
        {t(isStopping ? 'stopping' : 'stopRun')}
      </Button>
    </div>
  );
}

function BackOutButton({ entries }: { readonly entries: readonly Entry[] }) {
  const batchId = useMemo(
    () =>
      entries.find(({ state, order }) => state === 'finished' && effectOf(order.command) === 'change')?.order.batchId,
    [entries],
  );
  const [isBusy, setBusy] = useState(false);
  if (batchId === undefined) return null;
  const backOut = () => {
    setBusy(true);
    attempt(() => backOutBatch(batchId).finally(() => setBusy(false)));
  };
  return (
    <Button variant="quiet" icon={Undo2} isPending={isBusy} onPress={backOut}>
      {t('backOut')}
    </Button>
  );
}

/** Checked when typing pauses, so that a long script does not slow the keys. */
function useProblems(deck: Deck) {
  const [settled, setSettled] = useState(deck);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(deck), CHECK_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [deck]);
  return useMemo(() => checkDeck(settled).map((problem, index) => ({ ...problem, id: `problem-${index}` })), [settled]);
}

/** The results of the last run, and the problems of the text as it stands. */
export function ScriptOutput(props: { readonly text: string; readonly target: Target }) {
  const instance = usePartInstance();
  const { entries, activity, panel, notice, view } = useSession(instance);
  const [selected, setSelected] = useState<ReadonlySet<string>>(new Set());
  const deck = useMemo(() => readDeck(props.text), [props.text]);
  const problems = useProblems(deck);
  const show = (position: Position) => view && goTo(view, position);

  // The rest goes out as it stood, so it is offered only while the script and the IMSplex in view still say the same.
  const unsent = entries.filter(({ state }) => state === 'not-sent');
  const texts = useMemo(() => new Map(deck.commands.map((command) => [command.line, command])), [deck]);
  const canRunRest =
    unsent.length > 0 &&
    unsent.every(({ line, order }) => {
      const command = texts.get(line);
      const route = command?.members ? routeTo(command.members) : props.target.route;
      return (
        command?.text === order.command &&
        order.plexId === props.target.plexId &&
        routeLabel(route) === routeLabel(order.route)
      );
    });

  const results = (
    <RowList
      label={t('results')}
      items={entries}
      selected={selected}
      onSelect={setSelected}
      textOf={({ order }) => order.command}
      onOpen={({ result, line }) => (result ? showResult(result) : show({ line, column: 1 }))}
      onContextMenu={(event, [entry]) =>
        showContextMenu(event, [
          [
            { label: t('showResult'), disabled: !entry?.result, run: () => entry?.result && showResult(entry.result) },
            { label: t('goToLine'), run: () => entry && show({ line: entry.line, column: 1 }) },
          ],
        ])
      }
    >
      {drawEntry}
    </RowList>
  );

  const problemList = (
    <RowList
      label={t('problems')}
      items={problems}
      selected={selected}
      onSelect={setSelected}
      textOf={({ message }) => message}
      onOpen={show}
    >
      {({ severity, line, column, message, remedy }) => (
        <>
          <Badge tone={severity === 'error' ? 'danger' : 'warning'}>{t(severity)}</Badge>
          <span className="muted">{t('place', { line, column })}</span>
          <span className="grow ellipsis" title={`${message} ${remedy}`}>
            {message} {remedy}
          </span>
        </>
      )}
    </RowList>
  );

  return (
    <div className="script-output">
      {deck.notes.length > 0 && <p className="result-note">{deck.notes.join(' ')}</p>}
      {(activity === 'running' || activity === 'stopping') && <Running entries={entries} />}
      {notice && (
        <Banner
          tone="warning"
          actions={canRunRest && <Button onPress={() => attempt(() => runRest(instance))}>{t('runRest')}</Button>}
        >
          {notice}
        </Banner>
      )}
      <Tabs
        label={t('output')}
        selected={panel}
        onSelect={(chosen) => changeSession(instance, { panel: chosen })}
        aside={
          <span className="row script-tally">
            <span className="muted small ellipsis" role="status">
              {tally(entries)}
            </span>
            {activity === 'idle' && <BackOutButton entries={entries} />}
          </span>
        }
        tabs={[
          {
            id: 'results',
            label: t('results'),
            content: entries.length > 0 ? results : <EmptyState>{t('noResults')}</EmptyState>,
          },
          {
            id: 'problems',
            label: problems.length > 0 ? t('problemsCounted', { count: problems.length }) : t('problems'),
            content:
              problems.length > 0 ? (
                problemList
              ) : (
                <EmptyState>{t('noProblems', { count: deck.commands.length })}</EmptyState>
              ),
          },
        ]}
      />
    </div>
  );
}

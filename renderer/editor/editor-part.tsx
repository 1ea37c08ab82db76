import { useCallback, useEffect } from 'react';
import { messageOf } from '@shared/errors';
import { EditableResult } from '../grid-edit/editable-result';
import { call } from '../host/backend';
import { usePlex } from '../plexes/plexes';
import { useRuns } from '../runs/run-command';
import { RunProgress } from '../runs/run-progress';
import { Button } from '../ui/button';
import { ErrorBoundary } from '../ui/error-boundary';
import { Banner, EmptyState, Spinner } from '../ui/feedback';
import { OutcomeLabel } from '../ui/labels';
import { attempt } from '../ui/notifications';
import { usePublish } from '../workbench/context';
import { isPartOpen } from '../workbench/dock';
import { usePartInstance } from '../workbench/part-instance';
import { setPartParams, usePartTitle, type PartProps } from '../workbench/parts';
import { CommandBar } from './command-bar';
import { reveal, showResult } from './editor';
import { t } from './messages';
import { ResultNotices } from './result-notices';
import { changeSession, sessionOf, useSessions, type EditorParams, type Session } from './sessions';
import { commandTitle } from './tab-title';

export function EditorPart({ params, setParams }: PartProps<EditorParams>) {
  const instance = usePartInstance();
  const session = useSessions((sessions) => sessions[instance]) ?? {};
  const { result, runId, failure } = session;
  const { target, resultId, viewName } = params;
  const plex = usePlex(target?.plexId ?? '');
  const origin = result?.origin;

  const subject = result && !runId ? commandTitle(result.command) : runId ? commandTitle(params.command) : t('editor');
  const titledPlex = origin?.kind === 'command' && !runId && plex?.environment !== 'production' ? origin.plex : plex;
  const title = [origin?.kind === 'file' ? origin.fileName : titledPlex?.name, subject].filter(Boolean).join(' · ');
  usePartTitle(title, titledPlex);
  usePublish('result', result);

  useEffect(() => {
    if (!resultId || sessionOf(instance).result) return;
    const settle = (changes: Session) => {
      if (isPartOpen(instance) && !sessionOf(instance).result) changeSession(instance, changes);
    };
    const viewOptions = sessionOf(instance).viewOptions ?? { initialView: viewName };
    call('history.open', { id: resultId }).then(
      (stored) => settle({ result: stored, isFromHistory: true, viewOptions }),
      (error: unknown) => settle({ failure: messageOf(error) }),
    );
  }, [instance, resultId, viewName]);

  return (
    <div className="editor fill" data-state={runId ? 'running' : failure ? 'refused' : result ? 'answered' : 'idle'}>
      {target && <CommandBar params={params} setParams={setParams} target={target} />}
      {failure && <Banner tone="danger">{failure}</Banner>}
      {runId && <Waiting runId={runId} hasEarlierResult={result !== undefined} />}
      {result && !runId && (
        <ResultNotices result={result} params={params} isFromHistory={session.isFromHistory ?? false} />
      )}
      <ErrorBoundary>
        <Answer session={session} isOpening={resultId !== undefined} />
      </ErrorBoundary>
    </div>
  );
}

function Waiting({ runId, hasEarlierResult }: { readonly runId: string; readonly hasEarlierResult: boolean }) {
  const run = useRuns((runs) => runs.find(({ id }) => id === runId));
  if (!run) return null;
  return (
    <div className="result-note row" role="status">
      <RunProgress run={run} />
      {hasEarlierResult && t('earlierResult')}
    </div>
  );
}

function Answer({ session, isOpening }: { readonly session: Session; readonly isOpening: boolean }) {
  const { result, withheld, viewOptions } = session;
  const instance = usePartInstance();
  const keepViewName = useCallback((viewName?: string) => setPartParams(instance, { viewName }), [instance]);
  if (result && !withheld) return <EditableResult result={result} {...viewOptions} onViewName={keepViewName} />;
  if (result) {
    const isInWindow = withheld === 'window';
    const show = () => attempt(() => (isInWindow ? showResult(result) : reveal(result)));
    return (
      <EmptyState
        title={t(isInWindow ? 'inWindow' : 'ready')}
        actions={<Button onPress={show}>{t(isInWindow ? 'showHere' : 'showResult')}</Button>}
      >
        <OutcomeLabel outcome={result.outcome} />
      </EmptyState>
    );
  }
  if (session.runId ?? session.failure) return null;
  if (isOpening) return <EmptyState title={<Spinner />}>{t('opening')}</EmptyState>;
  return <EmptyState title={t('idle')}>{t('idleHint')}</EmptyState>;
}

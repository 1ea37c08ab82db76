import { z } from 'zod';
import { routeLabel } from '@shared/route';
import { findPlex } from '../plexes/plexes';
import { Button } from '../ui/button';
import { EmptyState, Spinner } from '../ui/feedback';
import { openPart } from '../workbench/dock';
import { definePart } from '../workbench/parts';
import type { Feature } from '../workbench/registry';
import { t } from './messages';
import { useRuns } from './run-command';
import { RunProgress } from './run-progress';

function Running() {
  const runs = useRuns();
  if (runs.length === 0) return <EmptyState>{t('nothingRunning')}</EmptyState>;
  return (
    <div className="scroll" role="list">
      {runs.map((run) => (
        <div key={run.id} className="row-list-item" role="listitem">
          <span>{findPlex(run.request.plexId)?.name}</span>
          <span>{routeLabel(run.request.route)}</span>
          <code className="grow ellipsis">{run.request.command}</code>
          <RunProgress run={run} />
        </div>
      ))}
    </div>
  );
}

const runningPart = definePart({
  id: 'running',
  title: t('running'),
  area: 'bottom',
  defaultOrder: 30,
  viewMenu: { order: 50 },
  params: z.object({}),
  component: Running,
});

function RunningCount() {
  const count = useRuns((runs) => runs.filter(({ request }) => request.record === 'history').length);
  if (count === 0) return null;
  return (
    <Button variant="quiet" onPress={() => openPart(runningPart, {})}>
      <Spinner />
      {t('runningCount', { count })}
    </Button>
  );
}

export const feature: Feature = { parts: [runningPart], statusItems: [RunningCount] };

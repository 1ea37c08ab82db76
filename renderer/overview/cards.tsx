import { useMemo } from 'react';
import { differingCount, listedCount, queueDepths, troubledCount, troubleQuery } from '@shared/overview/figures';
import type { Result } from '@shared/results/result';
import { attendanceFor } from '@shared/results/study';
import { viewOf } from '@shared/results/view';
import { describeMember, MEMBERS_QUERY, membersIn } from '../plexes/members';
import { StateMark } from '../plexes/state-mark';
import { Badge } from '../ui/feedback';
import { formatMoment } from '../ui/format';
import { Answered, Card, Count, Line, silenceNote } from './figure';
import { t } from './messages';
import { LineSwatch, lineStyles, QueueChart } from './queue-chart';
import {
  connectQuery,
  connectTypes,
  driftQuery,
  driftTypes,
  QUEUES_QUERY,
  troubleTypes,
  type OverviewState,
} from './use-overview';

const problemsOnly = viewOf({ filter: { problemsOnly: true } });

const only = (column: string, value: string, operator: 'in' | 'not-in' = 'in') =>
  viewOf({ filter: { conditions: [{ column, operator, values: [value] }] } });

function MemberLines({ result, silent }: { readonly result: Result; readonly silent: readonly string[] }) {
  const all = membersIn(result);
  const others = all.filter(({ type }) => type !== 'IMS');
  const othersDown = others.filter(({ isActive }) => !isActive).length;
  return (
    <>
      {all
        .filter(({ type }) => type === 'IMS')
        .map((member) => {
          const isSilent = silent.includes(member.name);
          const label = (
            <>
              <StateMark state={member.isActive && !isSilent ? 'up' : 'down'} />
              <span className="mono">{member.name}</span> <span className="muted small">{describeMember(member)}</span>
            </>
          );
          return (
            <Line
              key={member.name}
              label={label}
              result={result}
              view={only('IMSMBR', member.name)}
              note={isSilent ? t('noAnswerFrom', { members: member.name }) : undefined}
            >
              <span className="mono">{member.status}</span>
            </Line>
          );
        })}
      <Line label={t('otherComponents', { count: others.length })} result={result} view={only('TYP', 'IMS', 'not-in')}>
        {othersDown > 0 && <Badge tone="danger">{t('otherDown', { count: othersDown })}</Badge>}
      </Line>
    </>
  );
}

function QueueLines({ result, samples }: { readonly result: Result } & Pick<OverviewState, 'samples'>) {
  const depths = queueDepths(result);
  const names = useMemo(() => [...depths.keys()].slice(0, lineStyles.length), [depths]);
  const total = [...depths.values()].reduce((sum, depth) => sum + depth, 0);
  return (
    <div className="queues">
      <div>
        {names.map((name, index) => (
          <Line
            key={name}
            label={
              <>
                <LineSwatch index={index} />
                <span className="mono">{name}</span>
              </>
            }
            result={result}
            view={only('TRAN', name)}
          >
            <strong className="figure-value">{t('count', { count: depths.get(name) ?? 0 })}</strong>
          </Line>
        ))}
        <Line
          label={total > 0 ? t('totalQueued', { count: total }) : t('noQueues')}
          result={result}
          view="Queued"
          note={silenceNote(result)}
        />
      </div>
      {samples.length > 1 && names.length > 0 ? (
        <QueueChart names={names} samples={samples} />
      ) : (
        <p className="chart-hint muted">{t('chartHint')}</p>
      )}
    </div>
  );
}

export function Cards({ state: { answers, samples, definitionsAt } }: { readonly state: OverviewState }) {
  const queues = answers[QUEUES_QUERY];
  const silent = typeof queues === 'object' ? attendanceFor(queues).unanswered : [];
  return (
    <div className="overview-cards">
      <Card title={t('members')}>
        <Answered label={t('members')} answer={answers[MEMBERS_QUERY]}>
          {(result) => <MemberLines result={result} silent={silent} />}
        </Answered>
      </Card>
      <Card title={t('trouble')}>
        {troubleTypes.map((type) => (
          <Count
            key={type}
            label={t(type)}
            answer={answers[troubleQuery(type)]}
            count={troubledCount}
            view={problemsOnly}
            tone="danger"
          />
        ))}
      </Card>
      <Card title={t('queues')} wide>
        <Answered label={t('TRAN')} answer={queues}>
          {(result) => <QueueLines result={result} samples={samples} />}
        </Answered>
      </Card>
      <Card title={t('drift')}>
        {driftTypes.map((type) => (
          <Count
            key={type}
            label={t(type)}
            answer={answers[driftQuery(type)]}
            count={differingCount}
            view="Drift"
            tone="warning"
          />
        ))}
        {definitionsAt && (
          <p className="muted small card-note">{t('driftNote', { when: formatMoment(definitionsAt) })}</p>
        )}
      </Card>
      <Card title={t('connect')}>
        {connectTypes.map((type) => (
          <Count
            key={type}
            label={t(type)}
            answer={answers[connectQuery(type)]}
            count={listedCount}
            aside={(result) =>
              troubledCount(result) > 0 && (
                <Badge tone="danger">{t('notActive', { count: troubledCount(result) })}</Badge>
              )
            }
          />
        ))}
      </Card>
    </div>
  );
}

import { Fragment } from 'react';
import { parseOmTime } from '@shared/om/time';
import type { Result } from '@shared/results/result';
import { routeLabel } from '@shared/route';
import { formatDate, formatDuration } from '../ui/format';
import { t } from './messages';

function localTime(time: number): string {
  const date = new Date(time);
  return `${formatDate(time)} ${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, '0')}`;
}

function hostDuration({ hostStart, hostStop }: Result['reply']): string {
  const milliseconds = (parseOmTime(hostStop) ?? NaN) - (parseOmTime(hostStart) ?? NaN);
  if (Number.isNaN(milliseconds)) return '';
  return milliseconds < 10 ? `${milliseconds.toFixed(2)} ms` : formatDuration(milliseconds);
}

export function TimeTab({ result: { reply, origin, command, startedAt, finishedAt } }: { readonly result: Result }) {
  const sent = origin.kind === 'command' ? origin : undefined;
  const clocks = [
    [t('host'), reply.hostStart, reply.hostStop, hostDuration(reply)],
    ...(sent
      ? [[t('workstation'), localTime(startedAt), localTime(finishedAt), formatDuration(finishedAt - startedAt)]]
      : []),
  ];
  const members = sent?.route.kind === 'group' ? ` (${sent.members.join(', ')})` : '';
  const facts = [
    [t('command'), command],
    [t('imsplex'), sent && `${sent.plex.name} ${sent.plex.address}`],
    [t('file'), origin.kind === 'file' && origin.fileName],
    [t('routeLabel'), sent && routeLabel(sent.route) + members],
    [t('masterLabel'), reply.master],
    [t('om'), reply.omName],
    [t('user'), reply.userId],
  ].filter(([, value]) => value);
  return (
    <div className="scroll padded stack" tabIndex={0} role="group" aria-label={t('time')}>
      <table className="plain-table">
        <thead>
          <tr>
            {(['clock', 'start', 'stop', 'duration'] as const).map((heading) => (
              <th key={heading}>{t(heading)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {clocks.map(([name, ...values]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {values.map((value, at) => (
                <td key={at} className={value ? 'mono' : 'muted'}>
                  {value || t('notGiven')}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted small">{t('timeNote')}</p>
      <dl className="facts">
        {facts.map(([name, value], at) => (
          <Fragment key={at}>
            <dt>{name}</dt>
            <dd className="mono">{value}</dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}

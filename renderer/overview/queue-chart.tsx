import { useEffect, useMemo, useRef } from 'react';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { settings } from '../settings/settings';
import { formatMoment } from '../ui/format';
import { t } from './messages';
import type { QueueSample } from './use-overview';

const HEIGHT = 176;

/** Each line has a dash of its own, so that colour is not the only sign. */
export const lineStyles = [
  { token: '--accent', dash: [] },
  { token: '--danger', dash: [7, 3] },
  { token: '--ok', dash: [2, 3] },
  { token: '--syntax-keyword', dash: [9, 3, 2, 3] },
  { token: '--warning', dash: [4, 6] },
];

const colour = (token: string) => () => getComputedStyle(document.documentElement).getPropertyValue(token);

export function LineSwatch({ index }: { readonly index: number }) {
  const { token = '', dash = [] } = lineStyles[index] ?? {};
  return (
    <svg width="22" height="4" aria-hidden>
      <path d="M0 2h22" stroke={`var(${token})`} strokeWidth="2" strokeDasharray={dash.join(' ')} />
    </svg>
  );
}

interface Props {
  readonly names: readonly string[];
  readonly samples: readonly QueueSample[];
}

export function QueueChart({ names, samples }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const { theme } = settings.use();
  const data = useMemo(
    (): uPlot.AlignedData => [
      samples.map(({ at }) => at / 1000),
      ...names.map((name) => samples.map(({ depths }) => (depths ? (depths.get(name) ?? 0) : null))),
    ],
    [names, samples],
  );

  useEffect(() => {
    const element = holder.current;
    if (!element) return;
    const axis = {
      stroke: colour('--text-muted'),
      grid: { stroke: colour('--border-soft'), width: 1 },
      ticks: { show: false },
    };
    const options: uPlot.Options = {
      width: element.clientWidth,
      height: HEIGHT,
      legend: { show: false },
      cursor: { show: false },
      scales: { y: { range: (_, __, highest) => [0, Math.max(highest * 1.1, 5)] } },
      axes: [
        {
          ...axis,
          size: 26,
          space: 90,
          incrs: [1, 2, 5, 10, 30, 60, 300, 900, 3600, 21_600],
          values: (_, ticks) => ticks.map((tick) => formatMoment(tick * 1000).slice(-8)),
        },
        { ...axis, size: 52 },
      ],
      series: [
        {},
        ...lineStyles.slice(0, data.length - 1).map(({ token, dash }) => ({ stroke: colour(token), dash, width: 2 })),
      ],
    };
    const chart = new uPlot(options, data, element);
    const resizing = new ResizeObserver(() => chart.setSize({ width: element.clientWidth, height: HEIGHT }));
    resizing.observe(element);
    return () => {
      resizing.disconnect();
      chart.destroy();
    };
  }, [data, theme]);

  return <div ref={holder} className="queue-chart" role="img" aria-label={t('chart')} style={{ height: HEIGHT }} />;
}

import { figure } from './workload';

const MOST_GROWTH = 12;
const FLAT_GROWTH = 0.05;

/** Title, Plexdesk's reading, the baseline's reading that it is set against, and the least ratio that meets the target. */
const measures = [
  ['Reply bytes → rows on screen', 'load', 'load', 5],
  ['Two-level sort', 'sort', 'sort', 4],
  ['Filter', 'filter', 'filter', 4],
  ["Group, against the baseline's sort", 'group', 'sort', 1],
  ["Highlight differences, against the baseline's sort", 'highlight', 'sort', 1],
  ["Compare two results, against the baseline's sort", 'compare', 'sort', 1],
  ['Memory held: live', 'liveBytes', 'liveBytes', 4],
  ['Memory held: resident', 'residentBytes', 'residentBytes', 4],
  ['Longest stall while loading', 'stall', 'stall', 10],
  ['… of the window alone', 'windowStall', 'windowStall'],
  ['… of the back end alone', 'backEndStall', 'backEndStall'],
];

function median(values: number[]): number {
  const sorted = [...values].sort((left, right) => left - right);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

const medianOf = ({ runs }, side, name) => median(runs.map((run) => run[side][name]));

const milliseconds = (value) => `${figure(Math.round(value))} ms`;
const megabytes = (value) => (Number.isNaN(value) ? 'not measured' : `${(value / 1e6).toFixed(1)} MB`);
const amount = (name, value) => (name.endsWith('Bytes') ? megabytes(value) : milliseconds(value));
const times = (ratio) => (Number.isNaN(ratio) ? '' : `${ratio.toFixed(2)}×`);
const verdict = (met) => (met ? 'met' : '**missed**');

function ratiosOf(size) {
  return measures.map(([title, name, against, least]) => {
    const [plexdesk, baseline] = [medianOf(size, 'plexdesk', name), medianOf(size, 'baseline', against)];
    const ratio = baseline / plexdesk;
    return {
      title,
      name,
      plexdesk,
      baseline,
      ratio,
      ...(least && !Number.isNaN(ratio) && { least, met: ratio >= least }),
    };
  });
}

function growthOf(small, large) {
  return measures
    .filter(([, name, , least]) => least && name !== 'stall')
    .map(([title, name]) => {
      const [from, to] = [small, large].map((size) => medianOf(size, 'plexdesk', name));
      return { title: title.replace(/, against.*/, ''), name, from, to, ratio: to / from };
    })
    .filter(({ ratio }) => !Number.isNaN(ratio))
    .map((growth) => ({ ...growth, most: MOST_GROWTH, met: growth.ratio > 0 && growth.ratio <= MOST_GROWTH }));
}

function driftOf({ readings }) {
  const growth = readings.at(-1).live / readings[0].live - 1;
  return { growth, most: FLAT_GROWTH, met: growth <= FLAT_GROWTH };
}

export function targetsOf({ small, large, cycles }) {
  return {
    ratios: large && ratiosOf(large),
    growth: small && large && growthOf(small, large),
    cycles: cycles && driftOf(cycles),
  };
}

const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function sizeSection(size, hasTargets) {
  const header = ['Measure', 'Plexdesk', 'Baseline', 'Ratio', ...(hasTargets ? ['Target', 'Result'] : [])];
  const rows = ratiosOf(size).map(({ title, name, plexdesk, baseline, ratio, least, met }) =>
    [
      title,
      amount(name, plexdesk),
      amount(name, baseline),
      times(ratio),
      least ? `${least}×` : '',
      least ? verdict(met) : '',
    ].slice(0, header.length),
  );
  const basis = `A reply of ${megabytes(size.replyBytes)}; medians of ${size.runs.length}.`;
  return [`### ${figure(size.rows)} rows`, basis, table(header, rows)];
}

function growthSection(small, large) {
  const header = ['Plexdesk', figure(small.rows), figure(large.rows), 'Growth', `At most ${MOST_GROWTH}×`];
  const rows = growthOf(small, large).map(({ title, name, from, to, ratio, met }) => [
    title,
    amount(name, from),
    amount(name, to),
    times(ratio),
    verdict(met),
  ]);
  return ['### Ten times the rows', table(header, rows)];
}

function hugeSection(huge) {
  const rows = measures.filter(([, name]) => name in huge).map(([title, name]) => [title, amount(name, huge[name])]);
  return [`### ${figure(huge.rows)} rows`, table(['Measure, one run', 'Plexdesk'], rows)];
}

function cyclesSection(cycles) {
  const { growth, met } = driftOf(cycles);
  const rows = cycles.readings.map(({ closed, live, resident }) => [closed, megabytes(live), megabytes(resident)]);
  return [
    `### Opening and closing results of ${figure(cycles.rows)} rows`,
    table(['Results closed', 'Live', 'Resident'], rows),
    `Live memory changes by ${(growth * 100).toFixed(1)}% from the first reading to the last. At most ${FLAT_GROWTH * 100}%: ${verdict(met)}.`,
  ];
}

function launchSection({ skipped, runs }) {
  if (skipped) return ['### Launch', `Not measured. ${skipped}.`];
  const [plexdesk, empty] = ['plexdesk', 'empty'].map((side) => median(runs.map((run) => run[side])));
  const row = [runs[0].version, milliseconds(plexdesk), milliseconds(empty), milliseconds(plexdesk - empty)];
  return ['### Launch', table(['Electron', 'Plexdesk usable', 'Empty window', 'Difference'], [row])];
}

export function markdownOf({ machine, small, large, huge, cycles, launch }) {
  const { cores, processor, memoryBytes, platform, node, chromium, loadAtStart } = machine;
  return [
    `${cores} cores of ${processor}, ${Math.round(memoryBytes / 2 ** 30)} GiB, ${platform}; Node ${node}, Chromium ${chromium}. Load average at the start: ${loadAtStart.toFixed(1)}.`,
    large && sizeSection(large, true),
    small && sizeSection(small, false),
    small && large && growthSection(small, large),
    huge && hugeSection(huge),
    cycles && cyclesSection(cycles),
    launch && launchSection(launch),
  ]
    .flat()
    .filter(Boolean)
    .join('\n\n');
}

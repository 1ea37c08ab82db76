import { writeFileSync } from 'node:fs';
import { cpus, loadavg, totalmem } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { measureBaseline } from './baseline/measure';
import { measureLaunch, whyNoLaunch } from './launch';
import { measureCycles, measureOpening, measurePlexdesk } from './plexdesk';
import { startReplay } from './replay';
import { markdownOf, targetsOf } from './report';
import { launchBrowser } from './session';
import { figure, workloadOf } from './workload';

const PARTS = ['small', 'large', 'huge', 'cycles', 'launch'];
const CYCLED_ROWS = 2000;

const wholeNumber = (least, most, step) => (text) => {
  const number = Number(text);
  if (number >= least && number <= most && number % step === 0) return number;
  throw new InvalidArgumentError(`Give a number from ${least} to ${most}, in steps of ${step}.`);
};

const options = new Command('npm run bench --')
  .option('--json <file>', 'write every reading to this file')
  .option('--rows <count>', 'large; small is a tenth of it, huge five times', wholeNumber(4000, 300_000, 1000), 200_000)
  .option('--runs <count>', 'runs for each median', wholeNumber(1, 99, 1), 5)
  .option('--cycles <count>', 'results to open and close', wholeNumber(4, 10_000, 1), 200)
  .addOption(new Option('--only <parts...>', 'run only these').choices(PARTS).default(PARTS, 'all'))
  .parse()
  .opts();

async function repeat(title, measure) {
  const runs = [];
  while (runs.length < options.runs) {
    console.error(`${title}: run ${runs.length + 1} of ${options.runs}`);
    runs.push(await measure());
  }
  return runs;
}

/** The two take turns, so that a busy minute on the machine costs both. */
async function sideBySide(rows) {
  const workload = workloadOf(rows);
  const runs = await repeat(`${figure(rows)} rows`, async () => {
    const { figures, layout } = await measurePlexdesk(replay, workload);
    return { plexdesk: figures, baseline: await measureBaseline(replay, workload, layout) };
  });
  return { rows, replyBytes: workload.reply.length, runs };
}

async function describeMachine() {
  const browser = await launchBrowser();
  await browser.close();
  return {
    processor: cpus()[0].model,
    cores: cpus().length,
    memoryBytes: totalmem(),
    platform: process.platform,
    loadAtStart: loadavg()[0],
    node: process.versions.node,
    chromium: browser.version(),
  };
}

const parts = {
  small: () => sideBySide(options.rows / 10),
  large: () => sideBySide(options.rows),
  huge: () => measureOpening(replay, workloadOf(options.rows * 5)),
  cycles: () => measureCycles(replay, workloadOf(CYCLED_ROWS), options.cycles),
  async launch() {
    const skipped = whyNoLaunch();
    return skipped ? { skipped } : { runs: await repeat('Launch', measureLaunch) };
  },
};

const replay = await startReplay();
const readings = { machine: await describeMachine() };
for (const part of PARTS.filter((each) => options.only.includes(each))) {
  console.error(`Measuring ${part}`);
  readings[part] = await parts[part]();
}
console.log(markdownOf(readings));
if (options.json) writeFileSync(options.json, JSON.stringify({ ...readings, targets: targetsOf(readings) }, null, 2));

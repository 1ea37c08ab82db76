import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { chromiumArgs, findChromium } from '../../scripts/chromium.js';
import { timeClick } from './stopwatch';

export const VIEWPORT = { width: 1440, height: 860 };

export const launchBrowser = () => chromium.launch({ executablePath: findChromium(), args: chromiumArgs });

/** Gives `work` a back end and a browser that have both just started, so that no run warms the next. */
export async function inSession(program, args, work) {
  const home = mkdtempSync(join(tmpdir(), 'plexdesk-bench-'));
  const backEnd = fork(program, args, {
    execArgv: ['--expose-gc', '--import', new URL('probe.js', import.meta.url).href],
    env: { ...process.env, PLEXDESK_HOME: home, PLEXDESK_WORKLOAD: 'paused' },
    silent: true,
  });
  let errors = '';
  backEnd.stderr.on('data', (chunk) => (errors += chunk));
  const exited = once(backEnd, 'exit');
  const died = exited.then(() => Promise.reject(new Error(`${program} ended: ${errors}`)));
  const starting = Promise.race([once(createInterface(backEnd.stdout), 'line'), died]);
  let browser;
  try {
    const [url] = await starting;
    browser = await launchBrowser();
    const page = await browser.newPage({ viewport: VIEWPORT });
    page.setDefaultTimeout(60_000);
    await page.goto(url);
    await stopWatchingNetwork(page);
    return await Promise.race([work(new Session(backEnd, browser, page)), died]);
  } finally {
    await browser?.close();
    backEnd.kill();
    await exited;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}

/**
 * Playwright has the browser send it a copy of every WebSocket message, which costs the side with the larger messages
 * seconds and hundreds of megabytes. It has no public switch for that.
 */
function stopWatchingNetwork(page) {
  return page._connection.toImpl(page).delegate._mainFrameSession._client.send('Network.disable');
}

/** What the system has given a process, without the files that it maps. Only Linux tells. */
function residentBytes(pid) {
  if (process.platform !== 'linux') return NaN;
  const sizes = readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8').matchAll(/^Pss_(?:Anon|Shmem): +(\d+)/gm);
  return [...sizes].reduce((sum, [, kilobytes]) => sum + kilobytes * 1024, 0);
}

class Session {
  constructor(backEnd, browser, page) {
    Object.assign(this, { backEnd, browser, page });
  }

  async ask(question) {
    this.backEnd.send(question);
    const [{ answer }] = await once(this.backEnd, 'message');
    return answer;
  }

  /** Milliseconds from a click on `control` to the painted frame that shows `expected`. */
  async time(control, expected) {
    return (await timeClick(control, expected)).elapsed;
  }

  /** Times the click that asks for a reply, and weighs what is held once it is shown. */
  async load(control, expected) {
    const before = await this.memory();
    await this.ask('watchStalls');
    const { elapsed, longestStall } = await timeClick(control, expected);
    await this.ask('idle');
    const backEndStall = await this.ask('longestStall');
    const after = await this.memory();
    return {
      load: elapsed,
      stall: Math.max(longestStall, backEndStall),
      windowStall: longestStall,
      backEndStall,
      liveBytes: after.live - before.live,
      residentBytes: after.resident - before.resident,
    };
  }

  /** Of the back end and the browser together, after garbage collection. */
  async memory() {
    await this.ask('idle');
    const pageTools = await this.page.context().newCDPSession(this.page);
    const browserTools = await this.browser.newBrowserCDPSession();
    for (let round = 0; round < 2; round++) await pageTools.send('HeapProfiler.collectGarbage');
    const backEnd = await this.ask('liveBytes');
    const { usedSize, backingStorageSize, embedderHeapUsedSize } = await pageTools.send('Runtime.getHeapUsage');
    const { processInfo } = await browserTools.send('SystemInfo.getProcessInfo');
    await Promise.all([pageTools.detach(), browserTools.detach()]);
    const pids = [this.backEnd.pid, ...processInfo.map(({ id }) => id)];
    return {
      live: backEnd + usedSize + backingStorageSize + embedderHeapUsedSize,
      resident: pids.reduce((sum, pid) => sum + residentBytes(pid), 0),
    };
  }
}

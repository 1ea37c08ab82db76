// Loaded ahead of a back end with --import, so that neither back end holds anything for the benchmark.
import { setTimeout as sleep } from 'node:timers/promises';

let timer;
let longestStall = 0;

const questions = {
  watchStalls() {
    let last = performance.now();
    longestStall = 0;
    timer = setInterval(() => {
      longestStall = Math.max(longestStall, performance.now() - last);
      last = performance.now();
    }, 10);
  },
  longestStall() {
    clearInterval(timer);
    return longestStall;
  },
  /** Waits for work that goes on behind an answer, such as saving the history. */
  async idle() {
    for (let busy = true; busy;) {
      const before = process.cpuUsage();
      await sleep(150);
      const { user, system } = process.cpuUsage(before);
      busy = user + system > 15_000;
    }
  },
  async liveBytes() {
    for (let round = 0; round < 2; round++) await sleep(50, globalThis.gc());
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  },
};

process.on('message', async (name) => process.send({ answer: await questions[name]() }));
process.channel.unref();

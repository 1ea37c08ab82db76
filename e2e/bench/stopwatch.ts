/** Pairs of a selector and a text that its element must hold. */
export type Expected = readonly (readonly [selector: string, text: string])[];

const PATIENCE_MS = 180_000;
/** Lets the menu or dialog that holds the control finish opening. */
const REST_MS = 300;

/** Runs in the page, so that the time that it takes to drive the browser is no part of a figure. */
function arm({ expected, patience }: { expected: Expected; patience: number }) {
  const unmet = () =>
    expected.filter(([selector, text]) => !document.querySelector(selector)?.textContent.includes(text));
  if (unmet().length === 0) throw new Error(`On screen before the click: ${JSON.stringify(expected)}`);

  async function measure(start: number) {
    let last = start;
    let longestStall = 0;
    const beat = () => {
      longestStall = Math.max(longestStall, performance.now() - last);
      last = performance.now();
    };
    const timer = setInterval(beat, 10);
    const changed = () =>
      new Promise((resolve) => {
        const observer = new MutationObserver(() => resolve(observer.disconnect()));
        observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
        setTimeout(resolve, 5000);
      });
    let change;
    do {
      // Asking for every frame of a long wait would take the processor from the back end.
      await change;
      change = changed();
      await new Promise(requestAnimationFrame);
      beat();
      if (last - start > patience) throw new Error(`Never shown: ${JSON.stringify(unmet())}`);
    } while (unmet().length > 0);
    // A task that is queued from an animation frame runs once that frame has been laid out and painted.
    await scheduler.postTask(beat, { priority: 'user-blocking' });
    clearInterval(timer);
    return { elapsed: last - start, longestStall };
  }

  const reading = new Promise((resolve) =>
    addEventListener('pointerup', ({ timeStamp }) => resolve(measure(timeStamp)), { capture: true, once: true }),
  );
  return { reading };
}

export async function timeClick(control, expected: Expected) {
  const page = control.page();
  await control.hover();
  await page.waitForTimeout(REST_MS);
  await page.mouse.down();
  const stopwatch = await page.evaluateHandle(arm, { expected, patience: PATIENCE_MS });
  await page.mouse.up();
  const reading = await stopwatch.evaluate(({ reading }) => reading);
  await stopwatch.dispose();
  return reading;
}

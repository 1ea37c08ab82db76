import { useEffect, useState } from 'react';
import { surveying, type Source, type Survey } from '@shared/compare/sources';
import type { Work } from '@shared/compare/work';
import { messageOf } from '@shared/errors';
import type { ComparisonParams } from './params';

const SLICE_MS = 30;

/** Lets the window draw and take input. A timer would be held back for a second in a hidden window. */
function pause(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  }).finally(() => port1.close());
}

async function inSlices<T>(work: Work<T>, signal: AbortSignal): Promise<T> {
  for (;;) {
    await pause();
    signal.throwIfAborted();
    for (const until = performance.now() + SLICE_MS; performance.now() < until;) {
      const step = work.next();
      if (step.done) return step.value;
    }
  }
}

interface Outcome {
  readonly inputs: readonly unknown[];
  readonly survey?: Survey;
  readonly failure?: string;
}

/** The last comparison stays until the next is ready; `busy` says that one is on its way. */
export function useSurvey(sources: readonly Source[] | undefined, { pairs, columns }: ComparisonParams) {
  const [outcome, setOutcome] = useState<Outcome>({ inputs: [] });
  // Params are parsed afresh whenever one changes, so only their text tells whether these did.
  const choices = JSON.stringify({ pairs, columns });
  useEffect(() => {
    if (!sources) return undefined;
    const controller = new AbortController();
    const inputs = [sources, choices];
    const chosen = JSON.parse(choices) as Pick<ComparisonParams, 'pairs' | 'columns'>;
    const bySection = new Map(Object.entries(chosen.columns));
    inSlices(surveying(sources, { pairs: chosen.pairs, columns: (id) => bySection.get(id) }), controller.signal).then(
      (survey) => setOutcome({ inputs, survey }),
      (error: unknown) => controller.signal.aborted || setOutcome({ inputs, failure: messageOf(error) }),
    );
    return () => controller.abort();
  }, [sources, choices]);
  const busy = sources !== undefined && (outcome.inputs[0] !== sources || outcome.inputs[1] !== choices);
  return { ...outcome, busy };
}

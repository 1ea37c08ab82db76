import { create } from 'zustand';
import { sourceOf } from '@shared/baselines/baseline';
import { effectOf } from '@shared/commands/effect';
import { sideLetter } from '@shared/compare/options';
import type { Source } from '@shared/compare/sources';
import { messageOf } from '@shared/errors';
import type { Result, ResultSummary } from '@shared/results/result';
import { useSessions } from '../editor/sessions';
import { call } from '../host/backend';
import { findPlex } from '../plexes/plexes';
import { runCommand } from '../runs/run-command';
import { formatMoment } from '../ui/format';
import { setPartParams } from '../workbench/parts';
import { t } from './messages';
import type { SourceRef } from './params';

/** What a comparison tab holds only while Plexdesk runs. Earlier sources stay in view while newer ones are fetched. */
interface Holding {
  readonly sources?: readonly Source[];
  readonly waiting?: { readonly text: string; readonly abandon: () => void };
  readonly failure?: string;
}

export const useHoldings = create<Readonly<Record<string, Holding | undefined>>>(() => ({}));

function hold(instance: string, changes: Holding): void {
  useHoldings.setState((all) => ({ [instance]: { ...all[instance], ...changes } }));
}

export function release(instance: string): void {
  useHoldings.getState()[instance]?.waiting?.abandon();
  useHoldings.setState((all) => Object.fromEntries(Object.entries(all).filter(([id]) => id !== instance)), true);
}

export function openResults(): Result[] {
  return Object.values(useSessions.getState()).flatMap((session) => session?.result ?? []);
}

export function resultLabel({ origin, startedAt }: ResultSummary): string {
  return origin.kind === 'file' ? origin.fileName : `${origin.plex.name} ${formatMoment(startedAt)}`;
}

const resultById = async (id: string) =>
  openResults().find((result) => result.id === id) ?? call('history.open', { id });

function sourceFrom(results: readonly Result[]): Source {
  return { kind: 'results', label: results[0] ? resultLabel(results[0]) : '', results };
}

/** Sends nothing. */
export async function readSource(ref: SourceRef): Promise<Source> {
  if (ref.kind === 'baseline') return sourceOf(await call('baselines.open', { id: ref.id }));
  const ids = ref.kind === 'result' ? [ref.id] : ref.resultIds;
  if (!ids) throw new Error(t('notAnswered'));
  return sourceFrom(await Promise.all(ids.map(resultById)));
}

type QueryRef = Extract<SourceRef, { kind: 'query' }>;

async function ask({ plexId, route, commands }: QueryRef, signal: AbortSignal, tell: (text: string) => void) {
  const results: Result[] = [];
  const batchId = commands.length > 1 ? crypto.randomUUID() : undefined;
  for (const command of commands) {
    if (effectOf(command) !== 'query') throw new Error(t('onlyQueries'));
    tell(t('asking', { plex: findPlex(plexId)?.name ?? plexId, command }));
    const result = await runCommand({ plexId, route, command, batchId }, { signal });
    if (result.problem && result.problem.stage !== 'cut-short') throw new Error(result.problem.text);
    results.push(result);
  }
  return sourceFrom(results);
}

/** Names that tell the sides apart, and are no longer than that takes. */
function labelled(sources: readonly Source[]): Source[] {
  const isOneSource = sources.every(({ results }) => results === sources[0]?.results);
  const labels = sources.map(({ label, member }) =>
    member === undefined ? label : isOneSource ? member : t('memberOf', { member, label }),
  );
  const distinct = new Set(labels).size === labels.length;
  return sources.map((source, side) => ({
    ...source,
    label: `${labels[side] ?? ''}${distinct ? '' : ` (${sideLetter(side)})`}`,
  }));
}

/** Fetches a tab's sides. `query` sends the queries among them; `restore` takes their last answers from the history. */
export async function loadSources(instance: string, refs: readonly SourceRef[], mode: 'query' | 'restore') {
  const before = useHoldings.getState()[instance];
  before?.waiting?.abandon();
  const controller = new AbortController();
  const { signal } = controller;
  const abandon = () => {
    controller.abort();
    hold(instance, { waiting: undefined, failure: t('abandoned') });
  };
  const tell = (text: string) => {
    signal.throwIfAborted();
    hold(instance, { waiting: { text, abandon }, failure: undefined });
  };
  const fetched = new Map<string, Source>();
  const sources: Source[] = [];
  try {
    for (const [side, ref] of refs.entries()) {
      tell(t('reading'));
      const key = JSON.stringify({ ...ref, member: undefined });
      const source =
        fetched.get(key) ??
        (await (ref.kind === 'query' && mode === 'query' ? ask(ref, signal, tell) : readSource(ref)));
      fetched.set(key, source);
      sources[side] = { ...source, member: ref.member };
    }
    if (signal.aborted) return;
    const answered = refs.map((ref, side) =>
      ref.kind === 'query' ? { ...ref, resultIds: sources[side]?.results.map(({ id }) => id) } : ref,
    );
    setPartParams(instance, { sources: answered });
    hold(instance, { sources: labelled(sources), waiting: undefined });
  } catch (error) {
    const failure = t('sideFailed', { side: sideLetter(sources.length), cause: messageOf(error) });
    if (!signal.aborted) hold(instance, { waiting: undefined, failure });
  }
}

export function reverseSources(instance: string): void {
  const sources = useHoldings.getState()[instance]?.sources;
  if (sources) hold(instance, { sources: [...sources].reverse() });
}

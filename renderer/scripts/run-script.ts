import type { EditorState } from '@codemirror/state';
import { messageOf } from '@shared/errors';
import type { DeckCommand } from '@shared/files/deck/deck';
import { troubleIn } from '@shared/om/trouble';
import { routeTo } from '@shared/route';
import { runCommand, Withdrawn } from '../runs/run-command';
import { deckOf, goTo } from './deck-state';
import { t } from './messages';
import { changeSession, paramsOf, sessionOf, type Entry } from './sessions';
import { vet } from './vet';

type Scope = 'all' | 'selection' | 'step';

/** A command that the selection touches runs whole: half of one could mean something else. */
function commandsIn(state: EditorState, scope: Scope): readonly DeckCommand[] {
  const { commands } = deckOf(state);
  const { from, to, head, empty } = state.selection.main;
  const lineAt = (position: number) => state.doc.lineAt(position).number;
  if (scope === 'all') return commands;
  if (scope === 'step') return commands.filter(({ lastLine }) => lastLine >= lineAt(head)).slice(0, 1);
  const last = lineAt(empty ? to : to - 1);
  const startsAtLineEnd = !empty && from === state.doc.lineAt(from).to;
  return commands.filter(({ line, lastLine }) => line <= last && lastLine >= lineAt(from) + Number(startsAtLineEnd));
}

function changeEntries(instance: string, applies: (entry: Entry) => boolean, changes: Partial<Entry>): void {
  const entries = sessionOf(instance).entries.map((entry) => (applies(entry) ? { ...entry, ...changes } : entry));
  changeSession(instance, { entries });
}

/** Resolves to the reason why the run must stop here, if there is one. */
async function sendEntry(instance: string, { id, line, order }: Entry): Promise<string | undefined> {
  const change = (changes: Partial<Entry>) => changeEntries(instance, (entry) => entry.id === id, changes);
  const { entries } = sessionOf(instance);
  const position = entries.findIndex((entry) => entry.id === id) + 1;
  const note = entries.length > 1 ? t('askingFor', { line, position, count: entries.length }) : undefined;
  change({ state: 'running', reason: undefined });
  try {
    const { reply, ...result } = await runCommand(order, { runId: id }, { note });
    const { outcome, problem } = result;
    const reason = problem?.text ?? (outcome === 'ok' ? '' : troubleIn(reply));
    change({ state: 'finished', result, reason });
    if (problem?.stage === 'not-sent') throw new Error(problem.text);
    if (outcome === 'unknown' || outcome === 'incomplete') return t('stoppedUncertain', { line });
    const failed = outcome === 'failed' || outcome === 'partial';
    if (failed && paramsOf(instance).onError === 'stop') return t('stoppedOnError', { line, reason });
  } catch (error) {
    if (error instanceof Withdrawn) {
      change({ state: 'not-sent', reason: t('cancelled') });
      return t('stoppedCancelled', { line });
    }
    change({ state: 'not-sent', reason: messageOf(error) });
    return t('stoppedUnsent', { line, cause: messageOf(error) });
  }
  return sessionOf(instance).activity === 'stopping' ? t('stoppedByUser', { line }) : undefined;
}

async function sendWaiting(instance: string): Promise<void> {
  changeSession(instance, { activity: 'running', panel: 'results', notice: undefined });
  let notice: string | undefined;
  for (const entry of sessionOf(instance).entries.filter(({ state }) => state === 'waiting')) {
    notice = await sendEntry(instance, entry);
    if (notice) break;
  }
  changeEntries(instance, ({ state }) => state === 'waiting', { state: 'not-sent' });
  changeSession(instance, { activity: 'idle', notice });
}

export async function runScript(instance: string, scope: Scope): Promise<void> {
  const { view, activity, stepping, entries: earlier } = sessionOf(instance);
  if (!view || activity !== 'idle') return;
  const { state } = view;
  const commands = commandsIn(state, scope);
  const params = paramsOf(instance);
  changeSession(instance, { activity: 'asking', notice: undefined });
  try {
    if (scope === 'step' && stepping?.endedAt === state.selection.main.head) throw new Error(t('atEnd'));
    const vetted = await vet(deckOf(state), commands, params);
    if (!vetted) return;

    const stepsOn = scope === 'step' && stepping !== undefined && earlier.at(-1)?.order.plexId === vetted.plex.id;
    const batchId = stepsOn ? stepping.batchId : crypto.randomUUID();
    const entries = commands.map(({ text, line, members }): Entry => {
      const route = members ? routeTo(members) : params.target.route;
      const order = { plexId: vetted.plex.id, route, command: text, waitSeconds: vetted.waitSeconds, batchId };
      return { id: crypto.randomUUID(), line, order, state: 'waiting' };
    });
    changeSession(instance, {
      entries: stepsOn ? [...earlier.filter((entry) => entry.state === 'finished'), ...entries] : entries,
      stepping: scope === 'step' ? { batchId } : undefined,
    });
    await sendWaiting(instance);

    const wasSent = sessionOf(instance).entries.at(-1)?.state === 'finished';
    if (scope === 'step' && wasSent && view.state.doc === state.doc) {
      const next = deckOf(state).commands.find(({ line }) => line > (commands[0]?.lastLine ?? 0));
      goTo(view, next ? { line: next.line, column: 1 } : { line: Infinity, column: Infinity }, 'keep-focus');
      if (!next) changeSession(instance, { stepping: { batchId, endedAt: view.state.doc.length } });
    }
  } catch (error) {
    changeSession(instance, {
      notice: messageOf(error),
      ...(deckOf(state).problems.length > 0 && { panel: 'problems' }),
    });
  } finally {
    changeSession(instance, { activity: 'idle' });
  }
}

/** Sends what a run left unsent, as part of the same batch. */
export async function runRest(instance: string): Promise<void> {
  if (sessionOf(instance).activity !== 'idle') return;
  changeEntries(instance, ({ state }) => state === 'not-sent', { state: 'waiting', result: undefined });
  await sendWaiting(instance);
}

import { messageOf } from '@shared/errors';
import type { Result, ResultSummary } from '@shared/results/result';
import { formatWait } from '@shared/settings';
import { confirmDiscardingEdits, discardEdits } from '../grid-edit/pending-edits';
import { runCommand, Withdrawn, type Order } from '../runs/run-command';
import { settings } from '../settings/settings';
import { outcomeText, outcomeTone } from '../ui/labels';
import { notify, notifyError } from '../ui/notifications';
import type { Target } from '../workbench/context';
import { focusPart, isPartOpen, newInstance, openInWindow, openPart } from '../workbench/dock';
import { isDetachedWindow } from '../workbench/layout';
import { definePart, setPartParams, useOpenParts } from '../workbench/parts';
import { EditorPart } from './editor-part';
import { t } from './messages';
import { changeSession, editorParams, endSession, sessionOf, type EditorParams, type ViewOptions } from './sessions';
import { commandTitle } from './tab-title';

export const editorPart = definePart({
  id: 'editor',
  title: t('editor'),
  area: 'center',
  params: editorParams,
  component: EditorPart,
  detachable: true,
  beforeClose: (instance) => confirmDiscardingEdits(instance),
  onClosed(instance) {
    endSession(instance);
    discardEdits(instance);
  },
});

function paramsFor(
  target: Target | undefined,
  command: string,
  waitSeconds = settings.get().waitSeconds,
): EditorParams {
  return { target, command, wait: formatWait(waitSeconds) };
}

function paramsOfResult({ id, origin, command }: ResultSummary): EditorParams {
  const target = origin.kind === 'command' ? { plexId: origin.plex.id, route: origin.route } : undefined;
  return { ...paramsFor(target, command), resultId: id };
}

/** Opens an editor with a command in it, and sends nothing. */
export function openEditor(target: Target, command = ''): string {
  return openPart(editorPart, paramsFor(target, command), { instance: newInstance() });
}

/** Shows a result in a tab: one in hand, or one from the history, given its summary. */
export function showResult(result: ResultSummary | Result, viewOptions?: ViewOptions): string {
  const [shownIn] =
    Object.entries(useOpenParts.getState()).find(([, open]) => open?.params.resultId === result.id) ?? [];
  if (shownIn && !viewOptions) {
    changeSession(shownIn, { withheld: undefined });
    focusPart(shownIn);
    return shownIn;
  }
  const instance = newInstance();
  changeSession(instance, { viewOptions, ...('reply' in result && { result }) });
  return openPart(editorPart, paramsOfResult(result), { instance });
}

export function showResultInWindow(result: ResultSummary): Promise<void> {
  return openInWindow(editorPart, paramsOfResult(result));
}

/** Sends a command and gives its answer a tab of its own. Resolves to nothing if it was not sent. */
export function runInEditor(order: Order, viewOptions?: ViewOptions): Promise<Result | undefined> {
  const { plexId, route, command, waitSeconds } = order;
  const instance = newInstance();
  changeSession(instance, { viewOptions });
  const show = settings.get().showResults === 'automatically' ? 'focus' : 'behind';
  openPart(editorPart, paramsFor({ plexId, route }, command, waitSeconds), {
    instance,
    show,
    title: commandTitle(command),
  });
  return runInTab(instance, order);
}

/** A tab waits for one answer at a time, so a second command gets a tab of its own. */
export async function runInTab(instance: string, order: Order): Promise<Result | undefined> {
  if (sessionOf(instance).runId) return runInEditor(order);
  const runId = crypto.randomUUID();
  changeSession(instance, { runId, failure: undefined });
  try {
    const result = await runCommand(order, { runId });
    deliver(instance, result);
    return result;
  } catch (error) {
    if (isPartOpen(instance)) changeSession(instance, { runId: undefined, failure: messageOf(error) });
    else if (!(error instanceof Withdrawn)) notifyError(error);
    return undefined;
  }
}

function deliver(instance: string, result: Result): void {
  const { showResults, resultPlace } = settings.get();
  const inWindow = resultPlace === 'window' && !isDetachedWindow;
  const withheld = showResults === 'on-request' ? 'on-request' : inWindow ? 'window' : undefined;
  const isOpen = isPartOpen(instance);
  if (isOpen) {
    // View options were meant for the tab's first result.
    const { result: earlier, viewOptions } = sessionOf(instance);
    changeSession(instance, {
      runId: undefined,
      result,
      withheld,
      isFromHistory: false,
      viewOptions: earlier ? undefined : viewOptions,
    });
    setPartParams(instance, { resultId: result.id });
  }
  if (!isOpen || withheld === 'on-request') {
    const text = t('finished', { outcome: outcomeText(result.outcome), command: result.command.slice(0, 200) });
    notify(text, outcomeTone(result.outcome), { label: t('show'), run: () => reveal(result) });
  } else if (withheld === 'window') {
    showResultInWindow(result).catch((error: unknown) => {
      notifyError(error);
      showResult(result);
    });
  }
}

export function reveal(result: Result): unknown {
  return settings.get().resultPlace === 'window' ? showResultInWindow(result) : showResult(result);
}

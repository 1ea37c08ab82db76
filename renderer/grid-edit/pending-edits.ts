import { create } from 'zustand';
import { effectOf } from '@shared/commands/effect';
import { failedEdits, failuresOfRun, planEdits } from '@shared/edits/apply';
import { withEdits, type Edit, type Intention } from '@shared/edits/edits';
import type { PlexIdentity } from '@shared/plex';
import type { Result } from '@shared/results/result';
import { describeResult } from '@shared/results/study';
import { routeTo } from '@shared/route';
import { runPlan } from '../changes/run-plan';
import { ensureSignedIn } from '../connections/sign-in-dialog';
import { runInTab } from '../editor/editor';
import { orderOf, sessionOf } from '../editor/sessions';
import { findPlex } from '../plexes/plexes';
import { queryQuietly, Withdrawn } from '../runs/run-command';
import { confirm } from '../ui/dialog';
import { notify } from '../ui/notifications';
import type { RowSelection } from '../workbench/context';
import { isPartOpen } from '../workbench/dock';
import { t } from './messages';

export interface Pending {
  readonly plex: PlexIdentity;
  readonly edits: readonly Edit[];
  readonly isApplying?: true;
}

/** By the instance of the editor tab. */
export const usePending = create<Readonly<Record<string, Pending | undefined>>>(() => ({}));

function setPending(instance: string, pending: Pending | undefined): void {
  usePending.setState({ [instance]: pending?.edits.length && isPartOpen(instance) ? pending : undefined });
}

export function discardEdits(instance: string): void {
  setPending(instance, undefined);
}

/** The IMSplex that edits to a result would go to. A file, or the reply to a change, cannot be edited. */
export function editablePlex({ origin, command }: Result): PlexIdentity | undefined {
  return origin.kind === 'command' && effectOf(command) === 'query' ? origin.plex : undefined;
}

export function stageEdits(instance: string, { result, rows }: RowSelection, intention: Intention): void {
  const plex = editablePlex(result);
  const pending = usePending.getState()[instance];
  if (!plex) return;
  if (findPlex(plex.id)?.readOnly) throw new Error(t('readOnly', { plex: plex.name }));
  if (pending && pending.plex.id !== plex.id) throw new Error(t('otherPlex', { plex: pending.plex.name }));
  setPending(instance, {
    ...pending,
    plex,
    edits: withEdits(pending?.edits ?? [], describeResult(result), rows, intention),
  });
}

export async function applyEdits(instance: string): Promise<void> {
  const pending = usePending.getState()[instance];
  if (!pending || pending.isApplying) return;
  const { plex, edits } = pending;
  let remaining = edits;
  setPending(instance, { ...pending, isApplying: true });
  try {
    remaining = await sendEdits(plex.id, edits);
    const shown = sessionOf(instance).result;
    const refresh = shown && editablePlex(shown)?.id === plex.id && orderOf(shown);
    if (refresh && !sessionOf(instance).runId) await runInTab(instance, refresh);
  } catch (error) {
    if (!(error instanceof Withdrawn)) throw error;
  } finally {
    const sent = new Set(edits);
    const madeMeanwhile = usePending.getState()[instance]?.edits.filter((edit) => !sent.has(edit)) ?? [];
    setPending(instance, { plex, edits: [...remaining, ...madeMeanwhile] });
  }
}

/** Resolves to the edits that failed. */
async function sendEdits(plexId: string, edits: readonly Edit[]): Promise<readonly Edit[]> {
  if (!(await ensureSignedIn(plexId))) throw new Withdrawn();
  const { plan, failures } = await planEdits(edits, (command, members) =>
    queryQuietly({ plexId, command, route: routeTo(members) }),
  );
  const { commands } = plan;
  const results = commands.length > 0 ? (await runPlan({ plexId, commands, title: t('applyTitle') })).results : [];
  const failed = failedEdits(edits, new Map([...failures, ...failuresOfRun(plan, results)]));
  const count = edits.length - failed.length;
  if (count > 0) notify(commands.length > 0 ? t('applied', { count }) : t('alreadySo'));
  return failed;
}

export async function confirmDiscardingEdits(instance: string): Promise<boolean> {
  const count = usePending.getState()[instance]?.edits.length ?? 0;
  return (
    count === 0 || confirm({ title: t('closeTitle'), text: t('closeText', { count }), confirmLabel: t('discard') })
  );
}

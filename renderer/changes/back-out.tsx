import type { Backout, BackoutSubject, Ran } from '@shared/api/changes';
import { effectSummary, type Entry } from '@shared/changes/journal';
import { attributeText, lineAt, valueText } from '@shared/changes/lines';
import { allMembers } from '@shared/route';
import { call } from '../host/backend';
import { plexLabel } from '../plexes/plexes';
import { prepare, tracked, Withdrawn } from '../runs/run-command';
import { settings } from '../settings/settings';
import { Dialog } from '../ui/dialog';
import { Banner } from '../ui/feedback';
import { PlexBadges } from '../ui/labels';
import { notify } from '../ui/notifications';
import { showDialog } from '../ui/overlays';
import { Examples } from './consent-dialog';
import { t } from './messages';
import { runPlan } from './run-plan';

const MOST_EXAMPLES = 4;

function Warnings({ gaps, drift }: Pick<Backout, 'gaps' | 'drift'>) {
  const examples = Array.from({ length: Math.min(drift.rowCount, MOST_EXAMPLES) }, (_, row) => {
    const line = lineAt(drift, row);
    const [before = '', after = ''] = [line.before, line.after].map((value) => valueText(line, value) || t('absent'));
    return t('driftLine', {
      name: line.name,
      member: line.member,
      attribute: attributeText(line) || t('definition'),
      before,
      after,
    });
  });
  return (
    <>
      {gaps.length > 0 && (
        <Banner tone="danger">
          {t('irreversible', { why: '' })}
          <Examples examples={gaps} count={gaps.length} />
        </Banner>
      )}
      {drift.rowCount > 0 && (
        <Banner tone="warning">
          {t('drift', { count: drift.rowCount })}
          <Examples examples={examples} count={drift.rowCount} />
        </Banner>
      )}
    </>
  );
}

/** Why the backout cannot be called a success, by what its verification found. */
async function troubleWith({ results, stopped }: Ran): Promise<string | undefined> {
  if (stopped !== undefined) return stopped;
  for (const { id, problem } of results) {
    const { entry } = (await call('journal.entry', { id })) ?? {};
    if (!entry) return problem?.text ?? '';
    const { outcome, trouble, verification } = entry;
    if (outcome !== 'ok' && outcome !== 'warning') return trouble ?? '';
    if (!verification || verification.gap || verification.tally.missed) return effectSummary(entry);
  }
  return undefined;
}

async function reverse(plexId: string, subject: BackoutSubject): Promise<void> {
  const { waitSeconds } = settings.get();
  const shown = { plexId, command: t('planning'), route: allMembers, waitSeconds, record: 'history' } as const;
  await prepare(shown);
  const backout = await tracked(shown, {}, (runId) => call('changes.planBackout', { subject, waitSeconds, runId }));
  const { commands, entryIds, gaps, drift } = backout;
  const plex = plexLabel(backout.plex);
  const title = t('backOutTitle', { count: entryIds.length, plex });
  const warnings = <Warnings gaps={gaps} drift={drift} />;
  if (commands.length === 0) {
    if (gaps.length + drift.rowCount === 0) {
      notify(t('nothingToRestore'), 'info');
      return;
    }
    return showDialog((close) => (
      <Dialog title={title} aside={<PlexBadges plex={backout.plex} />} size="medium" onClose={close}>
        <p>{t('nothingRestorable')}</p>
        {warnings}
      </Dialog>
    ));
  }
  const cause = await troubleWith(await runPlan({ plexId, commands, backsOut: entryIds, title, warnings }));
  if (cause !== undefined) notify(t('backoutTrouble', { plex, cause }), 'danger');
  else if (gaps.length > 0) notify(t('backoutPartly', { plex }), 'warning');
  else notify(t('backoutDone', { plex }));
}

function unlessWithdrawn(error: unknown): void {
  if (!(error instanceof Withdrawn)) throw error;
}

/** Previews the commands that reverse these entries, and runs them if the operator agrees. */
export async function backOut(entries: readonly Entry[]): Promise<void> {
  if (!entries[0]) {
    notify(t('noChanges'), 'info');
    return;
  }
  await reverse(entries[0].plex.id, { ids: entries.map(({ id }) => id) }).catch(unlessWithdrawn);
}

/** The same for every change of a script or plan. */
export async function backOutBatch(batchId: string): Promise<void> {
  await backOut(await call('journal.batch', { batchId }));
}

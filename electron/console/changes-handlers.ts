import { randomUUID } from 'node:crypto';
import type { Handlers } from '@shared/api/call';
import type { changeCalls } from '@shared/api/changes';
import { entryMatcher } from '@shared/changes/journal';
import { exportEntry, exportHeading } from '@shared/changes/journal-export';
import type { Preview } from '@shared/changes/preview';
import { entriesToBackOut } from './changes/plan-backout';
import { Refusal } from './refusal';
import type { Services } from './services';

/** A cancelled preview is never claimed, so the oldest give way. */
const MOST_PREVIEWS_HELD = 16;

export function changeHandlers({ runner, runs, journal }: Services): Handlers<typeof changeCalls> {
  const shown = new Map<string, Preview>();

  function hold(preview: Preview): string {
    const id = randomUUID();
    shown.set(id, preview);
    for (const old of [...shown.keys()].slice(0, -MOST_PREVIEWS_HELD)) shown.delete(old);
    return id;
  }

  /** A preview is good for one confirmation. */
  function claim(id: string): Preview {
    const preview = shown.get(id);
    if (!preview) throw new Refusal('The preview is no longer held, so nothing was sent. Run the command again.');
    shown.delete(id);
    return preview;
  }

  return {
    'changes.run': ({ runId, consent, ...request }) =>
      runs.track(runId, async (options) => {
        const given = consent && { seen: claim(consent.previewId), typedName: consent.typedName };
        const answer = await runner.change(request, { ...options, consent: given });
        return answer.kind === 'ran' ? answer : { ...answer, previewId: hold(answer.preview) };
      }),
    'changes.planBackout': ({ subject, waitSeconds, runId }) =>
      runs.track(runId, async (options) => {
        const entries = await entriesToBackOut(journal, subject);
        return runner.planBackout(entries[0].plex.id, entries, waitSeconds, options);
      }),
    'journal.list': async ({ search, limit }) => {
      const all = await journal.list();
      const matching = all.filter(entryMatcher(search));
      return { entries: matching.slice(0, limit), matching: matching.length, total: all.length };
    },
    'journal.entry': async ({ id }) => {
      const entry = (await journal.list()).find((each) => each.id === id);
      return entry ? journal.details(entry) : null;
    },
    'journal.batch': async ({ batchId }) => (await journal.list()).filter((entry) => entry.batchId === batchId),
    'journal.export': async ({ search, format }) => {
      const parts = [Buffer.from(exportHeading(format))];
      for (const entry of (await journal.list()).filter(entryMatcher(search))) {
        parts.push(Buffer.from(exportEntry(await journal.details(entry), format)));
      }
      return Buffer.concat(parts);
    },
  };
}

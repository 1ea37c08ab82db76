import type { DockviewApi, SerializedDockview } from 'dockview-react';
import { z } from 'zod';
import { plexIdentitySchema } from '@shared/results/result-schema';
import { definePreference } from '../host/preferences';
import { notify } from '../ui/notifications';
import {
  addPanel,
  attachDock,
  dock,
  focusPart,
  noteActive,
  openPart,
  partOf,
  rebuildDock,
  restoreSideSizes,
} from './dock';
import { t } from './messages';
import { findPart, useOpenParts, type Area, type OpenPart } from './parts';
import { features } from './registry';

const openPartSchema = z.object({
  partId: z.string(),
  params: z.record(z.string(), z.unknown()),
  title: z.string(),
  plex: plexIdentitySchema.optional(),
});

const savedLayout = definePreference(
  'layout',
  z.object({ dock: z.unknown(), parts: z.record(z.string(), openPartSchema.optional()) }).nullable(),
  null,
);

const fragment = new URLSearchParams(location.hash.slice(1));

/** A window opened for one part. It leaves the main window's layout alone. */
export const isDetachedWindow = fragment.has('part');

export function startLayout(api: DockviewApi): void {
  attachDock(api);
  if (isDetachedWindow) {
    const part = findPart(fragment.get('part') ?? '');
    if (part) openPart(part, JSON.parse(fragment.get('params') ?? '{}') as Record<string, unknown>);
    return;
  }
  if (!restoreLayout()) {
    arrangeByDefault([], ['center', 'left', 'right', 'bottom']);
    focusPart(api.panels.find(({ id }) => partOf(id)?.area === 'center')?.id ?? '');
  }
  const save = () => savedLayout.set({ dock: api.toJSON(), parts: useOpenParts.getState() });
  api.onDidLayoutChange(save);
  useOpenParts.subscribe(save);
  save();
}

function restoreLayout(): boolean {
  const saved = savedLayout.get();
  if (!saved) return false;
  try {
    useOpenParts.setState(saved.parts, true);
    rebuildDock(() => dock().fromJSON(saved.dock as SerializedDockview));
    for (const { activePanel } of dock().groups) noteActive(activePanel);
    noteActive(dock().activePanel);
    return true;
  } catch {
    notify(t('layoutUnusable'), 'warning');
    return false;
  }
}

/** Puts every part back in its place. Open editors and results stay open. */
export function resetLayout(): void {
  const kept = Object.entries(useOpenParts.getState()).flatMap(([instance, open]) =>
    open && partOf(instance)?.area === 'center' ? [[instance, open] as const] : [],
  );
  arrangeByDefault(kept, isDetachedWindow ? [] : ['left', 'right', 'bottom']);
}

function arrangeByDefault(kept: readonly (readonly [string, OpenPart])[], areas: readonly Area[]): void {
  rebuildDock(() => dock().clear());
  useOpenParts.setState(Object.fromEntries(kept), true);
  dock().addGroup();
  for (const [instance, open] of kept) addPanel(instance, open, false);
  const defaults = features()
    .flatMap(({ parts = [] }) => parts)
    .filter(({ defaultOrder }) => defaultOrder !== undefined)
    .sort((left, right) => (left.defaultOrder ?? 0) - (right.defaultOrder ?? 0));
  for (const area of areas) {
    for (const [index, part] of defaults.filter((each) => each.area === area).entries()) {
      openPart(part, {}, { show: index === 0 ? 'front' : 'behind' });
    }
  }
  restoreSideSizes();
}

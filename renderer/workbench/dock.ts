import type { DockviewApi, IDockviewGroupPanel, IDockviewPanel } from 'dockview-react';
import { host } from '../host/host';
import { focusOnPart } from './context';
import { findPart, useOpenParts, type AnyPart, type Area, type OpenPart, type Part } from './parts';

const sideSizes = { left: { initialWidth: 264 }, right: { initialWidth: 250 }, bottom: { initialHeight: 150 } };

let attached: DockviewApi | undefined;
let lastCenter: IDockviewPanel | undefined;
let rebuilding = false;

export function dock(): DockviewApi {
  if (!attached) throw new Error('The workbench is not drawn yet.');
  return attached;
}

export function partOf(instance: string | undefined): AnyPart | undefined {
  return findPart(useOpenParts.getState()[instance ?? '']?.partId);
}

export function attachDock(api: DockviewApi): void {
  attached = api;
  api.onDidActivePanelChange(() => noteActive(api.activePanel));
  api.onDidRemovePanel((panel) => {
    if (!rebuilding) forget(panel);
  });
}

export function noteActive(panel: IDockviewPanel | undefined): void {
  if (!panel || partOf(panel.id)?.area !== 'center') return;
  lastCenter = panel;
  focusOnPart(panel.id);
}

function forget(panel: IDockviewPanel): void {
  const part = partOf(panel.id);
  useOpenParts.setState((all) => Object.fromEntries(Object.entries(all).filter(([id]) => id !== panel.id)), true);
  part?.onClosed?.(panel.id);
  if (lastCenter !== panel) return;
  lastCenter = undefined;
  focusOnPart(undefined);
  queueMicrotask(() => noteActive(lastCenter ?? groupFor('center')?.activePanel));
}

/** Panels that `work` removes are not closed: their parts keep their state and come back. */
export function rebuildDock(work: () => void): void {
  rebuilding = true;
  lastCenter = undefined;
  try {
    work();
  } finally {
    rebuilding = false;
  }
}

function groupFor(area: Area): IDockviewGroupPanel | undefined {
  if (area === 'center' && lastCenter) return lastCenter.group;
  const holdsArea = (group: IDockviewGroupPanel) => group.panels.some(({ id }) => partOf(id)?.area === area);
  return dock().groups.find((group) => holdsArea(group) || (area === 'center' && group.size === 0));
}

export function addPanel(instance: string, { partId, title }: OpenPart, inactive: boolean): IDockviewPanel {
  const area = findPart(partId)?.area ?? 'center';
  // Drawing "always" keeps a grid's scroll position while its tab is behind another.
  const panel = { id: instance, component: 'part', title, inactive, renderer: 'always' } as const;
  const group = groupFor(area);
  if (group) return dock().addPanel({ ...panel, position: { referenceGroup: group.id } });
  if (area === 'center') {
    const left = groupFor('left');
    const position = left
      ? ({ referenceGroup: left.id, direction: 'right' } as const)
      : ({ direction: 'left' } as const);
    const added = dock().addPanel({ ...panel, position });
    left?.api.setSize({ width: sideSizes.left.initialWidth });
    return added;
  }
  const center = groupFor('center');
  const direction = area === 'bottom' ? 'below' : area;
  const position =
    area === 'bottom' && center ? ({ referenceGroup: center.id, direction } as const) : ({ direction } as const);
  const added = keepingSideWidths(() => dock().addPanel({ ...panel, position, ...sideSizes[area] }));
  // Setting one side's width takes from its neighbour, which may be the new part.
  if (area !== 'bottom') added.group.api.setSize({ width: sideSizes[area].initialWidth });
  return added;
}

/** Dockview shares room evenly when groups come and go; the side parts should stay as the user left them. */
function keepingSideWidths<T>(change: () => T): T {
  const sides = [groupFor('left'), groupFor('right')].flatMap((group) =>
    group ? [{ group, width: group.width }] : [],
  );
  const outcome = change();
  for (const { group, width } of sides) if (dock().getGroup(group.id)) group.api.setSize({ width });
  return outcome;
}

export function restoreSideSizes(): void {
  groupFor('left')?.api.setSize({ width: sideSizes.left.initialWidth });
  groupFor('right')?.api.setSize({ width: sideSizes.right.initialWidth });
  groupFor('bottom')?.api.setSize({ height: sideSizes.bottom.initialHeight });
}

interface OpenOptions {
  /** Opening an instance that is already open brings it to the front with the new params. The default is the part's id. */
  readonly instance?: string;
  /** `front` shows it and leaves the keyboard where it is. */
  readonly show?: 'focus' | 'front' | 'behind';
  readonly title?: string;
}

export function newInstance(): string {
  return crypto.randomUUID();
}

export function openPart<Params extends object>(part: Part<Params>, params: Params, options: OpenOptions = {}): string {
  const { instance = part.id, show = 'focus' } = options;
  const earlier = useOpenParts.getState()[instance];
  const title = options.title ?? earlier?.title ?? part.title;
  const open = { ...earlier, partId: part.id, title, params: params as Record<string, unknown> };
  useOpenParts.setState({ [instance]: open });
  const focused = document.activeElement;
  const panel = dock().getPanel(instance) ?? addPanel(instance, open, show === 'behind');
  if (show === 'focus') focusPart(instance);
  if (show === 'front') {
    panel.api.setActive();
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  }
  return instance;
}

export function isPartOpen(instance: string): boolean {
  return useOpenParts.getState()[instance] !== undefined;
}

/** The keyboard goes to the element marked `data-autofocus`, or else to the first that takes it. */
export function focusPart(instance: string): void {
  const panel = dock().getPanel(instance);
  panel?.api.setActive();
  noteActive(panel);
  const before = document.activeElement;
  let framesLeft = 20;
  const tryFocus = () => {
    const part = document.querySelector<HTMLElement>(`.part[data-instance="${CSS.escape(instance)}"][data-visible]`);
    const focused = document.activeElement;
    const movedOn =
      focused !== before && focused?.closest('.part, [role="dialog"], [role="alertdialog"], [role="menu"]');
    if (movedOn || part?.contains(focused)) return;
    const target =
      part?.querySelector<HTMLElement>('[data-autofocus]') ??
      part?.querySelector<HTMLElement>('input, select, button:enabled:not([tabindex="-1"]), [tabindex="0"]') ??
      part;
    target?.focus({ preventScroll: true });
    if (!part?.contains(document.activeElement) && framesLeft-- > 0) requestAnimationFrame(tryFocus);
  };
  requestAnimationFrame(tryFocus);
}

export async function closePart(instance: string): Promise<void> {
  const open = useOpenParts.getState()[instance];
  const part = partOf(instance);
  if (open && part?.beforeClose && !(await part.beforeClose(instance, open.params))) return;
  const panel = dock().getPanel(instance);
  if (!panel) return;
  const centerPanels = dock().panels.filter(({ id }) => partOf(id)?.area === 'center');
  const isLastInCenter = centerPanels.length === 1 && centerPanels[0] === panel;
  keepingSideWidths(() => dock().removePanel(panel, { removeEmptyGroup: !isLastInCenter }));
}

export function splitPart(instance: string, position: 'right' | 'bottom'): void {
  const panel = dock().getPanel(instance);
  keepingSideWidths(() => panel?.api.moveTo({ group: panel.group, position }));
}

export function openInWindow<Params extends object>(part: Part<Params>, params: Params): Promise<void> {
  return host.openWindow(new URLSearchParams({ part: part.id, params: JSON.stringify(params) }).toString());
}

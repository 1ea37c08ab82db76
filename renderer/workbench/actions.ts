import type { MenuItem, MenuSections, Submenu } from '../ui/menu';
import { attempt } from '../ui/notifications';
import { hasOpenDialog } from '../ui/overlays';
import { currentContext, type Context } from './context';
import { barMenus, features, type Action, type MenuId } from './registry';

export function allActions(): readonly Action[] {
  return features().flatMap(({ actions = [] }) => (typeof actions === 'function' ? actions() : actions));
}

export function isAvailable(action: Action, context: Context): boolean {
  return action.when?.(context) ?? true;
}

export function runAction(id: string, context = currentContext()): void {
  const action = allActions().find((candidate) => candidate.id === id);
  if (action && isAvailable(action, context)) attempt(() => action.run(context));
}

/** The items that features have placed in a menu, bound to this context. */
export function menuSections(menu: MenuId, context: Context): MenuSections {
  const showsUnavailable = barMenus.some((id) => id === menu);
  const placed = allActions()
    .flatMap((action) => (action.placements ?? []).map((placement) => ({ action, ...placement })))
    .filter((entry) => entry.menu === menu && (showsUnavailable || isAvailable(entry.action, context)))
    .sort((left, right) => left.order - right.order);

  const sections = new Map<number, (MenuItem | Submenu)[]>();
  const submenus = new Map<string, MenuItem[]>();
  for (const { action, order, submenu, title } of placed) {
    const section = sections.get(Math.floor(order / 10)) ?? [];
    sections.set(Math.floor(order / 10), section);
    const item: MenuItem = {
      id: action.id,
      label: title ?? action.title,
      icon: action.icon,
      keys: action.keys,
      checked: action.checked?.(context),
      disabled: !isAvailable(action, context),
      run: () => action.run(context),
    };
    if (submenu === undefined) section.push(item);
    else if (submenus.has(submenu)) submenus.get(submenu)?.push(item);
    else {
      const items = [item];
      submenus.set(submenu, items);
      section.push({ label: submenu, items });
    }
  }
  return [...sections.values()];
}

function keysOf(event: KeyboardEvent): string {
  // On macOS, Alt changes the letter that a key types.
  const key = event.altKey && /^(Key|Digit)/.test(event.code) ? event.code.slice(-1) : event.key;
  const modifiers = [(event.ctrlKey || event.metaKey) && 'Ctrl', event.altKey && 'Alt', event.shiftKey && 'Shift'];
  return [...modifiers, key.length === 1 ? key.toUpperCase() : key].filter(Boolean).join('+');
}

/** Listens ahead of editors and grids, which would otherwise swallow some keys. */
export function listenForKeys(): void {
  addEventListener(
    'keydown',
    (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && !/^F\d/.test(event.key)) return;
      const keys = keysOf(event);
      const context = currentContext();
      const bound = allActions().filter((candidate) => candidate.keys === keys);
      if (bound.length === 0) return;
      // Also when nothing runs, so that F5 never reloads a browser's page.
      event.preventDefault();
      event.stopPropagation();
      const action = bound.find((candidate) => isAvailable(candidate, context));
      if (action && !event.repeat && (keys === 'F1' || !hasOpenDialog())) attempt(() => action.run(context));
    },
    { capture: true },
  );
}

import type { NativeMenus } from '@shared/desktop-bridge';
import { host } from '../host/host';
import type { MenuItem } from '../ui/menu';
import { notifyError } from '../ui/notifications';
import { hasOpenDialog } from '../ui/overlays';
import { menuSections, runAction } from './actions';
import { currentContext, useWorkbenchContext } from './context';
import { t } from './messages';
import { barMenus, useContributionsVersion } from './registry';

const REFRESH_DELAY_MS = 50;

function nativeItem({ id = '', label, keys, disabled, checked }: MenuItem) {
  return { id, label, keys, checked, enabled: !disabled };
}

function describeMenus(): NativeMenus {
  return barMenus.map((id) => ({
    id,
    label: t(id),
    sections: menuSections(id, currentContext()).map((section) =>
      section.map((entry) => ('items' in entry ? { ...entry, items: entry.items.map(nativeItem) } : nativeItem(entry))),
    ),
  }));
}

/** Keeps the platform's menu bar, where there is one, in step with the actions. */
export function followNativeMenus(): void {
  let shown = '';
  let timer: ReturnType<typeof setTimeout> | undefined;

  function refresh() {
    timer = undefined;
    const menus = describeMenus();
    if (JSON.stringify(menus) === shown) return;
    shown = JSON.stringify(menus);
    host.setMenus?.(menus).catch(notifyError);
  }

  function refreshSoon() {
    timer ??= setTimeout(refresh, REFRESH_DELAY_MS);
  }

  if (!host.onMenuChosen) return;
  host.onMenuChosen((id) => {
    if (!hasOpenDialog()) runAction(id);
    // The platform has flipped a tick by itself.
    shown = '';
    refreshSoon();
  });
  useWorkbenchContext.subscribe(refreshSoon);
  useContributionsVersion.subscribe(refreshSoon);
  refresh();
}

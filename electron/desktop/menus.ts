import { Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { NativeMenus } from '@shared/desktop-bridge';
import { channels } from './channels';

const onMac = process.platform === 'darwin';
const separator: Item = { type: 'separator' };

/** What only the platform can do, added after the registry's own items. */
const platformItems: Record<string, Item[]> = {
  file: [{ role: onMac ? 'close' : 'quit' }],
  view: [{ role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'resetZoom' }, { role: 'togglefullscreen' }],
};

const windowMenus = new WeakMap<BrowserWindow, Menu>();
let frontWindow: BrowserWindow | undefined;

export function setMenus(window: BrowserWindow, menus: NativeMenus): void {
  function toItem(entry: NativeMenus[number]['sections'][number][number]): Item {
    // A single & would mark a mnemonic, and shortcuts have & in their names.
    const label = entry.label.replaceAll('&', '&&');
    if ('items' in entry) return { label, submenu: entry.items.map(toItem) };
    return {
      id: entry.id,
      label,
      enabled: entry.enabled,
      ...(entry.checked !== undefined && { type: 'checkbox', checked: entry.checked }),
      // Shown only: the page handles keys, the same way on both hosts.
      accelerator: entry.keys?.replace('Ctrl', 'CmdOrCtrl'),
      registerAccelerator: false,
      click: () => window.webContents.send(channels.menuChosen, entry.id),
    };
  }

  const template = menus.map(({ id, label, sections }): Item => {
    const groups = [...sections.map((section) => section.map(toItem)), platformItems[id] ?? []];
    const submenu = groups.filter((items) => items.length > 0).flatMap((items) => [separator, ...items]);
    return { label: onMac ? label : `&${label}`, submenu: submenu.slice(1) };
  });
  template.splice(1, 0, { role: 'editMenu' });
  if (onMac) template.unshift({ role: 'appMenu' });

  windowMenus.set(window, Menu.buildFromTemplate(template));
  if (!frontWindow || frontWindow.isDestroyed() || frontWindow === window) showMenusOf(window);
}

/** There is one menu bar, as on macOS, and it acts on the window that last had the focus. */
export function showMenusOf(window: BrowserWindow): void {
  frontWindow = window;
  const menu = windowMenus.get(window);
  if (menu) Menu.setApplicationMenu(menu);
}

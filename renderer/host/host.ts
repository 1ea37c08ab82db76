import type { DesktopBridge } from '@shared/desktop-bridge';
import { browserHost } from './browser-host';

/** What differs between the desktop and a browser. Nothing outside this folder asks which one it is. */
export interface Host extends Omit<DesktopBridge, 'setMenus' | 'onMenuChosen'> {
  /** Absent where the page must draw its own menu bar. */
  readonly setMenus?: DesktopBridge['setMenus'];
  readonly onMenuChosen?: DesktopBridge['onMenuChosen'];
  readonly onDisconnect?: (listener: () => void) => void;
}

declare global {
  interface Window {
    readonly plexdesk?: DesktopBridge;
  }
}

export const host: Host = window.plexdesk ?? browserHost();

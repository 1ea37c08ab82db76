import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge } from '@shared/desktop-bridge';
import { channels } from './channels';

const bridge: DesktopBridge = {
  send: (message) => ipcRenderer.send(channels.toBackEnd, message),
  onMessage: (listener) => ipcRenderer.on(channels.fromBackEnd, (_, message: Uint8Array) => listener(message)),
  setMenus: (menus) => ipcRenderer.invoke(channels.setMenus, menus),
  onMenuChosen: (listener) => ipcRenderer.on(channels.menuChosen, (_, id: string) => listener(id)),
  openWindow: (fragment) => ipcRenderer.invoke(channels.openWindow, fragment),
  saveFile: (name, bytes) => ipcRenderer.invoke(channels.saveFile, name, bytes),
  savePdf: (name, html) => ipcRenderer.invoke(channels.savePdf, name, html),
  print: (html) => ipcRenderer.invoke(channels.print, html),
  copyText: (text) => ipcRenderer.invoke(channels.copyText, text),
};

contextBridge.exposeInMainWorld('plexdesk', bridge);

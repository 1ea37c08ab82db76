import type { Host } from './host';
import { t } from './messages';

const DOWNLOAD_LIFETIME_MS = 60_000;

export function browserHost(): Host {
  const socket = new WebSocket(`ws://${location.host}/${location.search}`);
  socket.binaryType = 'arraybuffer';
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  return {
    send: (message) => void opened.then(() => socket.send(message as Uint8Array<ArrayBuffer>)),
    onMessage: (listener) =>
      socket.addEventListener('message', (event: MessageEvent<ArrayBuffer>) => listener(new Uint8Array(event.data))),
    onDisconnect: (listener) => socket.addEventListener('close', listener),
    openWindow: (fragment) =>
      window.open(`${location.search}#${fragment}`, '_blank', 'popup,width=1200,height=720')
        ? Promise.resolve()
        : Promise.reject(new Error(t('popupBlocked'))),
    saveFile: (name, bytes) => {
      const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
      Object.assign(document.createElement('a'), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
      return Promise.resolve(true);
    },
    // A browser offers PDF in its print dialog, and does not tell whether a file was saved.
    savePdf: (_, html) => print(html).then(() => false),
    print,
    copyText: (text) => navigator.clipboard.writeText(text),
  };
}

function print(html: string): Promise<void> {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: html, className: 'print-frame' });
  frame.sandbox.add('allow-same-origin', 'allow-modals');
  document.querySelector('.print-frame')?.remove();
  return new Promise((resolve) => {
    frame.addEventListener('load', () => {
      frame.contentWindow?.print();
      resolve();
    });
    document.body.append(frame);
  });
}

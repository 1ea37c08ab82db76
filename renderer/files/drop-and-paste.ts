import { hasOpenDialog } from '../ui/overlays';
import { t } from './messages';
import { openFiles, pastedFile } from './open-files';

/** `dragleave` fires between elements too, so the hint goes when `dragover` stops coming. */
const HINT_LINGERS_MS = 400;

const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

/** Listens ahead of the dock and the editors, which would take a dropped file for a tab or for text. */
export function listenForDrops(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const hideHint = () => delete document.body.dataset.dropHint;

  function take(event: DragEvent) {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    clearTimeout(timer);
    if (event.type === 'drop') {
      hideHint();
      void openFiles([...(event.dataTransfer?.files ?? [])]);
    } else {
      document.body.dataset.dropHint = t('dropHere');
      timer = setTimeout(hideHint, HINT_LINGERS_MS);
    }
  }
  for (const type of ['dragenter', 'dragover', 'drop'] as const) addEventListener(type, take, { capture: true });
}

/** Pasting where there is nothing to type into opens what was pasted. */
export function listenForPastes(): void {
  addEventListener('paste', (event) => {
    const { target, clipboardData } = event;
    const isField = target instanceof Element && target.closest('input, textarea, [contenteditable="true"]');
    if (isField || event.defaultPrevented || hasOpenDialog() || !clipboardData) return;
    // A spreadsheet copies its cells both as text and as a picture.
    const text = clipboardData.getData('text/plain');
    const files = [...clipboardData.files].filter(({ type }) => !type.startsWith('image/'));
    void openFiles(files.length > 0 || text.trim() === '' ? files : [pastedFile(text)]);
  });
}

import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Chunk } from '@shared/results/export/chunks';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { Progress } from '../ui/feedback';
import { showDialog } from '../ui/overlays';
import { t } from './messages';

/** The window is given a turn this often. An export that ends within one slice shows no dialog. */
const SLICE_MS = 40;

/** Gathers an export while the window stays alive. Nothing if the user cancels. */
export async function produce(
  chunks: Iterable<Chunk<string | Uint8Array>>,
  rowCount: number,
): Promise<Blob | undefined> {
  const useFraction = create(() => 0);
  const cancelled = new AbortController();
  const dialog: { close?: () => void } = {};
  const parts: Blob[] = [];
  let slice: BlobPart[] = [];
  let sliceStart = performance.now();
  try {
    for (const { data, progress } of chunks) {
      slice.push(data as BlobPart);
      if (performance.now() - sliceStart < SLICE_MS) continue;
      parts.push(new Blob(slice));
      slice = [];
      useFraction.setState(progress, true);
      if (!dialog.close) {
        void showDialog((close) => {
          dialog.close = close;
          return <ProgressDialog useFraction={useFraction} rowCount={rowCount} onCancel={() => cancelled.abort()} />;
        });
      }
      await new Promise((resolve) => setTimeout(resolve));
      if (cancelled.signal.aborted) return undefined;
      sliceStart = performance.now();
    }
    return new Blob([...parts, ...slice]);
  } finally {
    dialog.close?.();
  }
}

interface Props {
  readonly useFraction: UseBoundStore<StoreApi<number>>;
  readonly rowCount: number;
  readonly onCancel: () => void;
}

function ProgressDialog({ useFraction, rowCount, onCancel }: Props) {
  const cancel = (
    <Button autoFocus onPress={onCancel}>
      {t('cancel')}
    </Button>
  );
  return (
    <Dialog title={t('exporting')} onClose={onCancel} footer={cancel}>
      <Progress label={t('writing', { count: rowCount })} fraction={useFraction()} />
    </Dialog>
  );
}

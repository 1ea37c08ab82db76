import type { ReactNode } from 'react';
import { create } from 'zustand';
import { ErrorBoundary } from './error-boundary';
import { notifyError } from './notifications';

interface Overlay {
  readonly id: number;
  readonly content: ReactNode;
  readonly close: () => void;
}

const useOverlays = create<readonly Overlay[]>(() => []);
let lastId = 0;

/** Shows a dialog, and resolves with what it passes to `close`: nothing when it was cancelled. */
export function showDialog<Answer = undefined>(
  render: (close: (answer?: Answer) => void) => ReactNode,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const close = (answer?: Answer) => {
      useOverlays.setState((overlays) => overlays.filter((overlay) => overlay.id !== id), true);
      resolve(answer);
    };
    const content = render(close);
    useOverlays.setState((overlays) => [...overlays, { id, content, close }], true);
  });
}

export function hasOpenDialog(): boolean {
  return useOverlays.getState().length > 0;
}

export function Overlays() {
  return useOverlays().map(({ id, content, close }) => (
    <ErrorBoundary
      key={id}
      onError={(error) => {
        close();
        notifyError(error);
      }}
    >
      {content}
    </ErrorBoundary>
  ));
}

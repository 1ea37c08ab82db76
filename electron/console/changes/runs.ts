import type { Progress } from '@shared/api/commands';
import type { SendOptions } from './sender';

/** The commands that windows are waiting for, so that they can follow and abandon them. */
export class Runs {
  private readonly running = new Map<string, AbortController>();

  constructor(private readonly onProgress: (progress: Progress & { readonly runId: string }) => void) {}

  async track<T>(runId: string, work: (options: SendOptions) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    this.running.set(runId, controller);
    try {
      return await work({
        signal: controller.signal,
        onProgress: (progress) => this.onProgress({ runId, ...progress }),
      });
    } finally {
      this.running.delete(runId);
    }
  }

  abandon(runId: string): void {
    this.running.get(runId)?.abort();
  }
}

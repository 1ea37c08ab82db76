import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

const LARGEST_LOG_BYTES = 1_000_000;

/** Starts, failures and outcomes, for a bug report. It is never given a call's input, which may hold a password. */
export class Log {
  readonly path: string;

  constructor(home: string) {
    this.path = join(home, 'logs', 'plexdesk.log');
  }

  write(level: 'info' | 'error', text: string): void {
    try {
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      const size = statSync(this.path, { throwIfNoEntry: false })?.size ?? 0;
      if (size > LARGEST_LOG_BYTES) renameSync(this.path, `${this.path}.1`);
      const line = `${new Date().toISOString()} ${level} ${text.replaceAll('\n', '\n    ')}\n`;
      appendFileSync(this.path, line, { mode: 0o600 });
    } catch {
      // A full disk must not stop the console from answering queries.
    }
  }
}

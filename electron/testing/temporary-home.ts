import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Storage } from '../storage/storage';

export function temporaryHome() {
  const home = mkdtempSync(join(tmpdir(), 'plexdesk-test-'));
  onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 3 }));
  return home;
}

export function temporaryStorage(home = temporaryHome()) {
  const problems = [];
  return { home, problems, storage: new Storage(home, (problem) => problems.push(problem)) };
}

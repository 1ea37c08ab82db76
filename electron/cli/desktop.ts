import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { findElectron } from './electron-binary';
import { exitCodes, raiseExitCode } from './exit-codes';
import { interruption } from './interruption';
import { hasDisplay, serveUntilInterrupted } from './web';

/** A failure this early is Electron's own, such as a missing library or a display that refuses it. */
const START_UP_MS = 10_000;

export async function openDesktop(): Promise<void> {
  const problem = hasDisplay() ? await runElectron(join(__dirname, '..', '..')) : 'There is no display';
  if (problem === undefined) return;
  console.error(`${problem}, so Plexdesk serves its browser version instead.`);
  await serveUntilInterrupted({ port: 0, open: true });
}

/** Resolves when the desktop app ends, with the reason if it never got going. */
function runElectron(root: string): Promise<string | undefined> {
  const electron = findElectron(root);
  if ('problem' in electron) return Promise.resolve(electron.problem);

  // Chromium refuses to start its sandbox as root.
  const args = process.getuid?.() === 0 ? ['--no-sandbox', root] : [root];
  // Editors built on Electron leave this set in their terminals, and it would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const signal = interruption();
  const startedAt = Date.now();
  const child = spawn(electron.path, args, { env, stdio: ['ignore', 'inherit', 'pipe'] });
  signal.addEventListener('abort', () => child.kill());
  let lastLine = '';
  // Chromium's own chatter is kept back, but for its last word if it fails.
  createInterface(child.stderr).on('line', (line) => {
    if (line.startsWith('Plexdesk')) console.error(line);
    else lastLine = line || lastLine;
  });

  return new Promise((resolve) => {
    child.on('error', (error) => resolve(`Electron could not start (${error.message})`));
    child.on('close', (code) => {
      const failed = code !== 0 && !signal.aborted;
      if (failed && Date.now() - startedAt < START_UP_MS) {
        resolve(`Electron could not start (${lastLine || `exit code ${String(code)}`})`);
        return;
      }
      if (failed) {
        console.error(lastLine);
        raiseExitCode(exitCodes.failed);
      }
      resolve(undefined);
    });
  });
}

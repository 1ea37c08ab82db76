import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { _electron, expect } from '@playwright/test';
import { findElectron } from '../../electron/cli/electron-binary.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const cliPath = `${root}dist/node/cli.cjs`;

/** Starts a subcommand that keeps running, and waits for the first line that it prints. */
export async function startCli(args, env, program = cliPath) {
  const child = spawn(process.execPath, [program, ...args], { env, stdio: ['ignore', 'pipe', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const exited = once(child, 'exit');
  const [line] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    exited.then(() => Promise.reject(new Error(`plexdesk ${args[0]} ended: ${errors}`))),
  ]);
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    await exited;
  };
  return { line, stop, pid: child.pid, errors: () => errors };
}

export async function launchWeb(browser, env, viewport) {
  const server = await startCli(['web', '--port', '0', '--no-open'], env);
  const context = await browser.newContext({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
  const page = await context.newPage();
  return {
    page,
    context,
    server,
    open: () => page.goto(server.line),
    async close(signal) {
      await context.close();
      await server.stop(signal);
    },
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    async chooseMenu(menu, ...path) {
      await page.getByRole('toolbar', { name: 'Menus' }).getByRole('button', { name: menu, exact: true }).click();
      for (const name of path) await page.getByRole('menu').getByText(name, { exact: true }).last().click();
    },
    async save(path, trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      await download.saveAs(path);
    },
  };
}

export async function launchDesktop(env, viewport, app = root) {
  const electron = await _electron.launch({
    executablePath: findElectron(root).path,
    args: [...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), '--disable-gpu', app],
    env,
  });
  const page = await electron.firstWindow();
  return {
    page,
    electron,
    context: electron.context(),
    open: () => page.setViewportSize(viewport),
    async close(signal) {
      if (!signal) return electron.close();
      const exited = once(electron.process(), 'exit');
      electron.process().kill(signal);
      await exited;
    },
    clipboard: () => electron.evaluate(({ clipboard }) => clipboard.readText()),
    chooseMenu: (...path) =>
      expect(() =>
        electron.evaluate(({ Menu }, labels) => {
          let item = { submenu: Menu.getApplicationMenu() };
          for (const label of labels) {
            item = item.submenu?.items.find((candidate) => candidate.label.replace(/&(.)/g, '$1') === label);
            if (!item?.enabled) throw new Error(`No enabled menu item ${label}`);
          }
          item.click();
        }, path),
      ).toPass({ timeout: 10_000 }),
    async save(path, trigger) {
      await electron.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      }, path);
      await trigger();
      await expect.poll(() => existsSync(path), { timeout: 60_000 }).toBe(true);
    },
  };
}

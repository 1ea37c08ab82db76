import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { cliPath, launchDesktop, launchWeb, startCli } from './hosts';

export { expect };

/** Plexdesk on the host that the project names, with a data folder of its own. */
export class App {
  pageErrors = [];
  servers = [];

  constructor(hostName, browser, environment, viewport) {
    Object.assign(this, { hostName, browser, viewport });
    this.folder = mkdtempSync(join(tmpdir(), 'plexdesk-e2e-'));
    this.home = join(this.folder, 'home');
    this.env = {
      ...process.env,
      FORCE_COLOR: undefined,
      PLEXDESK_HOME: this.home,
      PLEXDESK_WORKLOAD: 'paused',
      ...environment,
    };
  }

  /** Changes at each restart, so do not hold on to it. */
  get page() {
    return this.host.page;
  }

  async start() {
    this.host =
      this.hostName !== 'desktop'
        ? await launchWeb(this.browser, this.env, this.viewport)
        : await launchDesktop(this.env, this.viewport);
    this.host.context.setDefaultTimeout(20_000);
    this.host.context.on('weberror', (error) => this.pageErrors.push(error.error().stack));
    await this.host.open();
    await expect(this.page.getByRole('main')).toBeVisible({ timeout: 60_000 });
  }

  /** `signal` is 'SIGKILL' for a crash; `meanwhile` runs while the app is down. */
  async restart({ signal, meanwhile } = {}) {
    if (!signal) await expect(this.page.locator('html')).not.toHaveAttribute('data-saving');
    await this.host.close(signal);
    await meanwhile?.();
    await this.start();
  }

  async stop() {
    await this.host?.close();
    await Promise.all(this.servers.map((server) => server.stop()));
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Chooses from the menu bar: the native one on the desktop. */
  menu(...path) {
    return this.host.chooseMenu(...path);
  }

  /** Runs an action by name from the palette. */
  async action(title) {
    await this.page.keyboard.press('Control+k');
    const palette = this.page.getByRole('dialog', { name: 'Find an action' });
    await palette.getByRole('searchbox').fill(title);
    await palette.getByRole('menuitem').filter({ hasText: title }).first().click();
    await expect(palette).toBeHidden();
  }

  clipboard() {
    return this.host.clipboard();
  }

  /** The bytes of the file that `trigger` makes the app save. */
  async savedFile(trigger) {
    const path = join(mkdtempSync(join(this.folder, 'saved-')), 'file');
    await this.host.save(path, trigger);
    return readFileSync(path);
  }

  /** Answers the file dialog that `trigger` opens, with paths or `{ name, mimeType, buffer }`. */
  async chooseFiles(files, trigger) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), trigger()]);
    await chooser.setFiles(files);
  }

  async newWindow(trigger) {
    const [page] = await Promise.all([this.host.context.waitForEvent('page'), trigger()]);
    return page;
  }

  /** The command line, on the same data folder. */
  cli(args, env = {}) {
    return new Promise((resolve) => {
      const options = { env: { ...this.env, ...env }, maxBuffer: 2 ** 28 };
      const child = execFile(process.execPath, [cliPath, ...args], options, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr }),
      );
      child.stdin.end();
    });
  }

  /** A subcommand that keeps running, such as `simulate`, on a data folder of its own. */
  async startServer(args, env = {}) {
    const home = join(this.folder, `server-${this.servers.length}`);
    mkdirSync(home);
    const server = await startCli(args, { ...this.env, PLEXDESK_HOME: home, ...env });
    this.servers.push(server);
    return server;
  }

  async expectAccessible() {
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
      );
    expect(serious).toEqual([]);
  }
}

export const test = base.extend({
  environment: [{}, { option: true }],
  windowSize: [{ width: 1440, height: 860 }, { option: true }],
  app: async ({ browser, environment, windowSize }, use, testInfo) => {
    const app = new App(testInfo.project.name, browser, environment, windowSize);
    try {
      await app.start();
      await use(app);
      if (testInfo.status !== testInfo.expectedStatus) {
        await app.page.screenshot({ path: testInfo.outputPath('failure.png') });
      }
    } finally {
      await app.stop();
    }
    expect(app.pageErrors).toEqual([]);
  },
});

import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from './support/app';
import { cliPath, startCli } from './support/hosts';

test('the page has no Node, runs no injected script, and names its version', async ({ app }) => {
  const { page } = app;
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
      }),
  );
  expect(blocked).toBe('script-src-elem');
  await app.menu('Help', 'About Plexdesk');
  await expect(page.getByRole('dialog')).toContainText(app.home);
  await app.expectAccessible();
});

test('the desktop keeps to its own page and to one instance', async ({ app }) => {
  test.skip(app.hostName !== 'desktop', 'Only the desktop has windows and an instance lock of its own.');
  expect(await app.page.evaluate(() => window.open('about:blank'))).toBeNull();
  await expect(app.page.evaluate(() => window.plexdesk.saveFile(7))).rejects.toThrow('expected');
  const second = await promisify(execFile)(process.execPath, [cliPath], { env: app.env });
  expect(second.stderr).toContain('already open');

  await app.host.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    globalThis.wasStopped = new Promise((resolve) =>
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
    );
    void webContents.executeJavaScript('location.href = "elsewhere.html"');
  });
  expect(await app.host.electron.evaluate(() => globalThis.wasStopped)).toBe(true);
});

test('without Electron or a display, plexdesk says so and serves the browser version', async ({ app, page }) => {
  test.skip(app.hostName !== 'web' || process.platform !== 'linux', 'Only Linux can lack a display.');
  const cases = [
    [{ DISPLAY: '', WAYLAND_DISPLAY: '' }, 'There is no display'],
    // An empty PATH keeps it from opening a real browser.
    [{ DISPLAY: ':9', ELECTRON_OVERRIDE_DIST_PATH: app.folder, PATH: '' }, 'There is no Electron'],
  ];
  for (const [env, reason] of cases) {
    const server = await startCli([], { ...app.env, ...env });
    try {
      await page.goto(server.line);
      await expect(page.getByRole('row', { name: /PLEX1/ })).toBeVisible();
      expect(server.errors().split('\n')[0]).toMatch(new RegExp(`^${reason}.*browser version`));
    } finally {
      await server.stop();
    }
    await expect(page.getByRole('alert').first()).toContainText('Plexdesk has stopped');
  }
});

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { root, startCli } from '../support/hosts';

const run = promisify(execFile);

/** Without what `npm run` adds, so that nothing can be found through the checkout. */
const outsideEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(FORCE_COLOR|npm_(package|lifecycle|config_(local_)?prefix))/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
};

async function tarball(folder) {
  await run('npm', ['pack', '--pack-destination', folder], { cwd: root });
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

// Git installs the last commit, not the working files.
const gitUrl = () => `git+${pathToFileURL(root).href.replace(/\/$/, '')}`;

const ways = [
  ['the tarball, globally', tarball, ['--global'], 'bin'],
  ['a git URL, into a project', gitUrl, [], 'node_modules/.bin'],
  ['a git URL, globally', gitUrl, ['--global', '--install-links'], 'bin'],
];

for (const [title, source, flags, binFolder] of ways) {
  test(`installed from ${title}, plexdesk, web and run all work`, async ({ page }) => {
    test.setTimeout(600_000);
    const folder = mkdtempSync(join(tmpdir(), 'plexdesk-install-'));
    const home = join(folder, 'home');
    const options = { cwd: folder, env: { ...outsideEnv, PLEXDESK_HOME: home } };
    const bin = join(folder, binFolder, 'plexdesk');
    try {
      await run('npm', ['install', '--prefer-offline', '--prefix', folder, ...flags, await source(folder)], options);

      // The window saves its layout only once its page runs and reaches the back end.
      const desktop = spawn(bin, options);
      let said = '';
      for (const stream of [desktop.stdout, desktop.stderr]) stream.on('data', (chunk) => (said += chunk));
      try {
        await expect.poll(() => existsSync(join(home, 'preferences', 'layout.json')), { timeout: 60_000 }).toBe(true);
        expect(said).toBe('');
        expect(readFileSync(join(home, 'logs', 'plexdesk.log'), 'utf8')).not.toContain(' error ');
      } finally {
        desktop.kill();
        await once(desktop, 'close');
      }

      const { stdout } = await run(bin, ['run', '--format', 'json', 'QRY TRAN NAME(SKS*)'], options);
      expect(JSON.parse(stdout).rows).toHaveLength(27);

      const web = await startCli(['web', '--no-open'], options.env, bin);
      try {
        await page.goto(web.line);
        await expect(page.getByRole('option', { name: /SKS\*/ })).toContainText('27 rows');
      } finally {
        await web.stop();
      }
    } finally {
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    }
  });
}

import { cpSync, rmSync } from 'node:fs';
import { Results } from './pages/results';
import { frontPart, partTab } from './pages/workbench';
import { expect, test } from './support/app';
import { root } from './support/hosts';

test('a data folder of format 1 opens with its layout and its result', async ({ app }) => {
  await app.restart({
    meanwhile() {
      rmSync(app.home, { recursive: true, maxRetries: 5 });
      cpSync(`${root}electron/storage/fixtures/format-1/home`, app.home, { recursive: true });
    },
  });
  await expect(partTab(app.page, 'Welcome')).toBeVisible();
  await expect(frontPart(app.page)).toContainText('From the history');
  await new Results(frontPart(app.page)).expectValues('MBR', ['IMS2', 'IMS3']);
  await expect(app.page.getByRole('log', { name: 'Notifications' })).toBeEmpty();
});

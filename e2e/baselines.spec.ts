import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Comparison, submit } from './pages/compare';
import { openFiles, textFile } from './pages/files';
import { scriptTab } from './pages/scripts';
import { chooseMenuItem, dialog, node, notification } from './pages/workbench';
import { expect, test } from './support/app';

test.use({ windowSize: { width: 1280, height: 720 } });

test('a baseline is saved, finds drift, yields its cure, and travels as a file', async ({ app }) => {
  const { page } = app;
  const menu = async (name, item) => {
    await (await node(page, 'PLEX1', 'Baselines', name)).click({ button: 'right' });
    await chooseMenuItem(page, item);
  };
  await (await node(page, 'PLEX1', 'Baselines', 'Save a baseline…')).click();
  const take = dialog(page, 'Save a baseline');
  await take.getByRole('textbox', { name: 'Name' }).fill('Monday');
  await take.getByRole('textbox', { name: 'Comment' }).fill('Before the release');
  await app.expectAccessible();
  await submit(take, 'Save');

  const changes = ['DEL TRAN NAME(SKS1)', 'DEL PGM NAME(STLDDLT1)', 'UPD TRAN NAME(SKS2) SET(CLASS(9))'];
  expect((await app.cli(['run', '--yes', '--route', 'IMS3', ...changes])).code).toBe(0);
  await menu('Monday', 'Compare with now');
  const comparison = new Comparison(page);
  await comparison.expectCounts('1 removed', '1 changed');
  await comparison.button(/^Programs/).click();
  await comparison.expectValues('PGM', ['STLDDLT1']);
  await comparison.button('Make alike…').click();
  await submit(dialog(page, 'Make alike'), 'Open for review');
  await expect(scriptTab(page).editor).toContainText(/CRE PGM NAME\(STLDDLT1\).*CRE TRAN NAME\(SKS1\)/);

  const deck = join(app.folder, 'cure.txt');
  const { code, stdout } = await app.cli(['baseline', 'check', 'Monday', '--format', 'script']);
  expect(code).toBe(1);
  writeFileSync(deck, stdout);
  expect((await app.cli(['run', '--yes', '--file', deck])).code).toBe(0);
  expect((await app.cli(['baseline', 'check', 'Monday'])).code).toBe(0);

  await menu('Monday', 'Name and comment…');
  const edit = dialog(page, 'Baseline');
  await edit.getByRole('textbox', { name: 'Name' }).fill('Release 12');
  await submit(edit, 'Save');
  const file = await app.savedFile(() => menu('Release 12', 'Export…'));
  await menu('Release 12', 'Delete…');
  await submit(dialog(page, 'Delete baseline'), 'Delete');
  await expect(await node(page, 'PLEX1', 'Baselines', 'Release 12')).toBeHidden();
  await app.chooseFiles([textFile('cut.json', file.subarray(0, 5000))], () => app.action('Import a baseline…'));
  await openFiles(app, textFile('whole.json', file));
  await expect(notification(page, /Cannot import cut.json.*cut short/)).toBeVisible();
  await expect(await node(page, 'PLEX1', 'Baselines', 'Release 12')).toBeVisible();
  expect((await app.cli(['baseline', 'list'])).stdout).toMatch(/Release 12 .* Before the release/);
});

import { Results } from './pages/results';
import { dialog, notification, runCommand } from './pages/workbench';
import { expect, test } from './support/app';

const QUERY = 'QRY TRAN NAME(SKS*,PAYAUTH) SHOW(CLASS,STATUS)';
const show = async (app, command = QUERY) => new Results(await runCommand(app.page, command));

async function name(results, item, text) {
  await results.choose('View', item);
  const field = results.page.getByRole('dialog').getByLabel('Name', { exact: true });
  await field.fill(text);
  await field.press('Enter');
}

test('a view is saved, survives a restart as the default, is shared and is deleted', async ({ app }) => {
  let results = await show(app);
  await results.choose('View', 'Stopped');
  await results.expectRows(1, 30);
  await results.headerMenu('CC', 'Hide column');
  await expect(results.button('View: Stopped*')).toBeVisible();
  await name(results, 'Save as…', 'drift');
  await expect(dialog(app.page, 'Save view as').getByRole('alert')).toContainText('already a view named');
  await app.page.keyboard.press('Escape');
  await name(results, 'Save as…', 'Night');
  await expect(results.button('View: Night')).toBeVisible();
  await results.header('LCLS').click();
  await results.choose('View', 'Save');
  await expect(results.button('View: Night')).toBeVisible();
  await results.choose('View', 'Default for transactions');
  await name(results, 'Rename…', 'Night shift');
  await expect(results.button('View: Night shift')).toBeVisible();

  const printed = await app.cli(['run', QUERY, '--view', 'night shift', '--format', 'csv']);
  expect(printed.stdout).toBe('Trancode,MbrName,LCls,LclStat\nPAYAUTH,IMS3,7,"BAL,STOSCHD"\n');

  await app.restart();
  results = await show(app);
  await results.expectRows(1, 30);
  await expect(results.header('LCLS')).toHaveAttribute('aria-sort', 'ascending');
  const buffer = await app.savedFile(() => results.choose('View', 'Export this view…'));

  results = await show(app, 'UPD TRAN NAME(SKS1) SET(CLASS(2))');
  await expect(results.button('View: Standard')).toBeVisible();

  results = await show(app, 'QRY TRAN NAME(SKS1)');
  await expect(results.part.getByText('The view filters on status, which this result lacks')).toBeVisible();
  await results.choose('View', 'Delete…');
  await dialog(app.page, 'Delete view').getByRole('button', { name: 'Delete' }).click();
  await expect(results.button('View: Standard')).toBeVisible();
  expect((await app.cli(['run', QUERY, '--view', 'night shift'])).code).toBe(2);

  const importing = (content) =>
    app.chooseFiles({ name: 'views.json', mimeType: 'application/json', buffer: content }, () =>
      results.choose('View', 'Import views…'),
    );
  await importing(buffer.subarray(0, 50));
  await expect(notification(app.page, 'views.json: It is not valid JSON')).toBeVisible();
  await importing(buffer);
  await expect(notification(app.page, 'Imported "Night shift"')).toBeVisible();
  await results.choose('View', 'Night shift');
  await expect(results.header('CC')).toHaveCount(0);
  await name(results, 'New view…', 'Fresh');
  await expect(results.button('View: Fresh')).toBeVisible();
  await expect(results.header('CC')).toBeVisible();
});

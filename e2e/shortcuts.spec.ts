import { chooseMenuItem, chooseRoute, dialog, frontPart, node, typeCommand } from './pages/workbench';
import { expect, test } from './support/app';

test('saves a command with parameters, runs it after a restart, and removes it', async ({ app }) => {
  const editor = await typeCommand(app.page, 'UPD TRAN NAME(&name) SET(CLASS(&class))');
  await editor.getByRole('button', { name: 'Save…' }).click();
  const saving = dialog(app.page, 'Save a command');
  await expect(saving).toContainText('It will ask for NAME, CLASS.');
  await saving.getByLabel('Name').fill('queued messages');
  await saving.getByRole('button', { name: 'Save' }).click();
  await expect(saving.getByRole('alert')).toContainText('already exists');
  await saving.getByLabel('Name').fill('Move to class');
  await saving.getByRole('button', { name: 'Save' }).click();
  await expect(saving).toBeHidden();

  await app.restart();
  const { page } = app;
  await app.action('Move to class');
  const running = dialog(page, 'Move to class');
  await running.getByLabel('NAME').fill('SKS1) STOP(Q');
  await running.getByLabel('CLASS').fill('12');
  await expect(running.getByRole('button', { name: 'Run', exact: true })).toBeDisabled();
  await running.getByLabel('NAME').fill('SKS1');
  await chooseRoute(page, running, ['IMS2']);
  await expect(running.getByRole('group', { name: 'Command to run' })).toHaveText('UPD TRAN NAME(SKS1) SET(CLASS(12))');
  await app.expectAccessible();
  await running.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(frontPart(page).locator('.editor[data-state="answered"]')).toBeVisible();
  const { stdout } = await app.cli(['run', '--format', 'json', 'QRY TRAN NAME(SKS1) SHOW(CLASS)']);
  expect(JSON.parse(stdout).rows.map(({ MBR, LCLS }) => `${MBR} ${LCLS}`)).toEqual(['IMS2 12', 'IMS3 1', 'SYS3 1']);

  await (await node(page, 'PLEX1', 'Saved commands', 'Active regions')).getByText('Active regions').click();
  await expect(frontPart(page).getByRole('textbox', { name: 'Command', exact: true })).toHaveText('/DIS ACT REGION');

  const saved = await node(page, 'PLEX1', 'Saved commands', 'Move to class');
  await saved.click({ button: 'right' });
  await chooseMenuItem(page, 'Remove…');
  await dialog(page, 'Remove saved command').getByRole('button', { name: 'Remove' }).click();
  await expect(saved).toBeHidden();
});

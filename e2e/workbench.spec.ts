import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  chooseMenuItem,
  dialog,
  frontPart,
  node,
  notification,
  partTab,
  runCommand,
  typeCommand,
} from './pages/workbench';
import { expect, test } from './support/app';

test('the navigator lists members, and a group is a route', async ({ app }) => {
  const { page } = app;
  await expect(await node(page, 'PLEX1')).toContainText('Simulator');
  await expect(await node(page, 'PLEX1', 'Members', 'IMS3')).toContainText(/IMS DBDC 15\.\d/);
  await (await node(page, 'PLEX1', 'Members')).click();
  await expect(frontPart(page).getByRole('row')).toHaveText([/Name/, /All_Members/, /IMS2/, /IMS3/, /SYS3/]);
  await app.expectAccessible();

  await (await node(page, 'PLEX1', 'Groups')).click({ button: 'right' });
  await chooseMenuItem(page, 'Add group…');
  const form = dialog(page, 'Add a group to PLEX1');
  await form.getByLabel('Name', { exact: true }).fill('North');
  await form.getByRole('button', { name: 'Save' }).click();
  await expect(form.getByRole('alert')).toHaveText('Choose at least one member.');
  await form.getByText('IMS2', { exact: true }).click();
  await form.getByText('IMS3', { exact: true }).click();
  await app.expectAccessible();
  await form.getByRole('button', { name: 'Save' }).click();
  await expect(await node(page, 'PLEX1', 'Groups', 'North')).toContainText('IMS2, IMS3');

  const editor = await runCommand(page, 'QRY TRAN NAME(SKS*)', { route: 'North' });
  await expect(page.getByRole('option', { name: /North/ })).toContainText('18 rows');

  await (await node(page, 'PLEX1', 'Groups', 'North')).click({ button: 'right' });
  await chooseMenuItem(page, 'Edit group…');
  await dialog(page, 'Edit group North').getByText('IMS2', { exact: true }).click();
  await dialog(page, 'Edit group North').getByRole('button', { name: 'Save' }).click();
  await expect(await node(page, 'PLEX1', 'Groups', 'North')).not.toContainText('IMS2');

  await (await node(page, 'PLEX1', 'Groups', 'North')).click({ button: 'right' });
  await chooseMenuItem(page, 'Remove group…');
  await dialog(page, 'Remove group').getByRole('button', { name: 'Remove' }).click();
  await partTab(page, 'Transactions SKS*').click();
  await editor.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(editor.getByRole('alert')).toContainText('no group named North');
});

test('the editor recalls commands, and says when its result answers another', async ({ app }) => {
  const { page } = app;
  await runCommand(page, 'QRY TRAN NAME(SKS1)');
  const editor = await runCommand(page, 'QRY TRAN NAME(SKS2)', { route: ['IMS2', 'SYS3'] });
  await expect(page.getByRole('option', { name: /SKS2/ })).toContainText(/IMS2, SYS3.*2 rows/);
  const input = editor.getByRole('textbox', { name: 'Command', exact: true });
  await input.press('ArrowUp');
  await expect(input).toHaveText('QRY TRAN NAME(SKS1)');
  await expect(editor).toContainText('The result below answers QRY TRAN NAME(SKS2)');
  await input.press('ArrowDown');
  await expect(input).toHaveText('QRY TRAN NAME(SKS2)');

  await editor.getByRole('button', { name: 'Earlier commands' }).click();
  await page.getByRole('menuitem', { name: 'QRY TRAN NAME(SKS1)' }).click();
  await expect(input).toHaveText('QRY TRAN NAME(SKS1)');

  await editor.getByLabel('Wait').fill('soon');
  await editor.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(editor.getByRole('alert')).toContainText('The wait must be');

  const pasted = await typeCommand(page, 'QRY TRAN NAME(SKS1)\nUPD TRAN NAME(SKS1) STOP(Q)');
  await pasted.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(pasted.getByRole('alert')).toContainText('several lines');
  await app.expectAccessible();
});

test('layout, theme and history survive a restart, and the layout can be reset', async ({ app }) => {
  await runCommand(app.page, 'QRY TRAN NAME(SKS1)');
  await runCommand(app.page, 'QRY TRAN NAME(SKS*)');
  await app.action('Split right');
  await partTab(app.page, 'Running').hover();
  await partTab(app.page, 'Running').getByTitle('Close tab').click();
  await app.menu('View', 'Theme', 'Dark');
  await expect(app.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.page.getByRole('option', { name: /SKS1/ }).click({ button: 'right' });
  await chooseMenuItem(app.page, 'Pin');
  await expect(app.page.getByRole('img', { name: 'Pinned' })).toBeVisible();

  await app.restart({ meanwhile: () => writeFileSync(join(app.home, 'groups.json'), '{"version":1,"da') });
  const { page } = app;
  await expect(notification(page, /damaged file was set aside as .*groups\.json/)).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  const visibleEditors = page.locator('.part[data-part="editor"][data-visible]');
  await expect(visibleEditors).toHaveText([/From the history/, /From the history/]);
  await expect(partTab(page, 'Running')).toHaveCount(0);
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Dismiss' }).click();

  await app.menu('View', 'Reset layout');
  await expect(visibleEditors).toHaveCount(1);
  await expect(partTab(page, 'Transactions')).toHaveCount(2);
  await expect(partTab(page, 'Running')).toHaveCount(1);

  const history = page.getByRole('listbox', { name: 'History' }).getByRole('option');
  await expect(history).toHaveText([/SKS\*.*27 rows/, /SKS1.*3 rows/]);
  await page.getByLabel('Search the history').fill('sks1 plex1');
  await expect(history).toHaveCount(1);
  await history.click({ button: 'right' });
  await chooseMenuItem(page, 'Run again');
  await expect(history).toHaveCount(2);

  await app.menu('File', 'Settings…');
  await page.getByLabel('Results to keep').fill('1');
  await dialog(page, 'Settings').getByRole('button', { name: 'Save' }).click();
  await page.getByLabel('Search the history').fill('');
  await expect(history).toHaveText([/SKS1/, /SKS1/]);
});

test('results open in windows of their own, on request or by a setting', async ({ app }) => {
  const { page } = app;
  await runCommand(page, 'QRY TRAN NAME(SKS1)');
  const first = await app.newWindow(() => app.action('Open in new window'));
  await expect(partTab(first, 'Transactions SKS1')).toBeVisible();
  await expect(first.locator('.editor')).toHaveAttribute('data-state', 'answered');

  await page.bringToFront();
  await app.action('Settings…');
  await page.getByText('Always show results in a separate window').click();
  await dialog(page, 'Settings').getByRole('button', { name: 'Save' }).click();
  const second = await app.newWindow(() => runCommand(page, 'QRY TRAN NAME(SKS2)'));
  await expect(partTab(second, 'Transactions SKS2')).toBeVisible();
  await expect(frontPart(page)).toContainText('The result is in its own window');

  await page.bringToFront();
  await app.action('Settings…');
  await page.getByText('Always show results in a separate window').click();
  await page.getByText('Show results automatically').click();
  await dialog(page, 'Settings').getByRole('button', { name: 'Save' }).click();
  const editor = await runCommand(page, 'QRY TRAN NAME(SKS3)');
  await editor.getByRole('button', { name: 'Show result' }).click();
  await expect(editor).not.toContainText('The result is ready');
});

import { Help } from './pages/help';
import { Wizard } from './pages/wizard';
import { dialog, typeCommand } from './pages/workbench';
import { expect, test } from './support/app';

test('F1 explains the command being typed; search finds codes; pages lead to wizards', async ({ app }) => {
  const { page } = app;
  const help = new Help(page);
  await typeCommand(page, 'upd db name(x) stop(access)');
  await page.keyboard.press('F1');
  await expect(help.title).toHaveText('Update databases');
  await expect(help.article).toContainText('UPDATE access to IMS.CSLxxxxx.UPD.DB');
  await app.expectAccessible();

  await help.search.fill('no such thing anywhere');
  await expect(help.article).toContainText('Nothing matches');
  await help.search.fill('0200000C 3008');
  await help.search.press('Enter');
  await expect(help.markedEntry).toContainText('The command failed');
  await expect(help.markedEntry).toBeInViewport();

  await help.back.click();
  await help.article.getByRole('button', { name: 'Open the wizard' }).click();
  const wizard = new Wizard(page, 'Update databases');
  await wizard.field('Names').fill('ACCOUNT');
  await page.keyboard.press('F1');
  await expect(new Help(page, dialog(page, 'Help')).markedEntry).toContainText('The databases to act on');
  await page.keyboard.press('Escape');
  await expect(dialog(page, 'Help')).toBeHidden();
  await expect(wizard.field('Names')).toHaveValue('ACCOUNT');
  await expect(wizard.field('Names')).toBeFocused();
});

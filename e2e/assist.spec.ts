import { connectPlainly, startRelay, startSimulate } from './pages/connections';
import { Wizard } from './pages/wizard';
import { node, notification, typeCommand } from './pages/workbench';
import { expect, test } from './support/app';

test('completes words and real names, and Enter sends what was typed', async ({ app }) => {
  const { page } = app;
  const editor = await typeCommand(page, '');
  const input = editor.getByRole('textbox', { name: 'Command', exact: true });
  const complete = async (typed, offered) => {
    await input.pressSequentially(typed);
    await expect(page.getByRole('listbox', { name: 'Completions' }).getByRole('option').first()).toContainText(offered);
    await input.press('Tab');
  };
  await complete('quer', 'QRY');
  await complete('tr', 'TRAN');
  await complete('na', 'NAME');
  await complete('sks', 'SKS1');
  await input.pressSequentially(') ');
  await complete('sh', 'SHOW');
  await complete('cla', 'CLASS');
  await expect(input).toHaveText('QRY TRAN NAME(SKS1) SHOW(CLASS)');
  await input.getByText('SHOW').hover();
  await expect(page.getByText('The columns to return')).toBeVisible();

  await input.fill('QRY TRAN SHOW');
  await input.press('(');
  await expect(page.getByRole('option', { name: /^WFI/ })).toBeAttached();
  await app.expectAccessible();

  await input.fill('');
  await input.pressSequentially('qry pgm');
  await expect(page.getByRole('option', { name: /PGMDESC/ })).toBeVisible();
  await input.press('Enter');
  await expect(editor.locator('.editor[data-state="answered"]')).toBeVisible();
  await expect(input).toHaveText('qry pgm');
});

test('explains a slip, mends it, and hands the command to its wizard', async ({ app }) => {
  const { page } = app;
  const editor = await typeCommand(page, 'upd trn name(sks1) set(class(7))', { route: ['IMS3'] });
  const input = editor.getByRole('textbox', { name: 'Command', exact: true });
  await expect(editor.getByText('TRN: did you mean TRAN?')).toBeVisible();
  await expect(editor.locator('.cm-lintRange-error')).toHaveText('trn');
  await app.expectAccessible();
  await editor.getByRole('button', { name: 'Edit in wizard' }).click();
  await expect(notification(page, 'UPD TRN has no wizard')).toBeVisible();

  await input.press('Control+.');
  await expect(input).toHaveText('upd TRAN name(sks1) set(class(7))');
  await expect(editor.getByText('did you mean')).toBeHidden();
  await input.press('Alt+w');
  const wizard = new Wizard(page, 'Update transactions');
  await expect(wizard.command).toHaveText('UPD TRAN NAME(SKS1) SET(CLASS(7))');
  await expect(wizard.route).toContainText('IMS3');
});

test('suggestions that arrive after the keyboard has left are not shown', async ({ app }) => {
  const { page } = app;
  const relay = await startRelay(app, (await startSimulate(app)).port);
  const plex = await connectPlainly(page, relay.port);
  await expect(await node(page, plex, 'Members', 'IMS3')).toBeVisible();
  relay.replies = 'held';
  const editor = await typeCommand(page, 'QRY TRAN NAME(S)', { plex });
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('K');
  await expect.poll(() => relay.held.length).toBeGreaterThan(0);
  await editor.getByRole('button', { name: 'Run', exact: true }).click();
  relay.release();
  await expect(editor.locator('.editor[data-state="answered"]')).toBeVisible();
  await app.expectAccessible();
  await expect(page.getByRole('listbox', { name: 'Completions' })).toBeHidden();
});

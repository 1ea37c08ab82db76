import { valueRows } from './pages/changes';
import { Results } from './pages/results';
import { chooseMenuItem, dialog, partTab, runCommand } from './pages/workbench';
import { expect, test } from './support/app';

async function setValue(page, title, value) {
  await dialog(page, title).getByRole('textbox').fill(value);
  await page.keyboard.press('Enter');
}

test('cells and statuses are edited, previewed, and applied with the fewest commands', async ({ app }) => {
  const { page } = app;
  const editor = await runCommand(page, 'QRY TRAN NAME(SKS*) SHOW(CLASS,STATUS)');
  const results = new Results(editor);
  await results.cell(['SKS1', 'IMS3'], 'LCLS').dblclick();
  await setValue(page, 'Class of SKS1 on IMS3', '1000');
  await expect(dialog(page, 'Class of SKS1 on IMS3').getByRole('alert')).toContainText('1 to 999');
  await app.expectAccessible();
  await setValue(page, 'Class of SKS1 on IMS3', '07');
  await expect(results.cell(['SKS1', 'IMS3'], 'LCLS')).toHaveText('1 → 7');

  await results.cell(['SKS2', 'IMS3'], 'LCLS').click();
  await results.cell(['SKS3', 'IMS3'], 'LCLS').click({ modifiers: ['Control'] });
  await page.keyboard.press('F2');
  await setValue(page, 'Class of 2 rows', '7');
  await results.rowMenu(['SKS4', 'IMS2'], 'Start or stop', 'Stop scheduling');
  const pending = editor.getByRole('region', { name: 'Pending edits' });
  await expect(pending).toContainText('4 edits for PLEX1 have not been sent');
  await app.expectAccessible();

  await partTab(page, 'Transactions').click({ button: 'right' });
  await chooseMenuItem(page, 'Close tab');
  await dialog(page, 'Close this tab').getByRole('button', { name: 'Cancel' }).click();

  await pending.getByRole('button', { name: 'Apply…' }).click();
  const preview = dialog(page, /^Apply edits/);
  await expect(valueRows(preview)).toHaveCount(4);
  await preview.getByRole('button', { name: 'Cancel' }).click();
  await expect(pending).toContainText('4 edits');

  await pending.getByRole('button', { name: 'Apply…' }).click();
  await preview.getByRole('button', { name: /^Send/ }).click();
  await expect(pending).toBeHidden();
  await expect(results.cell(['SKS3', 'IMS3'], 'LCLS')).toHaveText('7');
  await expect(results.cell(['SKS3', 'IMS2'], 'LCLS')).toHaveText('3');
  await expect(results.row('STOSCHD')).toHaveText(/SKS4IMS2/);
  await expect(page.getByRole('option', { name: /UPD TRAN/ })).toHaveText([
    /IMS2.*NAME\(SKS4\) STOP\(SCHD\)/,
    /IMS3.*NAME\(SKS1,SKS2,SKS3\) SET\(CLASS\(7\)\)/,
  ]);
});

test('an edit that IMS refuses stays at its cell, with the reason', async ({ app }) => {
  const { page } = app;
  const editor = await runCommand(page, 'QRY TRAN NAME(PAYAUTH,SKS1) SHOW(EDITUC)', { route: ['IMS3'] });
  const results = new Results(editor);
  await results.cell(['PAYAUTH'], 'EDTT').click();
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Enter');
  await dialog(page, /of 2 rows/)
    .getByRole('combobox')
    .selectOption('N');
  await dialog(page, /of 2 rows/)
    .getByRole('button', { name: 'Set' })
    .click();
  await page.keyboard.press('Alt+a');
  await dialog(page, /^Apply edits/)
    .getByRole('button', { name: /^Send/ })
    .click();
  await expect(editor.getByRole('alert')).toContainText(/1 edit failed: PAYAUTH on IMS3: CC \w+ .*QUEU/);
  await expect(results.cell(['PAYAUTH'], 'EDTT').locator('.mark-failed')).toHaveText('Y → N');
  await expect(results.cell(['SKS1'], 'EDTT')).toHaveText('N');
  await editor.getByRole('button', { name: 'Discard' }).click();
  await expect(results.cell(['PAYAUTH'], 'EDTT')).toHaveText('Y');
});

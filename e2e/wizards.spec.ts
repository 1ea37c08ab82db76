import { confirmChange } from './pages/changes';
import { submitCredentials } from './pages/connections';
import { Help } from './pages/help';
import { Results } from './pages/results';
import { Wizard } from './pages/wizard';
import { chooseMenuItem, dialog, frontPart, node, partTab, runCommand } from './pages/workbench';
import { expect, test } from './support/app';

const folder = async (page, route, name) => (await node(page, 'PLEX1', 'Members', route, name)).getByText(name);

async function valuesOnMembers(app, query, column) {
  const { stdout } = await app.cli(['run', '--format', 'json', query]);
  return JSON.parse(stdout).rows.map((row) => `${row.TRAN} ${row.MBR} ${row[column]}`.trim());
}

test('query SKS* in the wizard, set class 7 on IMS3 from a row, and see it', async ({ app }) => {
  const { page } = app;
  await (await folder(page, 'All_Members', 'Transactions')).click();
  const query = new Wizard(page, 'Query transactions');
  await expect(query.steps).toHaveText(['1 Name', '2 Select', '3 Status', '4 Show', '5 Summary']);
  await page.keyboard.type('sks*');
  await expect(query.root).toContainText('9 matches on PLEX1');
  for (const keyword of ['CLASS()', 'STATUS()', 'SHOW()']) {
    await query.press('Next');
    await expect(query.root).toContainText(`This page sets ${keyword}`);
  }
  await app.expectAccessible();
  await query.press('Next');
  await expect(query.command).toHaveText('QRY TRAN NAME(SKS*) SHOW(ALL)');
  await expect(query.route).toContainText('All_Members');
  await query.finish();

  const results = new Results(frontPart(page));
  await results.expectRows(27);
  await results.rowMenu(['SKS1', 'IMS3'], 'Update…');
  const update = new Wizard(page, 'Update transactions');
  await expect(update.field('Names')).toHaveValue('SKS1');
  await expect(update.route).toHaveText('IMS3');
  await update.step('Scheduling');
  await expect(update.field('Class')).toHaveAttribute('placeholder', 'Now 1');
  await update.field('Class').fill('7');
  await expect(update.command).toHaveText('UPD TRAN NAME(SKS1) SET(CLASS(7))');
  await update.finish();
  await results.expectRows(1);

  await (await folder(page, 'All_Members', 'Transactions')).click();
  await query.press('SKS*');
  await page.keyboard.press('Enter');
  await results.expectRows(27);
  await results.expectValues('LCLS', ['1', '7', '1', '2']);

  await results.cell(['SKS1', 'IMS3'], 'LCLS').click();
  await page.keyboard.press('F1');
  await expect(new Help(page).markedEntry).toContainText('Only regions that serve this class');
});

test('rows on different members get a command each, widening is announced, and a status offers its cure', async ({
  app,
}) => {
  const { page } = app;
  const results = new Results(await runCommand(page, 'QRY TRAN NAME(SKS1,SKS2) SHOW(STATUS)'));
  await results.select(['SKS1', 'IMS2']);
  await results.select(['SKS2', 'IMS3'], { modifiers: ['ControlOrMeta'] });
  const update = new Wizard(page, 'Update transactions');

  await results.rowMenu(['SKS2', 'IMS3'], 'Update…');
  await update.root.getByRole('button', { name: /one command/ }).click();
  await expect(update.command).toHaveText('UPD TRAN NAME(SKS1,SKS2)');
  await expect(update.root).toContainText('other than the rows that you selected');
  await update.press('Cancel');

  await results.rowMenu(['SKS2', 'IMS3'], 'Update…');
  await update.step('Action');
  await update.tick('Stop', 'SCHD');
  await expect(update.command).toHaveText('UPD TRAN NAME(SKS1) STOP(SCHD)IMS2UPD TRAN NAME(SKS2) STOP(SCHD)IMS3');
  await update.finish();
  await expect
    .poll(() => valuesOnMembers(app, 'QRY TRAN NAME(SKS*) STATUS(STOSCHD)', 'LSTT'))
    .toEqual(['SKS1 IMS2 STOSCHD', 'SKS2 IMS3 STOSCHD']);

  const stopped = new Results(await runCommand(page, 'QRY TRAN NAME(SKS1) SHOW(STATUS)', { route: 'All_Members' }));
  await stopped.select(['SKS1', 'IMS2']);
  await stopped.select(['SKS1', 'SYS3'], { modifiers: ['Shift'] });
  await stopped.rowMenu(['SKS1', 'SYS3'], 'Start scheduling…');
  await expect(update.command).toHaveText('UPD TRAN NAME(SKS1) START(SCHD)');
  await expect(update.route).toHaveText('IMS2');
  await expect(update.root.getByRole('heading', { name: 'Summary' })).toBeVisible();
});

test('an unfinished change is not sent, Enter never sends one, and Copy to editor only copies', async ({ app }) => {
  const { page } = app;
  await (await folder(page, 'IMS2', 'Transactions')).click({ button: 'right' });
  await chooseMenuItem(page, 'Delete…');
  const deletion = new Wizard(page, 'Delete transactions');
  await expect(deletion.steps).toHaveCount(0);
  await deletion.press('Finish');
  await expect(deletion.root.getByRole('status')).toContainText('needs NAME');
  await expect(deletion.field('Names')).toBeFocused();
  await page.keyboard.type('sks9');
  await page.keyboard.press('Enter');
  await expect(deletion.root.getByRole('button', { name: 'Finish' })).toBeFocused();
  await deletion.press('Copy to editor');

  const editor = frontPart(page);
  await expect(editor.getByRole('textbox', { name: 'Command', exact: true })).toHaveText('DEL TRAN NAME(SKS9)');
  await expect(editor.getByRole('button', { name: /^Route/ })).toHaveText('IMS2');
  expect(await valuesOnMembers(app, 'QRY TRAN NAME(SKS9)', 'CC')).toEqual([
    'SKS9 IMS2 0',
    'SKS9 IMS3 0',
    'SKS9 SYS3 0',
  ]);
});

test('an online change from the Wizards menu, and a resource by name from the palette', async ({ app }) => {
  const { page } = app;
  const results = new Results(frontPart(page));
  const wizard = new Wizard(page, 'Prepare or commit an online change');
  for (const phase of ['PREPARE', 'COMMIT']) {
    await app.menu('Wizards', 'Online Change', 'Prepare or commit an online change…');
    await wizard.choose('Phase', phase);
    if (phase === 'PREPARE') await wizard.tick('What changes', 'FMTLIB');
    else await expect(wizard.root).toContainText('This cannot be taken back');
    await wizard.finish();
    await confirmChange(page);
    await expect(frontPart(page).getByRole('textbox', { name: 'Command', exact: true })).toContainText(phase);
    await expect(results.summary).toContainText('OK');
  }

  await page.keyboard.press('Control+k');
  await page.keyboard.type('sks*');
  await chooseMenuItem(page, 'Show transactions named SKS*');
  await expect(partTab(page, 'Transactions SKS*')).toBeVisible();
  await results.expectRows(27);
});

test('a wizard drops its member when the IMSplex is switched, and a signed-out one asks first', async ({ app }) => {
  const { page } = app;
  await app.action('Query transactions');
  const wizard = new Wizard(page, 'Query transactions');
  await wizard.routeTo(['IMS3']);
  await wizard.root.getByRole('combobox', { name: 'IMSplex' }).selectOption('PLEX2');
  await expect(wizard.route).toContainText('All_Members');
  await wizard.route.click();
  await expect(dialog(page, 'Route')).toContainText(/sign in/i);
  await expect(dialog(page, 'Route')).not.toContainText('IMS3');
  await page.keyboard.press('Escape');
  await wizard.finish();
  await submitCredentials(dialog(page, 'Sign in to PLEX2'), 'OPER1');
  await expect(new Results(frontPart(page)).summary).toContainText('PLEX2 · All_Members · 3 members');
});

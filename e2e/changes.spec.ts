import { confirmation, confirmChange, openJournal, runConfirmed, valueRows } from './pages/changes';
import { chooseOnPlex, connectPlainly, startRelay, startSimulate } from './pages/connections';
import { newScript } from './pages/scripts';
import { chooseMenuItem, dialog, notification, runCommand, sendCommand } from './pages/workbench';
import { expect, test } from './support/app';

test.use({ windowSize: { width: 1280, height: 720 } });

async function valuesOf(app, column, query) {
  const { stdout } = await app.cli(['run', '--format', 'json', query]);
  return JSON.parse(stdout).rows.map((row) => row[column]);
}
const classes = (app) => valuesOf(app, 'LCLS', 'QRY TRAN NAME(SKS1) SHOW(CLASS)');

test('a wide change is previewed, confirmed afresh when values move, journalled and backed out', async ({ app }) => {
  const { page } = app;
  const asked = confirmation(page);
  const editor = await sendCommand(page, 'UPD TRAN NAME(SKS*,NOSUCH) SET(CLASS(2))');
  await expect(asked.root).toContainText('already so, 3 not found');
  await expect(asked.rows.filter({ hasText: 'SKS1IMS3' })).toHaveText('TRANSKS1IMS3CLASS12changes');
  await expect(asked.cancel).toBeFocused();
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  await expect(editor).toContainText('The command was not sent.');
  expect(await classes(app)).toEqual(['1', '1', '1']);

  await editor.getByRole('button', { name: 'Run', exact: true }).click();
  await asked.reason.fill('CHG-4711');
  await asked.reason.press('Enter');
  await app.cli(['run', '--route', 'IMS3', 'UPD TRAN NAME(SKS1) SET(CLASS(5))']);
  await asked.send.click();
  await expect(asked.root).toContainText('SKS1 on IMS3: CLASS was 1 and is now 5.');
  await expect(asked.reason).toHaveValue('CHG-4711');
  await asked.send.click();
  await expect(editor.locator('.editor')).toHaveAttribute('data-state', 'answered');
  expect(await classes(app)).toEqual(['2', '2', '2']);

  await runCommand(page, 'UPD TRAN NAME(SKS1) SET(CLASS(8))', { route: ['SYS3'] });
  const journal = await openJournal(page);
  await expect(journal.entries).toHaveCount(3);
  await journal.search.fill('chg-4711');
  await expect(journal.entries).toHaveCount(1);
  await journal.entries.dblclick();
  const details = dialog(page, 'Change on PLEX1');
  await expect(details).toContainText('by OPER1');
  await expect(valueRows(details).filter({ hasText: 'SKS1IMS3' })).toHaveText('TRANSKS1IMS3CLASS52changed');
  await details.getByRole('button', { name: 'Back out…' }).click();
  await expect(asked.root).toContainText('SKS1 on SYS3: CLASS was left as 2 and is now 8');
  await confirmChange(page);
  await expect(notification(page, 'Backed out on PLEX1, and verified.')).toBeVisible();
  expect(await classes(app)).toEqual(['1', '5', '1']);
  await expect(details).toContainText('Backed out by');
  await details.getByRole('button', { name: 'Close', exact: true }).last().click();

  const csv = await app.savedFile(async () => {
    await journal.button('Export').click();
    await chooseMenuItem(page, 'CSV, a line for each value');
  });
  expect(String(csv)).toMatch(/,CHG-4711,.*,TRAN,SKS1,IMS3,CLASS,5,2,change\n/);
});

test('a script asks where it must, and is backed out whole', async ({ app }) => {
  const { page } = app;
  const script = await newScript(page, 'UPD TRAN NAME(SKS1) SET(CLASS(7))', '/STO TRAN SKS1', 'DEL TRAN NAME(SKS2)');
  await script.button('Run all').click();
  await expect(confirmation(page).root).toContainText('3 definitions to delete');
  await confirmChange(page);
  const journal = await openJournal(page);
  await expect(journal.entries.first()).toContainText('3 definitions deleted');
  await journal.entries.first().click();
  await journal.button('Back out whole script…').click();
  await expect(confirmation(page).root).toContainText('CRE TRAN NAME(SKS2)');
  await confirmChange(page);
  await expect(notification(page, 'Backed out on PLEX1, and verified.')).toBeVisible();
  expect(await valuesOf(app, 'LCLS', 'QRY TRAN NAME(SKS1,SKS2) SHOW(CLASS)')).toEqual(['1', '1', '1', '2', '2', '2']);
});

test('production asks every time and wants its name; read-only refuses', async ({ app }) => {
  const { page } = app;
  const { port } = await startSimulate(app);
  const plex = await connectPlainly(page, port, 'production');

  await runConfirmed(page, 'UPD TRAN NAME(SKS1) STOP(Q,SCHD)', { plex });
  const asked = confirmation(page);
  await sendCommand(page, 'QUE TRAN NAME(SKS1) OPTION(DEQALL)', { plex });
  await expect(asked.root).toContainText('Cannot be backed out: Discarded messages are lost.');
  await page.keyboard.press('Escape');

  const editor = await sendCommand(page, '/STA TRAN ALL', { plex });
  await expect(asked.root.getByText('Production', { exact: true })).toBeVisible();
  await asked.typedName.fill('PLEX2');
  await expect(asked.send).toBeDisabled();
  await confirmChange(page, { typedName: 'PLEX1' });
  await expect(editor.locator('.editor')).toHaveAttribute('data-state', 'answered');

  await chooseOnPlex(page, plex, 'Edit IMSplex…');
  await dialog(page, /^Edit/).getByText('Read-only', { exact: true }).click();
  await dialog(page, /^Edit/).getByRole('button', { name: 'Save' }).click();
  await expect(await sendCommand(page, '/STO TRAN SKS1', { plex })).toContainText('is read-only');
});

test('the command line previews, refuses, journals and backs out', async ({ app }) => {
  const wide = 'UPD TRAN NAME(SKS1,SKS2) SET(CLASS(7))';
  const dry = await app.cli(['run', '--dry-run', '--format', 'json', '--route', 'IMS2', wide]);
  expect(JSON.parse(dry.stdout)).toMatchObject({
    confirmation: ['several'],
    preview: [{ name: 'SKS1', before: '1', after: '7' }, { name: 'SKS2' }],
  });
  expect(await app.cli(['run', wide, 'UPD TRAN NAME(SKS1) SET(CLASS(3))'])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/Add --yes.*commands not sent: 2/),
  });
  expect(await app.cli(['run', '--read-only', '--yes', '/STO TRAN SKS1'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('read-only'),
  });
  expect(await classes(app)).toEqual(['1', '1', '1']);

  const sent = await app.cli(['run', '--yes', '--format', 'json', '--reason', 'load test', wide]);
  expect([sent.code, JSON.parse(sent.stdout).outcome]).toEqual([0, 'ok']);
  expect(sent.stderr).toContain('6 values changed.');
  expect(JSON.parse((await app.cli(['journal', '--format', 'json'])).stdout)).toMatchObject({
    command: wide,
    reason: 'load test',
  });
  expect((await app.cli(['backout', 'last', '--dry-run'])).stdout).toContain('UPD TRAN NAME(SKS2) SET(CLASS(2))');
  expect((await app.cli(['backout', 'last'])).code).toBe(1);
  expect(await classes(app)).toEqual(['7', '7', '7']);
  expect((await app.cli(['backout', 'last', '--yes'])).code).toBe(0);
  expect(await classes(app)).toEqual(['1', '1', '1']);
});

test('a change that a crash interrupts shows as unknown', async ({ app }) => {
  const { port } = await startSimulate(app);
  const relay = await startRelay(app, port);
  const plex = await connectPlainly(app.page, relay.port);
  await sendCommand(app.page, '/CHE', { plex });
  await expect(confirmation(app.page).root).toContainText('There is no preview.');
  relay.replies = 'held';
  await confirmChange(app.page);
  await expect((await openJournal(app.page)).entries).toContainText('Running');
  expect((await app.cli(['journal'])).stdout).toContain('running');
  await app.restart({ signal: 'SIGKILL' });
  await expect((await openJournal(app.page)).entries).toContainText('Unknown');
});

import { compareDialog, Comparison, submit, tick } from './pages/compare';
import { connectPlainly, startRelay, startSimulate } from './pages/connections';
import { openFiles, textFile } from './pages/files';
import { properties, Results } from './pages/results';
import { scriptTab } from './pages/scripts';
import { chooseMenuItem, dialog, frontPart, node, partTab, runCommand } from './pages/workbench';
import { expect, test } from './support/app';

test.use({ windowSize: { width: 1280, height: 720 }, environment: { PLEXDESK_WORKLOAD: 'paused' } });

const QUERY = 'QRY TRAN NAME(SKS*) SHOW(ALL)';

async function change(app, route, ...commands) {
  expect((await app.cli(['run', '--yes', '--route', route, ...commands])).code).toBe(0);
}

test('what did the change do? Before and now, exported, and back after a restart', async ({ app }) => {
  await runCommand(app.page, QUERY);
  await change(app, 'IMS2', 'UPD TRAN NAME(SKS1) SET(CLASS(4))', 'CRE TRAN NAME(SKSNEW) LIKE(RSC(SKS2))');
  await change(app, 'IMS3', 'DEL TRAN NAME(SKS3)');
  const form = await compareDialog(app.page, 'Results');
  await app.expectAccessible();
  await submit(form, 'Compare');

  let comparison = new Comparison(app.page);
  await comparison.expectCounts('1 added', '1 removed', '1 changed', '0 unknown', '25 equal');
  await comparison.expectValues('DIFFERENCE', ['Changed', 'Removed', 'Added']);
  await expect(comparison.cell(['SKS1'], 'LCLS')).toHaveText('1 → 4');
  await app.page.keyboard.press('F8');
  await expect(comparison.selected).toContainText('SKS1');
  await expect(properties(app.page)).toContainText('1 → 4');
  const csv = await app.savedFile(async () => {
    await app.action('CSV');
    await dialog(app.page, /CSV/)
      .getByRole('button', { name: /Export|Save/ })
      .click();
  });
  expect(csv.toString()).toContain('Changed,SKS1,IMS2,1 → 4');

  await comparison.option('Side by side');
  await expect(comparison.cell(['SKS1'], 'LCLS:B')).toHaveText('4');
  await expect(comparison.header('LCLS')).toHaveText('LCls · A');
  await comparison.option('Only rows that differ');
  await comparison.expectRows(28);
  await comparison.option('Keys and ignored columns…');
  const columns = dialog(app.page, 'Keys and ignored columns');
  await tick(columns, 'LCls is compared');
  await submit(columns, 'Apply');
  await comparison.expectCounts('0 changed', '26 equal');
  await comparison.option('Keys and ignored columns…');
  await columns.getByRole('button', { name: 'Defaults' }).click();
  await submit(columns, 'Apply');
  await comparison.button('Swap the sides').click();
  await expect(comparison.cell(['SKS1', 'IMS2'], 'LCLS:B')).toHaveText('1');

  await change(app, 'IMS2', 'UPD TRAN NAME(SKS1) SET(CLASS(1))');
  await app.restart();
  comparison = new Comparison(app.page);
  await comparison.expectCounts('1 changed');
  await expect(comparison.cell(['SKS1', 'IMS2'], 'LCLS')).toHaveText('4');
  await app.expectAccessible();
  await comparison.button('Make alike…').click();
  await app.expectAccessible();
  await app.page.keyboard.press('Escape');
  await comparison.button('Query again').click();
  await comparison.expectCounts('0 changed');
});

test('is test like production? One step, paired members, and a script for the test IMSplex', async ({ app }) => {
  const { page } = app;
  const form = await compareDialog(page, 'IMSplexes');
  await tick(form, 'PLEX2');
  await form.getByRole('textbox', { name: 'Query' }).fill('UPD TRAN NAME(*) STOP(Q)');
  await expect(form.getByRole('button', { name: 'Compare' })).toBeDisabled();
  await form.getByRole('textbox', { name: 'Query' }).fill('QRY TRAN NAME(*) SHOW(ALL)');
  await submit(form, 'Compare');
  const signIn = dialog(page, /Sign in/);
  await signIn.getByLabel('User id').fill('OPER1');
  await signIn.getByLabel('Password', { exact: true }).fill('OPER1');
  await submit(signIn, 'Sign in');

  const comparison = new Comparison(page);
  await comparison.expectCounts('0 unknown');
  await expect(comparison.part).toContainText('Members are paired: IMS2 ↔ TST2, IMS3 ↔ TST3, SYS3 ↔ TSY3');
  await expect(comparison.cell(['BILLING', 'IMS2 ↔ TST2'], 'DIFFERSIN')).toHaveText('LPSBname');
  await comparison.button('Make alike…').click();
  const cure = dialog(page, 'Make alike');
  await expect(cure).toContainText(/TST2.*UPD TRAN/);
  await expect(cure).not.toContainText('DEL TRAN');
  await tick(cure, /Also delete/);
  await expect(cure).toContainText('DEL TRAN');
  await submit(cure, 'Open for review');
  const script = scriptTab(page);
  await expect(script.part.getByRole('combobox', { name: 'IMSplex' })).toHaveValue('PLEX2');
  await expect(script.editor).toContainText('ROUTE(TST2');
  await expect(script.results).toHaveCount(0);

  await partTab(page, 'Compare').click();
  await comparison.button('Change…').click();
  const pairs = dialog(page, 'Pair members');
  await pairs.getByRole('combobox', { name: /Partner of SYS3/ }).selectOption('');
  await submit(pairs, 'Apply');
  await expect(comparison.notes).toContainText('has nothing from SYS3');
});

test('drift: member against member, then match the other members', async ({ app }) => {
  const { page } = app;
  await change(app, 'IMS3', 'UPD TRAN NAME(SKS2) SET(CLASS(7))', 'UPD TRAN NAME(SKS2) STOP(SCHD)');
  const results = new Results(await runCommand(page, 'QRY TRAN NAME(SKS2) SHOW(CLASS,STATUS)'));
  const form = await compareDialog(page, 'Members');
  for (const member of ['IMS2', 'IMS3', 'SYS3']) await tick(form, member);
  await submit(form, 'Compare');
  const comparison = new Comparison(page);
  await expect(comparison.cell(['SKS2'], 'LCLS')).toHaveText('2 → 7 → 2');
  await comparison.option('Side by side');
  await expect(comparison.header('LCLS:B')).toHaveText('LCls · IMS3');

  await partTab(page, 'Transactions').click();
  const match = properties(page).getByRole('button', { name: 'Match the other members…' });
  await results.select(['IMS2']);
  await expect(match).toBeHidden();
  await results.select(['IMS3']);
  await match.click();
  const cure = dialog(page, 'Match the other members');
  await expect(cure.getByRole('row')).toHaveText([/2 commands/, /^IMS3UPD.*SET\(CLASS/, /^IMS3UPD.*START\(SCHD\)/]);
  await submit(cure, 'Open for review');
  await expect(scriptTab(page).editor).toContainText('UPD TRAN NAME(SKS2) START(SCHD) /* ROUTE(IMS3) */');
});

test('rows beyond a cut are unknown, from files and from the history', async ({ app }) => {
  const { page } = app;
  const { stdout: xml } = await app.cli(['run', QUERY, '--format', 'xml']);
  const files = [textFile('whole.xml', xml), textFile('cut.xml', xml.slice(0, xml.lastIndexOf('<rsp>') + 20))];
  const form = await compareDialog(page, 'Results');
  await app.chooseFiles(files, () => form.getByRole('button', { name: 'File for side A' }).click());
  await submit(form, 'Compare');
  const comparison = new Comparison(page);
  await comparison.expectCounts('0 removed', '1 unknown', '26 equal');
  await expect(comparison.notes).toContainText('cut.xml is incomplete');
  await expect(comparison.button('Make alike…')).toBeDisabled();

  const entries = page.getByRole('listbox', { name: 'History' }).getByRole('option');
  await entries.nth(1).click();
  await entries.nth(2).click({ modifiers: ['Control'] });
  await entries.nth(2).click({ button: 'right' });
  await chooseMenuItem(page, 'Compare');
  await expect(comparison.part.getByText('No differences', { exact: true })).toBeVisible();
});

test('a comparison stops waiting on request, and can be asked for again', async ({ app }) => {
  const { page } = app;
  const relay = await startRelay(app, (await startSimulate(app)).port);
  const plex = await connectPlainly(page, relay.port);
  await expect(await node(page, plex, 'Members', 'IMS3')).toBeVisible();
  await runCommand(page, QUERY, { plex });
  relay.replies = 'held';
  await app.action('Compare with now');
  const comparison = new Comparison(page);
  await expect.poll(() => relay.held.length).toBeGreaterThan(0);
  await comparison.button('Stop waiting').click();
  await expect(comparison.part).toContainText('You stopped waiting.');
  relay.release();
  await comparison.button('Query again').click();
  await comparison.expectCounts('0 changed', '27 equal');
});

test('a cure that rests on a listing without a return code warns of its CREATE and DELETE', async ({ app }) => {
  const { page } = app;
  const listing = (...names) =>
    [
      'Response for: QRY TRAN NAME(*)',
      'Trancode MbrName    CC',
      ...names.map((name) => `${name}     IMS2        0`),
      '',
    ].join('\n');
  await openFiles(app, textFile('cut.txt', listing('SKS1')), textFile('whole.txt', listing('SKS1', 'SKS2')));
  await expect(frontPart(page).getByRole('gridcell', { name: 'SKS2' })).toBeVisible();
  const form = await compareDialog(page, 'Results');
  for (const [side, name] of ['cut.txt', 'whole.txt'].entries()) {
    const choice = form.getByRole('combobox').nth(side);
    await choice.selectOption(await choice.getByText(name).first().getAttribute('value'));
  }
  await submit(form, 'Compare');
  await new Comparison(page).button('Make alike…').click();
  await expect(dialog(page)).not.toContainText('no return code');
  await tick(dialog(page), /delete/i);
  await expect(dialog(page)).toContainText(/Check each CREATE and DELETE: .*cut.txt.*DEL TRAN NAME\(SKS2\)/);
});

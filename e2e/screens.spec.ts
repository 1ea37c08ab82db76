import { confirmation, confirmChange, openJournal, runConfirmed } from './pages/changes';
import { compareDialog, Comparison, submit, tick } from './pages/compare';
import { chooseOnPlex, connectPlainly, startSimulate, submitCredentials } from './pages/connections';
import { Results } from './pages/results';
import { newScript } from './pages/scripts';
import { chooseMenuItem, dialog, frontPart, node, partTab, runCommand, sendCommand } from './pages/workbench';
import { expect, test } from './support/app';

test.use({ windowSize: { width: 1280, height: 720 } });
test.slow();

/** Checks what is showing in both themes, and leaves pictures of it among the test's results. */
async function check(app, name) {
  for (const colorScheme of ['dark', 'light']) {
    await app.page.emulateMedia({ colorScheme });
    await expect(app.page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await test.step(`${name}, ${colorScheme}`, () => app.expectAccessible());
  }
  await app.page.screenshot({ path: test.info().outputPath(`${name.replace(/\W+/g, '-')}.png`) });
}

/** Checks the dialog that `opening` brings up, and closes it. */
async function checkDialog(app, name, opening = app.action(name)) {
  await opening;
  const shown = dialog(app.page);
  await expect(shown).toBeInViewport({ ratio: 1 });
  await check(app, name);
  await app.page.keyboard.press('Escape');
  await expect(shown).toBeHidden();
}

test('the dialogs of the workbench are accessible', async ({ app }) => {
  await checkDialog(app, 'Palette', app.page.keyboard.press('Control+k'));
  await app.page.keyboard.press('Control+k');
  for (let presses = 0; presses < 30; presses++) await app.page.keyboard.press('ArrowDown');
  await expect(app.page.locator('.menu-item[data-focused]')).toBeInViewport();
  await app.page.keyboard.press('Escape');
  for (const title of [
    'Settings',
    'About Plexdesk',
    'Add IMSplex',
    'Add group',
    'New saved command',
    'Open pasted text',
    'Save a baseline',
    'Compare members',
    'Query transactions',
    'Update transactions',
    'Reset simulated IMSplex',
  ]) {
    await checkDialog(app, title);
  }
  await (await node(app.page, 'PLEX1')).click();
  await app.action('Show Help');
  await app.action('Show Running');
  await check(app, 'Contents and help');
});

test('a result, its dialogs and the journal are accessible', async ({ app }) => {
  const { page } = app;
  await runConfirmed(page, 'UPD TRAN NAME(SKS1,SKS2) SET(CLASS(7))');
  const journal = await openJournal(page);
  await journal.entries.first().click();
  await check(app, 'Verified change');
  await checkDialog(app, 'Journal entry', journal.button('Details').click());
  await checkDialog(app, 'Backout', journal.button('Back out…').click());

  const results = new Results(await runCommand(page, 'QRY TRAN NAME(SKS1,PAYAUTH,NOSUCH) SHOW(ALL)'));
  for (const tab of ['Errors', 'Time', 'XML', 'Results']) {
    await results.tab(tab).click();
    await check(app, tab);
  }
  for (const name of ['Filter', 'Columns']) await checkDialog(app, name, results.button(name).click());
  await checkDialog(app, 'Earlier commands', results.button('Earlier commands').click());
  await checkDialog(app, 'Route', results.button(/^Route/).click());
  await checkDialog(app, 'Colour rules', results.choose('View', 'Colour rules…'));
  await checkDialog(app, 'CSV', results.choose('Export', 'CSV…'));
  await checkDialog(app, 'Print', results.choose('Export', 'Print…'));
  await results.choose('View', 'Drift');
  await results.select(['PAYAUTH', 'IMS3']);
  await check(app, 'Drift');
  await checkDialog(app, 'Match the other members');
  await runCommand(page, '/DIS TRAN SKS1');
  await app.action('Simulator controls');
  await check(app, 'Type-1 output');
  await app.action('Overview');
  await expect(frontPart(page)).not.toContainText('Asking');
  await check(app, 'Overview');
});

test('a comparison is accessible, takes a view, and goes to a file and to paper', async ({ app }) => {
  const { page } = app;
  const form = await compareDialog(page, 'IMSplexes');
  await tick(form, /PLEX2/);
  await form.getByRole('button', { name: 'Compare', exact: true }).click();
  await expect(dialog(page, 'Sign in to PLEX2')).toBeVisible();
  await check(app, 'Sign in');
  await submitCredentials(dialog(page, 'Sign in to PLEX2'), 'OPER1');
  const comparison = new Comparison(page);
  await comparison.expectCounts('0 unknown');
  await check(app, 'Comparison');
  await checkDialog(app, 'Keys', comparison.option('Keys and ignored columns…'));
  await checkDialog(app, 'Pairs', comparison.option('Pair members…'));
  await checkDialog(app, 'Make alike', comparison.button('Make alike…').click());

  await comparison.headerMenu('TRAN', 'Group by this column');
  await comparison.choose('View', 'Save as…');
  await dialog(page).getByRole('textbox').fill('By name');
  await submit(dialog(page), 'Save');
  await comparison.choose('View', 'Standard');
  await expect(comparison.groups).toHaveCount(0);
  await comparison.choose('View', 'By name');
  await expect(comparison.groups.first()).toContainText('ATMBAL');
  const report = await app.savedFile(() => comparison.choose('Export', 'HTML report…'));
  expect(String(report)).toMatch(/PLEX1[^]*PLEX2[^]*ATMBAL[^]*5 → 65535/);
  const json = JSON.parse(await app.savedFile(() => comparison.choose('Export', 'JSON…')));
  expect(json.rows).toContainEqual(expect.objectContaining({ TRAN: 'ATMBAL', LPLCT: '5 → 65535' }));
  if (app.hostName === 'desktop') return;
  await comparison.choose('Export', 'Print…');
  await submit(dialog(page, 'Print'), 'Print');
  await expect(page.locator('.print-frame')).toHaveAttribute('srcdoc', /ATMBAL[^]*5 → 65535/);
});

test('on production a script asks for each change, and a small window still shows what matters', async ({ app }) => {
  const { page } = app;
  const { port } = await startSimulate(app);
  const plex = await connectPlainly(page, port, 'production');

  const script = await newScript(page, ...[1, 2, 3].map((number) => `UPD TRAN NAME(SKS${number}) SET(CLASS(77))`));
  await script.part.getByRole('combobox', { name: 'IMSplex' }).selectOption({ label: plex });
  await script.button('Run all').click();
  const asked = confirmation(page);
  await expect(asked.root).toContainText('command 1 of 3');
  await confirmChange(page);
  await expect(asked.root).toContainText(/Line 2 of the script.*Cancel stops the script/);
  await expect(asked.send).toBeEnabled();
  await check(app, 'Script asks');
  await asked.cancel.click();
  await expect(script.results).toHaveText([/OK/, /Not sent/, /Not sent/]);
  await expect(script.part).toContainText('You cancelled at line 2.');
  await check(app, 'Script cancelled');
  const results = new Results(await runCommand(page, 'QRY TRAN NAME(SKS1,SKS2,SKS3) SHOW(CLASS)', { plex }));
  await expect(results.grid.getByText('77', { exact: true })).toHaveCount(3);

  await checkDialog(app, 'Trace', chooseOnPlex(page, plex, 'Trace connection…'));
  await checkDialog(app, 'Test', chooseOnPlex(page, plex, 'Test connection…'));
  await chooseOnPlex(page, plex, 'Edit IMSplex…');
  await dialog(page, /^Edit/).getByText('Read-only', { exact: true }).click();
  await submit(dialog(page, /^Edit/), 'Save');
  for (const type of ['PGM', 'DB', 'TRAN']) await runCommand(page, `QRY ${type} NAME(*) SHOW(ALL)`, { plex });
  await page.keyboard.press('Alt+r');
  await expect(partTab(page, 'Transactions').last()).toBeInViewport({ ratio: 0.98 });
  const command = page.getByRole('listbox', { name: 'History' }).locator('code').first();
  expect(await command.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  for (const name of ['Production', 'Read-only'])
    await expect((await node(page, plex)).getByRole('img', { name })).toBeInViewport({ ratio: 1 });
  await check(app, 'Read-only production');
});

test('a part that fails says so in its own tab, and the others go on working', async ({ app }) => {
  const { page } = app;
  const results = new Results(await runCommand(page, 'QRY TRAN NAME(SKS*)'));
  // Only the Overview's chart draws on a canvas.
  await page.evaluate(() => {
    const { prototype } = HTMLCanvasElement;
    const { getContext } = prototype;
    window.mendCanvas = () => (prototype.getContext = getContext);
    prototype.getContext = () => {
      throw new Error('The canvas is out of order');
    };
  });
  await app.action('Overview');
  const overview = page.locator('.part[data-part="overview"]');
  await expect(overview.getByRole('region', { name: 'Members', exact: true })).toContainText('IMS2');
  await expect(overview.getByRole('button', { name: 'Stop waiting' })).toBeHidden();
  await overview.getByRole('button', { name: 'Refresh' }).click();
  await expect(overview).toContainText(/Something went wrong here.*The canvas is out of order/);
  await expect(page.getByText('Something went wrong here')).toHaveCount(1);

  await partTab(page, 'Transactions SKS*').click();
  await results.expectRows(27);
  await (await node(page, 'PLEX1', 'Members', 'IMS3')).click({ button: 'right' });
  await chooseMenuItem(page, 'Command editor');
  await expect(frontPart(page).getByRole('button', { name: /^Route/ })).toContainText('IMS3');
  await new Results(await sendCommand(page, 'QRY TRAN NAME(SKS1)', { route: ['IMS2'] })).expectRows(1);

  await page.evaluate(() => window.mendCanvas());
  await partTab(page, 'Overview').click();
  await check(app, 'Failed part');
  await overview.getByRole('button', { name: 'Try again' }).click();
  await expect(overview.getByRole('region', { name: 'Members', exact: true })).toContainText('IMS2');
});

import { confirmation } from './pages/changes';
import { Comparison } from './pages/compare';
import { Keyboard } from './pages/keyboard';
import { properties, Results } from './pages/results';
import { scriptTab } from './pages/scripts';
import { dialog, frontPart } from './pages/workbench';
import { expect, test } from './support/app';

// A new user's first tasks, from the Welcome page: by keyboard alone, in a small window, in the dark.
test.use({ windowSize: { width: 1280, height: 720 } });

async function begin(app, task) {
  const keys = new Keyboard(app);
  await expect(app.page.getByRole('button', { name: /^Find drift/ })).toBeFocused();
  await keys.action('Theme: Dark');
  await expect(app.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await look(app, 'welcome');
  await keys.button(frontPart(app.page), task);
  return keys;
}

/** Checks the screen, and leaves a picture of it among the test's results. */
async function look(app, name) {
  await new Keyboard(app).expectFocusSeen();
  await app.page.screenshot({ path: test.info().outputPath(`${name}.png`) });
  for (const tab of await app.page.locator('.dv-active-tab').all()) await expect(tab).toBeInViewport({ ratio: 0.98 });
  await app.expectAccessible();
}

async function agree(app, keys) {
  const asked = confirmation(app.page);
  await expect(asked.cancel).toBeFocused();
  await expect(asked.send).toBeEnabled();
  await look(app, 'preview');
  await keys.reach(asked.send);
  await keys.press('Enter');
}

test('find drift and cure it', async ({ app }) => {
  const { page } = app;
  const keys = await begin(app, /^Find drift/);
  const drift = new Results(frontPart(page));
  await expect(drift.differences.first()).toBeVisible();
  const before = await drift.footer.innerText();
  await look(app, 'drift');
  await keys.press('F8');
  await expect(drift.selected).toHaveCount(1);
  const name = await drift.selected.locator('[col-id="TRAN"]').innerText();
  await look(app, 'difference');

  await keys.press('Shift+F10');
  await look(app, 'row-menu');
  await keys.menuItem('Match the other members…');
  const cure = dialog(page, 'Match the other members');
  await expect(cure).toContainText(`NAME(${name})`);
  await look(app, 'cure');
  await keys.button(cure, 'Open for review');
  const script = scriptTab(page);
  await expect(script.editor).toBeFocused();
  await keys.press('F9');
  await expect(script.results).toHaveText([/OK/]);
  await script.whenIdle();
  await look(app, 'script');

  await keys.press('Alt+PageUp');
  await keys.press('F5');
  await expect(drift.row(name)).toHaveCount(0);
  await expect(drift.footer).not.toHaveText(before);
  await look(app, 'cured');

  await keys.press('Alt+PageDown');
  await expect(script.editor).toBeFocused();
  await keys.button(script.part, 'Back out this run…');
  await agree(app, keys);
  await expect(page.getByText('Backed out on PLEX1, and verified.')).toBeVisible();
  await keys.press('Alt+PageUp', 'F5');
  await expect(drift.row(name)).toHaveCount(3);
});

test('work an incident', async ({ app }) => {
  const { page } = app;
  const keys = await begin(app, /^Work an incident/);
  const simulator = page.locator('.part[data-part="simulator"]');
  const incident = simulator.getByRole('region', { name: 'Incident' });
  await keys.reach(incident.getByRole('combobox'));
  await keys.type('A backed');
  await look(app, 'simulator');
  await keys.button(incident, 'Load…');
  await keys.button(dialog(page, /^Load an incident/), 'Reset and load');
  await expect(incident).toContainText('card payment');
  await look(app, 'loaded');
  await keys.button(incident, 'Show a hint');

  await keys.action('Overview');
  const overview = page.locator('.part[data-part="overview"]');
  await expect(overview.getByRole('button', { name: /^CARDAUTH/ })).toBeVisible();
  await look(app, 'overview');
  await keys.button(overview, /^CARDAUTH/);
  const queues = new Results(frontPart(page));
  await expect(queues.cell(['CARDAUTH', 'IMS2'], 'LQ')).toHaveText('856');
  await keys.press('Alt+x');
  await keys.button(overview.getByRole('region', { name: /^Stopped/ }), /^Transactions/);
  await expect(queues.cell(['CARDAUTH', 'IMS2'], 'LSTT')).toContainText('STOSCHD');
  await keys.press('Alt+r');
  await keys.reach(queues.grid);
  await keys.reach(queues.row('CARDAUTH', 'IMS2'), 'ArrowDown');
  await look(app, 'watching');
  await keys.press('Alt+2');
  await look(app, 'properties');
  await expect(properties(page).getByRole('group', { name: 'Actions' }).getByRole('button')).toHaveText([
    'Start scheduling…',
    'Update…',
    'All actions',
  ]);
  await keys.button(properties(page), /^Start scheduling/);
  const wizard = dialog(page, /^Update/);
  await expect(wizard).toContainText('UPD TRAN NAME(CARDAUTH) START(SCHD)');
  await look(app, 'wizard');
  await keys.button(wizard, 'Finish');
  await expect(frontPart(page)).toContainText('Verified');
  await look(app, 'verified');

  await keys.action('Simulator controls');
  await keys.button(simulator, 'Step 60 s');
  await expect(incident).toContainText('The incident is cured.');
  await look(app, 'cured');
  await keys.button(incident, 'Close incident', 'Shift+Tab');
  await expect(incident.getByRole('button', { name: 'Load…' })).toBeVisible();
  await keys.action('Show Change journal');
  await expect(page.locator('.part[data-part="journal"]').getByRole('option')).toHaveText([/CARDAUTH/]);
  await look(app, 'journal');
});

test('compare test with production', async ({ app }) => {
  const { page } = app;
  const keys = await begin(app, /^Compare test/);
  const form = dialog(page, 'Compare');
  await keys.reach(form.getByRole('checkbox', { name: /PLEX2/ }));
  await keys.press('Space');
  await look(app, 'sides');
  await keys.button(form, 'Compare');
  const signIn = dialog(page, 'Sign in to PLEX2');
  await expect(signIn.getByLabel('User id')).toBeFocused();
  await keys.type('OPER1');
  await keys.press('Tab');
  await keys.type('OPER1');
  await look(app, 'sign-in');
  await keys.press('Enter');

  const comparison = new Comparison(page);
  await comparison.expectCounts(/[1-9]\d* changed/, '0 unknown');
  await look(app, 'comparison');
  await keys.press('F8');
  await expect(comparison.selected).toHaveCount(1);
  await look(app, 'difference');
  await keys.button(comparison.part, 'Make alike…', 'Shift+Tab');
  const cure = dialog(page, 'Make alike');
  await expect(cure.getByRole('group', { name: 'Commands' })).toContainText('TRAN NAME(');
  await look(app, 'make-alike');
  await keys.press('Escape');
  await expect(comparison.button('Make alike…')).toBeFocused();
  await keys.reach(page.getByRole('treegrid', { name: 'Navigator' }), 'Shift+Tab');
  await expect(comparison.part).toBeVisible();
  await keys.press('Alt+x');
  await expect(comparison.part).toHaveCount(0);
  await keys.expectFocusSeen();
});

test('save a view, restart, and use it', async ({ app }) => {
  const keys = await begin(app, /^Save a view/);
  let results = new Results(frontPart(app.page));
  await keys.button(results.part, 'Sort and group');
  const sort = dialog(app.page, 'Sort and group');
  await keys.reach(sort.getByRole('combobox').first());
  await keys.type('Mbr');
  await keys.reach(sort.getByRole('checkbox'));
  await keys.press('Space');
  await look(app, 'sort');
  await keys.button(sort, 'Apply');
  await expect(results.groups.first()).toContainText('IMS2');
  await keys.button(results.part, /^View: /);
  await look(app, 'view-menu');
  await keys.menuItem('Save as…');
  await expect(app.page.getByRole('textbox', { name: 'Name', exact: true })).toBeFocused();
  await keys.type('Night shift');
  await look(app, 'name');
  await keys.press('Enter');
  await expect(results.button('View: Night shift')).toBeFocused();

  await app.restart();
  await expect(new Results(frontPart(app.page)).button('View: Night shift')).toBeVisible();
  await look(app, 'restarted');
  await keys.press('Control+e');
  results = new Results(frontPart(app.page));
  await expect(results.part).toContainText('No result yet');
  await expect(results.part.getByRole('textbox', { name: 'Command', exact: true })).toBeFocused();
  await keys.type('QRY TRAN NAME(SKS*) SHOW(ALL)');
  await keys.press('Enter');
  await results.expectRows(27);
  await keys.button(results.part, /^View: /);
  await keys.menuItem('Night shift');
  await expect(results.groups.first()).toContainText(/IMS2.*9/);
  await look(app, 'used');
});

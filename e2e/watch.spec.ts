import { Results } from './pages/results';
import { control, loadIncident, openSimulator } from './pages/simulator';
import { chooseMenuItem, dialog, frontPart, node, notification, partTab, runCommand } from './pages/workbench';
import { expect, test } from './support/app';

async function watch(part) {
  await part.getByRole('button', { name: 'Watch', exact: true }).click();
  await chooseMenuItem(part.page(), 'Every 2 s');
}

test('a watch marks what changes, raises a notification, and backs off', async ({ app }) => {
  const { page } = app;
  const simulator = await openSimulator(app);
  const editor = await runCommand(page, 'QRY TRAN NAME(SKS*) SHOW(CLASS,QCNT,STATUS)');
  const results = new Results(editor);
  await results.choose('View', 'Colour rules…');
  const rules = dialog(page, 'Colour rules');
  await rules.getByRole('button', { name: 'Add rule' }).click();
  await rules.getByLabel('Condition').selectOption('>');
  await rules.getByRole('textbox').fill('1');
  await rules.getByText('Notify', { exact: true }).click();
  await rules.getByRole('button', { name: 'Apply' }).click();
  await results.select(['SKS3', 'IMS3']);
  await watch(editor);
  await expect(editor).toContainText(/The data is \d+ s old/);

  const changed = expect(results.cell(['SKS2', 'IMS3'], 'LCLS').locator('.mark-changed')).toHaveText('7');
  await Promise.all([changed, app.cli(['run', '--route', 'IMS3', 'UPD TRAN NAME(SKS2) SET(CLASS(7))'])]);
  const enqueue = 'QUEUE TRAN NAME(SKS1) OPTION(ENQ) DATA(x)';
  await app.cli(['run', '--yes', 'UPD TRAN NAME(SKS1) STOP(SCHD)', enqueue, enqueue]);
  await expect(notification(page, /PLEX1: LQCnt .* 1 on SKS1/)).toBeVisible();
  await expect(results.grid.locator('.trend')).toHaveCount(1);
  await expect(results.selected).toHaveText(/SKS3IMS3/);
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Dismiss' }).click();

  await partTab(page, 'Simulator').click();
  await control(simulator, () => simulator.getByText('Cut replies short').click());
  await partTab(page, 'Transactions').click();
  await expect(editor).toContainText('The last poll failed');
  await expect(editor).toContainText(/Next poll in [5-8] s/);
  await results.expectRows(27);
  await expect(page.getByRole('option', { name: /QRY TRAN/ })).toHaveCount(1);

  await editor.getByRole('textbox', { name: 'Command', exact: true }).fill('UPD TRAN NAME(SKS9) STOP(Q)');
  await partTab(page, 'Simulator').click();
  await control(simulator, () => simulator.getByText('Cut replies short').click());
  await partTab(page, 'Transactions').click();
  await editor.getByRole('button', { name: 'Run', exact: true }).click();
  await results.expectRows(3);
  await expect(editor.getByRole('button', { name: /^Watch/ })).toHaveCount(0);
  await expect(editor).not.toContainText('Next poll');
});

test('the overview shows an incident, and each figure opens its rows', async ({ app }) => {
  const { page } = app;
  const simulator = await openSimulator(app);
  await loadIncident(page, simulator, 'A backed-up queue');
  await (await node(page, 'PLEX1', 'Overview')).click();
  const overview = page.locator('.part[data-part="overview"]');
  const figure = (card, name) => overview.getByRole('region', { name: card }).getByRole('button', { name });
  await expect(figure('Members', /IMS3/)).toContainText('READY,ACTIVE');
  await expect(figure('IMS Connect', /Ports/)).toHaveText(/1 with a problem\s*3/);

  const deepest = figure('Deepest queues', /PAYAUTH/);
  await watch(overview);
  await expect(overview.getByRole('img', { name: 'Queue depths over time' })).toBeVisible();
  await app.expectAccessible();
  const depth = Number((await deepest.locator('strong').textContent()).replaceAll(',', ''));
  await deepest.click();
  const queued = new Results(frontPart(page));
  await expect.poll(async () => (await queued.values('LQ')).reduce((sum, count) => sum + Number(count), 0)).toBe(depth);

  await partTab(page, 'Overview').click();
  const differing = await figure('Different between members', /Transactions/)
    .locator('strong')
    .textContent();
  await figure('Different between members', /Transactions/).click();
  await expect(new Results(frontPart(page)).footer).toContainText(`${differing} resources differ`);

  await partTab(page, 'Simulator').click();
  await control(simulator, () => simulator.getByRole('button', { name: 'Stop HWS1' }).click());
  await partTab(page, 'Overview').click();
  await expect(figure('IMS Connect', /Ports/)).toContainText('Unknown');
  await figure('Stopped or not initialised', /Transactions \d/).click();
  await expect(new Results(frontPart(page)).grid).toContainText('STOSCHD');
});

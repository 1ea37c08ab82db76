import { confirmChange, runConfirmed } from './pages/changes';
import { Results } from './pages/results';
import { control, loadIncident, openSimulator, press } from './pages/simulator';
import { Wizard } from './pages/wizard';
import { chooseMenuItem, dialog, frontPart, node, notification, runCommand, typeCommand } from './pages/workbench';
import { expect, test } from './support/app';

const run = async (page, command, target) => new Results(await runCommand(page, command, target));

test('an online change is prepared, held up by work, and committed', async ({ app }) => {
  const { page } = app;
  async function phase(name, fill) {
    await (await node(page, 'PLEX1', 'Members', 'All_Members', 'Online Change')).click({ button: 'right' });
    await chooseMenuItem(page, 'Prepare or commit an online change…');
    const wizard = new Wizard(page, /online change/);
    await wizard.choose('Phase', name);
    await fill?.(wizard);
    await expect(wizard.command).toContainText(`INIT OLC PHASE(${name})`);
    await wizard.finish();
    await confirmChange(page);
    return new Results(frontPart(page));
  }
  const queued = new Results(
    await runConfirmed(page, 'QUE TRAN NAME(LOANAPP) DATA(late application)', { route: ['IMS3'] }),
  );
  await expect(queued.summary).toContainText('OK');

  const prepared = await phase('PREPARE', (wizard) => wizard.tick('What changes', 'ACBLIB'));
  await expect(prepared.summary).toContainText('OK');
  await prepared.expectValues('CC', ['0', '0', '0']);

  const held = await phase('COMMIT');
  await expect(held.summary).toContainText('Failed');
  await held.tab('Results').click();
  await held.expectValues('CC', ['4', 'B1', '4']);
  await expect((await run(page, '/DIS MODIFY ALL', { route: ['IMS3'] })).output).toContainText(/LOANAPP +QUEUING - 1/);

  await app.action('Step the simulated workload');
  await expect(notification(page, 'moved on 10 seconds')).toBeVisible();
  const committed = await phase('COMMIT');
  await committed.expectValues('ACBL', ['B', 'B', 'B']);
  await (await run(page, 'QRY OLC LIBRARY(OLCSTAT) SHOW(MODID)')).expectValues('MODI', ['2']);
});

test('an incident is worked from symptom to cure', async ({ app }) => {
  const { page } = app;
  const simulator = await openSimulator(app);
  const incident = simulator.getByRole('region', { name: 'Incident' });
  await loadIncident(page, simulator, 'A backed-up queue');
  await expect(incident).toContainText('card payment');

  await press(simulator, 'Show a hint');
  await incident.getByRole('button', { name: 'QRY TRAN QCNT(GT,100)' }).click();
  await frontPart(page).getByRole('button', { name: 'Run', exact: true }).click();
  await expect(new Results(frontPart(page)).cell(['CARDAUTH', 'IMS2'], 'LQ')).toHaveText('856');
  await app.expectAccessible();

  const query = 'QRY TRAN NAME(CARDAUTH) SHOW(QCNT,STATUS)';
  await press(simulator, 'Step 10 s');
  const stopped = await run(page, query);
  await expect(stopped.cell(['IMS2'], 'LSTT')).toContainText('STOSCHD');
  await expect(stopped.cell(['IMS2'], 'LQ')).toHaveText(/^9\d\d$/);

  await expect((await run(page, 'UPD TRAN NAME(CARDAUTH) START(SCHD)', { route: ['IMS2'] })).summary).toContainText(
    'OK',
  );
  await expect(incident).not.toContainText('cured');
  await press(simulator, 'Step 60 s');
  await expect(incident).toContainText('The incident is cured.');
  await expect((await run(page, query)).cell(['IMS2'], 'LQ')).toHaveText(/^\d\d?$/);
  await press(simulator, 'Close incident');
  await expect(incident.getByRole('button', { name: 'Load…' })).toBeVisible();
});

test('members are stopped and silenced, replies are cut, and Reset restores the demo', async ({ app }) => {
  const query = 'QRY TRAN NAME(SKS*) SHOW(ALL)';
  const member = (name) => node(app.page, 'PLEX1', 'Members', name);
  await (await member('IMS2')).click({ button: 'right' });
  await chooseMenuItem(app.page, 'Stop simulated member');
  await expect(await member('IMS2')).toContainText('ABENDED');

  await app.restart();
  const { page } = app;
  await (await run(page, query)).expectRows(18);
  const simulator = await openSimulator(app);
  await press(simulator, 'Restart IMS2');
  await expect(await member('IMS2')).toContainText('DBDC');

  const answers = simulator.getByRole('combobox', { name: 'When SYS3 answers' });
  await control(simulator, () => answers.selectOption({ label: 'Silent' }));
  const editor = await typeCommand(page, query);
  await editor.getByRole('textbox', { name: 'Wait' }).fill('1');
  await editor.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(new Results(editor).summary).toContainText('Partial');
  await expect(new Results(editor).errors).toContainText('SYS3');
  await control(simulator, () => answers.selectOption({ label: 'No delay' }));

  await control(simulator, () => simulator.getByText('Cut replies short').click());
  await expect((await run(page, query)).summary).toContainText('Incomplete');
  expect((await app.cli(['run', query])).code).toBe(3);

  await press(simulator, 'Reset…');
  await expect(dialog(page, 'Reset PLEX1').getByRole('button', { name: 'Cancel' })).toBeFocused();
  await dialog(page, 'Reset PLEX1').getByRole('button', { name: 'Reset' }).click();
  await expect(notification(page, 'PLEX1 is back to the demo.')).toBeVisible();
  await (await run(page, query)).expectRows(27);

  await simulator.getByRole('combobox', { name: 'Simulated IMSplex' }).selectOption('PLEX8');
  await control(simulator, () => simulator.getByRole('combobox', { name: 'Rows in QRY TRAN' }).selectOption('4000'));
  await (await run(page, 'QRY TRAN', { plex: 'PLEX8' })).expectRows(4000);
});

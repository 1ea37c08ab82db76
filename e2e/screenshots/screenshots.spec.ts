import { confirmation } from '../pages/changes';
import { Results } from '../pages/results';
import { chooseMenuItem, frontPart, node, runCommand, sendCommand } from '../pages/workbench';
import { expect, test } from '../support/app';
import { root } from '../support/hosts';

test.use({ environment: { PLEXDESK_WORKLOAD: '' } });

test("the README's pictures", async ({ app }) => {
  const { page } = app;
  const save = async (name) => {
    await page.mouse.move(700, 850);
    await page.screenshot({ path: `${root}docs/images/${name}.png`, animations: 'disabled' });
  };
  await node(page, 'PLEX1', 'Members', 'All_Members', 'Transactions');
  await runCommand(page, '/DIS ACT');
  const results = new Results(await runCommand(page, 'QRY TRAN NAME(BILL*,PAY*) SHOW(ALL)'));
  await results.choose('View', 'Drift');
  await results.select(['PAYAUTH', 'IMS3']);
  await expect(results.footer).toContainText('4 resources differ');
  await save('workbench');

  await sendCommand(page, 'UPD TRAN NAME(PAYA*) STOP(Q)');
  await expect(confirmation(page).send).toBeEnabled();
  await save('preview');
  await confirmation(page).cancel.click();
  await page.keyboard.press('Alt+x');

  await app.menu('View', 'Theme', 'Dark');
  await (await node(page, 'PLEX1', 'Overview')).click();
  await frontPart(page).getByRole('button', { name: 'Watch', exact: true }).click();
  await chooseMenuItem(page, 'Every 2 s');
  // The chart needs some polls to be worth looking at.
  await page.waitForTimeout(25_000);
  await save('overview');
});

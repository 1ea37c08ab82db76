import { readFileSync } from 'node:fs';
import {
  chooseOnPlex,
  connectPlainly,
  fillNewPlex,
  labelOf,
  signIn,
  startRelay,
  startSimulate,
  submitCredentials,
} from './pages/connections';
import { dialog, frontPart, node, notification, runCommand, sendCommand } from './pages/workbench';
import { expect, test } from './support/app';

test.use({ windowSize: { width: 1280, height: 720 } });

async function certificateOf(server) {
  await expect.poll(server.errors).toContain('--ca');
  return /--ca (.+)/.exec(server.errors())[1];
}

test('an IMSplex is added over TLS, tested, signed in to, traced, exported, removed and imported', async ({ app }) => {
  const server = await startSimulate(app, '--tls');
  const label = labelOf('PLEX1', server.port);
  const form = await fillNewPlex(app.page, 'cslplex1', server.port);
  await expect(form).toContainText('without the CSL prefix');
  await form.getByLabel('IMSplex name').fill('plex1');
  const trial = dialog(app.page, 'Test connection to PLEX1');
  const layer = (name) =>
    trial.getByRole('row').filter({ has: app.page.getByRole('rowheader', { name, exact: true }) });

  await form.getByRole('button', { name: 'Test connection…' }).click();
  await trial.getByRole('button', { name: 'Test', exact: true }).click();
  await expect(layer('TCP')).toContainText('Passed');
  await expect(layer('TLS')).toContainText(/Failed.*not trusted/);
  await app.expectAccessible();
  await app.page.keyboard.press('Escape');

  await app.chooseFiles(await certificateOf(server), () =>
    form.getByRole('button', { name: 'Choose CA file…' }).click(),
  );
  await expect(form).toContainText('A private CA');
  await app.expectAccessible();
  await form.getByRole('button', { name: 'Test connection…' }).click();
  await submitCredentials(trial, 'OPER1', 'Zq7secrt');
  await expect(layer('Sign-in')).toContainText(/Failed.*wrong/);
  await expect(trial.getByLabel('Password', { exact: true })).toHaveValue('');
  await submitCredentials(trial, 'OPER1');
  await expect(layer('OM')).toContainText(/Passed.*simulated/);
  await app.page.keyboard.press('Escape');
  await form.getByRole('button', { name: 'Add', exact: true }).click();

  await chooseOnPlex(app.page, label, 'Trace connection…');
  await dialog(app.page, 'Trace of PLEX1').getByRole('button', { name: 'Start' }).click();
  await expect(dialog(app.page, 'Trace of PLEX1').getByRole('button', { name: 'Stop' })).toBeVisible();
  await app.page.keyboard.press('Escape');
  await signIn(app.page, label);
  await expect(await node(app.page, label, 'Members', 'IMS3')).toBeVisible();
  await expect(await node(app.page, label)).toContainText(/prod.*sim/i);
  await chooseOnPlex(app.page, label, 'Trace connection…');
  const trace = await app.savedFile(() => app.page.getByRole('button', { name: 'Save trace…' }).click());
  expect(trace.toString()).toMatch(/^00000040 {2}\w{8} \w{8} \w{8} 5C5C5C5C .*\n00000050 {2}5C5C5C5C/m);
  await app.page.keyboard.press('Escape');

  await chooseOnPlex(app.page, label, 'Edit IMSplex…');
  await dialog(app.page, 'Edit PLEX1').getByLabel('RACF group').fill('sys1');
  await expect(dialog(app.page, 'Edit PLEX1')).toContainText('signs you out');
  await app.page.keyboard.press('Enter');
  await expect(notification(app.page, /You were signed out.*settings were changed/)).toBeVisible();
  await signIn(app.page, label);

  expect(readFileSync(`${app.home}/logs/plexdesk.log`, 'utf8')).not.toContain('Zq7secrt');

  await app.restart();
  await (await node(app.page, label, 'Sign in…')).click();
  await expect(dialog(app.page, 'Sign in to PLEX1').getByLabel('User id')).toHaveValue('OPER1');
  await expect(dialog(app.page, 'Sign in to PLEX1').getByLabel('Password', { exact: true })).toBeFocused();
  await app.page.keyboard.press('Escape');

  const buffer = await app.savedFile(() => app.menu('File', 'Export IMSplexes…'));
  expect(buffer.toString()).not.toContain('OPER1');
  await chooseOnPlex(app.page, label, 'Remove IMSplex…');
  await dialog(app.page, 'Remove PLEX1?').getByRole('button', { name: 'Remove' }).click();
  await expect(await node(app.page, label)).toBeHidden();
  await app.chooseFiles({ name: 'a.json', mimeType: 'application/json', buffer }, () => app.action('Import IMSplexes'));
  await expect(notification(app.page, 'Imported 1 IMSplex.')).toBeVisible();
  await signIn(app.page, label);
});

test('PLEX2 asks for a password before a command, names its demo users and tells refusals apart', async ({ app }) => {
  const { page } = app;
  const part = await sendCommand(page, 'QRY TRAN NAME(SKS1)', { plex: 'PLEX2' });
  const form = dialog(page, 'Sign in to PLEX2');
  await expect(form.getByRole('row', { name: /OPER1/ })).toContainText('may do everything');
  await expect(form.getByRole('row', { name: /VIEW1/ })).toContainText('may only query');
  for (const [userId, password, message] of [
    ['OPER1', 'nope', 'wrong'],
    ['EXPIRED1', 'EXPIRED1', 'expired'],
    ['REVOKED1', 'REVOKED1', 'revoked'],
    ['OPER1', 'OPER1    and more', 'too long'],
  ]) {
    await submitCredentials(form, userId, password);
    await expect(form.getByRole('alert')).toContainText(message);
    await expect(form.getByLabel('Password', { exact: true })).toHaveValue('');
  }
  await app.expectAccessible();
  await submitCredentials(form, 'view1', 'VIEW1');
  await expect(part.locator('.outcome').first()).toHaveText('OK');
  await expect(await node(page, 'PLEX2', 'Members')).toBeVisible();
  await chooseOnPlex(page, 'PLEX2', 'Sign out');
  await expect(await node(page, 'PLEX2', 'Sign in…')).toBeVisible();
});

test('a lost reply is unknown, and no reply lands in a closed or a wrong tab', async ({ app }) => {
  const { page } = app;
  const relay = await startRelay(app, (await startSimulate(app)).port);
  const plex = await connectPlainly(page, relay.port);
  await expect(await node(page, plex, 'Members', 'IMS3')).toBeVisible();

  // The queries of the preview go first, and are answered.
  relay.loseReplyTo = 'UPD TRAN';
  const change = await runCommand(page, 'UPD TRAN NAME(SKS1) SET(CLASS(777))', { plex });
  await expect(change.locator('.outcome').first()).toHaveText('Unknown');
  await change.getByRole('button', { name: /^Check with QRY TRAN/ }).click();
  await expect(frontPart(page).getByRole('gridcell', { name: '777', exact: true })).toHaveCount(3);
  expect(relay.lost).toBe(1);

  relay.replies = 'held';
  const closed = await sendCommand(page, 'QRY TRAN NAME(SKS1)', { plex });
  await expect.poll(() => relay.held.length).toBeGreaterThan(0);
  await page.keyboard.press('Alt+x');
  await expect(closed).toHaveCount(0);
  const names = ['SKS9', 'SKS8', 'SKS7', 'SKS6', 'SKS5', 'SKS4', 'SKS3', 'SKS2'];
  const parts = [];
  for (const name of names) parts.unshift([name, await sendCommand(page, `QRY TRAN NAME(${name})`, { plex })]);
  relay.release();
  for (const [name, part] of parts) {
    await expect(part.getByRole('gridcell', { name: /^SKS/ })).toHaveText([name, name, name]);
    await page.keyboard.press('Alt+PageUp');
  }
});

test('the command line reaches a host, and says why when it cannot', async ({ app }) => {
  const server = await startSimulate(app, '--tls');
  const address = ['--host', '127.0.0.1', '--port', server.port];
  const trusted = [...address, '--user', 'OPER1', '--ca', await certificateOf(server)];
  const run = (flags, password) =>
    app.cli(['run', '--format', 'json', ...flags, 'QRY TRAN NAME(SKS*)', 'QRY IMSPLEX'], {
      PLEXDESK_PASSWORD: password,
    });

  for (const flags of [trusted, ['--plex', 'PLEX2', '--user', 'oper1']]) {
    const { code, stdout } = await run(flags, 'OPER1');
    expect(code).toBe(0);
    expect(JSON.parse(stdout.split('\n')[0])).toMatchObject({
      outcome: 'ok',
      rows: expect.arrayContaining([expect.objectContaining({ TRAN: 'SKS9' })]),
    });
  }
  for (const [flags, password, code, message] of [
    [trusted, 'Zq7secrt', 3, /password is wrong[^]*not sent: 1/],
    [trusted, 'Zq7secrt9', 2, /too long/],
    [trusted, undefined, 2, /PLEXDESK_PASSWORD/],
    [[...address, '--user', 'OPER1'], 'OPER1', 3, /not trusted/],
    [[...address, '--user', 'OPER1', '--no-tls'], 'OPER1', 3, /readable on the network/],
    [['--port', server.port], 'OPER1', 2, /need --host/],
    [['--plex', 'PLEX2'], 'OPER1', 2, /--user/],
  ]) {
    expect(await run(flags, password)).toMatchObject({ code, stderr: expect.stringMatching(message) });
  }
});

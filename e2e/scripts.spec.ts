import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openFiles, textFile } from './pages/files';
import { newScript, scriptTab } from './pages/scripts';
import { chooseRoute, dialog, frontPart, node, partTab } from './pages/workbench';
import { expect, test } from './support/app';

const deck = [
  '* Move SKS1 on one member',
  ' UPD TRAN NAME(SKS1) +',
  '     SET(CLASS(7))  /* ROUTE(IMS3) */',
  ' UPD TRAN NAME(NOSUCH) STOP(Q)',
  ' QRY TRAN NAME(SKS1) SHOW(CLASS)',
];

async function classes(app) {
  const { stdout } = await app.cli(['run', 'QRY TRAN NAME(SKS1) SHOW(CLASS)', '--format', 'json']);
  return Object.fromEntries(JSON.parse(stdout).rows.map(({ MBR, LCLS }) => [MBR, LCLS]));
}

test('a script stops on an error, goes on when told, and honours its routes', async ({ app }) => {
  const { page } = app;
  const script = await newScript(page, ...deck);
  await script.button('Run all').dblclick();
  await expect(script.results).toHaveText([/Line 2OK.*IMS3/, /Line 4Failed.*CC 10/, /Line 5Not sent/]);
  await expect(script.part.getByText('Stopped at line 4')).toBeVisible();
  await app.expectAccessible();
  await script.button('Run the rest').click();
  await expect(script.results.last()).toHaveText(/OK.*3 rows/);
  await expect(page.getByRole('listbox', { name: 'History' }).getByRole('option')).toHaveCount(3);
  expect(await classes(app)).toEqual({ IMS2: '1', IMS3: '7', SYS3: '1' });

  await script.part.getByText('Stop on error').click();
  await page.keyboard.press('F9');
  await expect(
    page.getByRole('listbox', { name: 'History' }).getByRole('option').filter({ hasText: 'NOSUCH' }),
  ).toHaveCount(2);
  await expect(script.results).toHaveText([/OK/, /Failed/, /OK/]);
  await script.results.last().dblclick();
  await expect(frontPart(page).getByRole('gridcell', { name: 'SKS1' })).toHaveCount(3);
});

test('the keyboard checks, steps and runs a selection', async ({ app }) => {
  const { page } = app;
  const script = await newScript(page, 'QRY TRAN NAME(SKS1)', 'QRY TRAN +', '  NAME(SKS2) SHOW(CLAS)');
  await page.keyboard.press('F9');
  await expect(dialog(page, 'Go ahead anyway?')).toContainText('Line 3');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Shift+F8');
  await expect(script.problems).toHaveText([/Line 3, column 19.*CLASS/]);
  await script.problems.press('Enter');
  await expect(script.editor).toBeFocused();
  for (const key of ['End', 'ArrowLeft', 'S']) await page.keyboard.press(key);
  await expect(script.part.getByText('No problems in 2 commands.')).toBeVisible();

  await page.keyboard.press('Shift+F9');
  await expect(script.results).toHaveText([/Line 2OK.*QRY TRAN NAME\(SKS2\) SHOW\(CLASS\)/]);
  await script.whenIdle();
  await page.keyboard.press('Control+Home');
  for (const expected of [[/Line 1OK/], [/Line 1OK/, /Line 2OK/]]) {
    await page.keyboard.press('F8');
    await expect(script.results).toHaveText(expected);
    await script.whenIdle();
  }
  await page.keyboard.press('F8');
  await expect(script.part.getByText('That was the last command.')).toBeVisible();

  await page.keyboard.insertText('\n/STO TRAN SKS1 /* ROUTE(IMS2 */');
  await page.keyboard.press('F9');
  await expect(script.part.getByText(/Nothing was sent.*Line 4/)).toBeVisible();
});

test('unsaved text survives a restart and a close, and saves as a deck and as a job', async ({ app }) => {
  await (await newScript(app.page, ...deck)).whenKept();
  await app.restart();
  const { page } = app;
  const script = scriptTab(page);
  await expect(script.editor).toContainText('NOSUCH');

  await chooseRoute(page, script.part, ['IMS2']);
  await partTab(page, 'Untitled script *').getByTitle('Close tab').click();
  await expect(dialog(page, 'Save Untitled script?')).toBeVisible();
  await app.expectAccessible();
  await dialog(page, 'Save Untitled script?').getByRole('button', { name: 'Keep for later' }).click();
  await expect(script.part).toBeHidden();
  await (await node(page, 'PLEX8')).click();
  await app.action('Reopen Untitled script');
  expect((await app.savedFile(() => script.button('Save…').click())).toString()).toBe(deck.join('\n'));
  await expect(partTab(page, 'Untitled script')).not.toContainText('*');

  const job = await app.savedFile(() => script.button('Export job…').click());
  expect(job.toString().match(/PARM=.*/g)).toEqual([
    "PARM='IMSPLEX=PLEX1,ROUTE=IMS3,WAIT=300'",
    "PARM='IMSPLEX=PLEX1,ROUTE=IMS2,WAIT=300'",
  ]);
  await openFiles(app, textFile('other.jcl', job.toString().replaceAll('PLEX1', 'PRDA')));
  await expect(script.editor).toContainText('CSLUSPOC');
  await script.button('Run all').click();
  await expect(dialog(page, 'Go ahead anyway?')).toContainText('The job names IMSplex PRDA, but PLEX1 is chosen.');
});

test('the command line checks and runs the same decks', async ({ app }) => {
  const path = join(app.folder, 'deck');
  const withDeck = (lines, ...args) => {
    writeFileSync(path, lines.join('\r\n'));
    return app.cli([...args, '--file', path]);
  };
  expect(await withDeck(deck, 'check')).toMatchObject({ code: 0, stdout: '' });
  expect(await withDeck(['QRY TRAN +', '  SHOW(CLAS)'], 'check')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/line 2, column 8: .*CLASS/),
  });
  expect(await app.cli(['check', 'QRY TRN'])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/line 1, column 5: .*TRAN/),
  });
  expect((await app.cli(['check'])).code).toBe(2);

  expect((await withDeck([...deck.slice(0, 3), 'QRY TRAN +'], 'run')).code).toBe(1);
  expect((await classes(app)).IMS3).toBe('1');
  expect((await withDeck(deck.slice(0, 3), 'run', '--route', 'IMS2')).code).toBe(0);
  expect(await classes(app)).toEqual({ IMS2: '1', IMS3: '7', SYS3: '1' });
});

test('a long script shows its progress and stops on request', async ({ app }) => {
  await openFiles(app, textFile('long.txt', 'QRY TRAN NAME(SKS1)\n'.repeat(3000)));
  const script = scriptTab(app.page);
  await script.button('Run all').click();
  await expect(script.part.getByRole('progressbar', { name: /Command \d+ of 3,000/ })).toBeVisible();
  await script.button('Stop after this command').click();
  await expect(script.part.getByText(/Stopped after line \d+/)).toBeVisible();
  await expect(script.part.getByText(/\d+ OK · [\d,]+ Not sent/)).toBeVisible();
});

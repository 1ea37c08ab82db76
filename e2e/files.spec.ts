import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dropFile, openFiles, pasteText, textFile } from './pages/files';
import { Results } from './pages/results';
import { dialog, frontPart, notification, partTab, runCommand } from './pages/workbench';
import { expect, test } from './support/app';

const QUERY = 'QRY TRAN NAME(SKS1) SHOW(CLASS)';
const listing = (command, ...rows) =>
  [`Response for: ${command}`, 'Trancode MbrName    CC LCls', ...rows, ''].join('\r\n');
const first = listing('QRY TRAN NAME(PAY*)', 'PAYA     IMS1        0    4', 'PAYB     IMS1        0    7');
const second = listing('QRY TRAN NAME(BILL)', 'BILL     IMS1       10');

test('files open by toolbar, drop and paste, and come back after a restart', async ({ app }) => {
  const { page } = app;
  const { stdout: xml } = await app.cli(['run', QUERY, '--format', 'xml']);
  await openFiles(
    app,
    textFile('notes.txt', 'LOAD FAILED'),
    textFile('reply.xml', Buffer.from(`\ufeff${xml}`, 'utf16le')),
  );
  await expect(notification(page, /Cannot open notes.txt.*no OM reply.*LOAD FAILED/)).toBeVisible();
  await page.getByRole('log', { name: 'Notifications' }).getByRole('button').click();
  await expect(partTab(page, 'reply.xml')).toBeVisible();
  await expect(frontPart(page).getByRole('gridcell', { name: 'SKS1' })).toHaveCount(3);

  await dropFile(page, 'sysprint.txt', first + second);
  const chooser = dialog(page, 'sysprint.txt holds 2 responses');
  await expect(chooser.getByRole('option')).toHaveText([/OK.*PAY\*.*2 rows/, /Failed.*BILL.*1 row/]);
  await app.expectAccessible();
  await chooser.getByRole('button', { name: 'Open selected' }).click();
  await expect(frontPart(page).getByRole('gridcell', { name: 'PAYB' })).toBeVisible();
  await expect(frontPart(page)).toContainText('holds no return code');

  await pasteText(page, 'Trancode\tMbrName\tCC\nFROMXLS\tIMS1\t0\n');
  await expect(frontPart(page).getByRole('gridcell', { name: 'FROMXLS' })).toBeVisible();

  await app.menu('File', 'Open pasted text…');
  const paste = dialog(page, 'Open pasted text');
  await paste.getByRole('textbox').fill(`${first}PAYC IMS1 0 4`);
  await paste.getByRole('button', { name: 'Open' }).press('Enter');
  await expect(paste.getByRole('alert')).toContainText('Line 5');
  await paste.getByRole('textbox').fill(`${first}PAYC     IMS1        0    4`);
  await paste.getByRole('button', { name: 'Open' }).press('Enter');
  await expect(frontPart(page).getByRole('gridcell', { name: 'PAYC' })).toBeVisible();

  await app.restart();
  await expect(frontPart(app.page).getByRole('gridcell', { name: 'PAYC' })).toBeVisible();
  await expect(frontPart(app.page)).toContainText('holds no return code');
});

test('a filtered export says that it is one, and a file of views is imported when dropped', async ({ app }) => {
  const { page } = app;
  const results = new Results(await runCommand(page, 'QRY TRAN NAME(PAYAUTH,SKS1) SHOW(CLASS)'));
  await results.choose('View', 'Drift');
  const json = await app.savedFile(() => results.choose('Export', 'JSON…'));
  const views = await app.savedFile(() => results.choose('View', 'Export this view…'));
  await openFiles(app, textFile('some.json', json));
  const opened = new Results(frontPart(page));
  await expect(opened.part).toContainText('exported from a filtered view');
  await expect(opened.summary).toContainText('OK');
  await expect(opened.part).not.toContainText(/cut off|No answer/i);

  await dropFile(page, 'views.json', String(views).replace('"Drift"', '"Theirs"'));
  await expect(notification(page, /Imported "Theirs"/)).toBeVisible();
  await opened.choose('View', 'Theirs');
  await expect(opened.button('View: Theirs')).toBeVisible();

  const buffer = Buffer.from(String(views).replace('"Drift"', '"Größe"'), 'latin1');
  await openFiles(app, { name: 'views.json', mimeType: 'application/json', buffer });
  await expect(notification(page, /Imported "Größe".*read as Windows-1252/)).toBeVisible();
});

test('plexdesk show reads back what run printed, and its exit code tells the outcome', async ({ app }) => {
  const show = (content) => {
    writeFileSync(join(app.folder, 'saved'), content);
    return app.cli(['show', join(app.folder, 'saved'), '--format', 'json']);
  };
  const printed = async (format) => (await app.cli(['run', QUERY, '--format', format])).stdout;
  const { rows } = JSON.parse(await printed('json'));
  expect(rows).toHaveLength(3);
  for (const format of ['json', 'csv', 'xml']) {
    const { code, stdout } = await show(await printed(format));
    expect([code, JSON.parse(stdout).rows]).toEqual([0, expect.arrayContaining(rows)]);
  }
  expect((await show(first + second)).code).toBe(1);
  expect((await show('<imsout><ctl>')).code).toBe(3);
  expect(await show('LOAD FAILED')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('LOAD FAILED'),
  });
  expect((await app.cli(['show', join(app.folder, 'absent')])).code).toBe(2);
});

import { readSheet } from 'read-excel-file/node';
import { Results } from './pages/results';
import { dialog, runCommand } from './pages/workbench';
import { expect, test } from './support/app';

test('each format holds what the view shows', async ({ app }) => {
  const { page } = app;
  const results = new Results(await runCommand(page, 'QRY TRAN NAME(PAYAUTH,SKS1) SHOW(CLASS,PSB)'));
  await results.choose('View', 'Drift');
  const exported = (item, answer) =>
    app.savedFile(async () => {
      await results.choose('Export', item);
      await answer?.();
    });

  const csv = await exported('CSV…', async () => {
    await dialog(page, 'Export as CSV').getByText('Semicolon').click();
    await dialog(page, 'Export as CSV').getByRole('button', { name: 'Export' }).click();
  });
  expect(String(csv)).toBe('\ufeffTrancode;MbrName;LCls\r\nPAYAUTH;IMS2;2\r\nPAYAUTH;IMS3;7\r\nPAYAUTH;SYS3;2\r\n');
  expect(await readSheet(await exported('Excel workbook…'))).toContainEqual(['PAYAUTH', 'IMS3', 7]);
  expect(JSON.parse(await exported('JSON…'))).toMatchObject({
    plex: 'PLEX1',
    filteredFrom: 6,
    rows: [{ LCLS: '2' }, { LCLS: '7' }, { LCLS: '2' }],
    differences: [{ key: ['PAYAUTH'], member: 'IMS3', column: 'LCLS' }],
  });
  expect(String(await exported('HTML report…'))).toMatch(/PLEX1 \(simulated\)[^]*<td class="n different">7</);

  const onPaper = async () => {
    await dialog(page, 'Export as PDF').getByLabel('Paper').selectOption('Letter');
    await dialog(page, 'Export as PDF').getByRole('button', { name: 'Export' }).click();
  };
  if (app.hostName === 'desktop') {
    expect((await exported('PDF…', onPaper)).toString('latin1')).toMatch(/^%PDF[^]*MediaBox \[0 0 792 612\]/);
  } else {
    await results.choose('Export', 'PDF…');
    await onPaper();
    await expect(page.locator('.print-frame')).toHaveAttribute('srcdoc', /size:Letter landscape[^]*PAYAUTH/);
  }
});

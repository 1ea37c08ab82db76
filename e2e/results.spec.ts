import { signIn } from './pages/connections';
import { openFiles, textFile } from './pages/files';
import { properties, Results } from './pages/results';
import { chooseMenuItem, dialog, frontPart, runCommand } from './pages/workbench';
import { expect, test } from './support/app';

const show = async (app, command, target) => new Results(await runCommand(app.page, command, target));

test('a result has rows, errors, times and XML', async ({ app }) => {
  const results = await show(app, 'QRY TRAN NAME(SKS*) SHOW(ALL)');
  await results.expectRows(27);
  await expect(results.summary).toHaveText(/OK.*PLEX1 · All_Members · 3 members · master \w+/);
  await results.expectValues('MBR', ['IMS2', 'IMS3', 'SYS3', 'IMS2']);
  await expect(results.header('LCLS').locator('[title]')).toHaveAttribute('title', /^Class/);
  await results.showColumn('TMCR');
  await expect(results.header('TRAN')).toBeInViewport();
  await app.expectAccessible();

  await results.button('Filter').click();
  await app.expectAccessible();
  await app.page.keyboard.press('Escape');

  await results.tab('Time').click();
  await expect(results.part.getByRole('row', { name: /^Host/ })).toHaveText(/\d{4}\.\d{3} .* ms/);
  await results.tab('XML').click();
  await expect(results.part.getByRole('textbox', { name: 'Reply as XML' })).toContainText('<rc>00000000</rc>');
  expect(String(await app.savedFile(() => results.button('Save XML…').click())).match(/<rsp>/g)).toHaveLength(27);

  const failing = await show(app, 'QRY TRAN NAME(SKS1,NOSUCH)');
  await expect(failing.tab('Errors')).toHaveAttribute('aria-selected', 'true');
  await expect(failing.errors.getByRole('row', { name: /^IMS2, IMS3, SYS3/ })).toContainText('0000000C');
  await expect(failing.errors).toContainText('NOSUCH on IMS2');
  await app.expectAccessible();
  await failing.errors.getByRole('button', { name: '10', exact: true }).click();
  await expect(app.page.locator('.part[data-part="help"]')).toContainText('Completion codes');
  await failing.button('Show rows').click();
  await failing.expectRows(3, 6);
  await failing.expectValues('TRAN', ['NOSUCH', 'NOSUCH', 'NOSUCH']);
});

test('a refusal names the profile that is needed', async ({ app }) => {
  await signIn(app.page, 'PLEX2', 'VIEW1');
  const results = await show(app, 'UPD TRAN NAME(SKS1) SET(CLASS(2))', { plex: 'PLEX2' });
  await expect(results.errors).toContainText('VIEW1 needs UPDATE access to the profile IMS.CSLPLEX2.UPD.TRAN');
});

test('a reply that the catalogue lacks can be studied, and its text stays text', async ({ app }) => {
  const headers = ['GIZMO', 'MBR', 'CC', 'NOTE'].map((id) => `<hdr slbl="${id}" llbl="${id}"/>`).join('');
  const rows = ['G1) MBR(M1) NOTE(=1+1', 'G1) MBR(M2) NOTE(=1+1', 'G1) MBR(M3) NOTE(&lt;b&gt;x'].map(
    (row) => `<rsp>GIZMO(${row}) CC(0)</rsp>`,
  );
  const xml = `<imsout><ctl><rc>02000004</rc><rsn>00001000</rsn></ctl>
    <cmderr><mbr name="M4"><rc>02000004</rc><rsn>00001000</rsn></mbr></cmderr><cmd><input>QRY GIZMO NAME(*)</input></cmd>
    <cmdrsphdr>${headers}</cmdrsphdr><cmdrspdata>${rows.join('')}</cmdrspdata></imsout>`;
  await openFiles(app, textFile('gizmo.xml', xml));
  const results = new Results(frontPart(app.page));
  await expect(results.errors).toContainText('No answer from M4');
  await results.tab('Results').click();
  await results.choose('View', 'Drift');
  await expect(results.groups).toHaveText([/G1 3 members · 1 column differs$/]);
  await expect(results.differences).toHaveText(['<b>x']);
  await results.select(['M1'], { button: 'right' });
  await chooseMenuItem(app.page, 'Copy row');
  await expect.poll(() => app.clipboard()).toBe(`GIZMO\tMBR\tNOTE\nG1\tM1\t"'=1+1"`);
});

test('type-1 output is shown by member, and can be searched', async ({ app }) => {
  const results = await show(app, '/DIS TRAN SKS1');
  await expect(results.output.locator('.text-heading')).toHaveText(['IMS2:', 'IMS3:', 'SYS3:']);
  await results.find.fill('sks1');
  await results.find.press('Shift+Enter');
  await expect(results.part.getByText('3 of 3')).toBeVisible();
  await results.part.getByRole('combobox', { name: 'Member' }).selectOption('IMS3');
  await expect(results.output.locator('.match')).toHaveText(['SKS1']);
  await app.expectAccessible();
  expect(String(await app.savedFile(() => results.choose('Export', 'Text file…')))).toMatch(/^IMS3:\n[^]*SKS1/);
});

test('rows are sorted, grouped, filtered, found and coloured', async ({ app }) => {
  const { page } = app;
  const results = await show(app, 'QRY TRAN NAME(SKS*,PAYAUTH) SHOW(CLASS,STATUS,QCNT)');
  await results.header('LCLS').click();
  await results.header('LCLS').click();
  await results.expectValues('LCLS', ['9', '9', '9', '8']);
  await expect(results.header('LCLS')).toHaveAttribute('aria-sort', 'descending');

  await results.edit('Sort and group', 'Sort and group', async (form) => {
    await form.getByRole('button', { name: 'Add level' }).click();
    const level = form.getByRole('group', { name: 'Level 2' });
    await level.getByLabel('Column').selectOption('MBR');
    await level.getByText('Group').click();
    await form.getByRole('button', { name: 'Add total' }).click();
    await form.getByRole('group', { name: 'Total 1' }).getByLabel('Column').selectOption('LCLS');
    await app.expectAccessible();
  });
  await results.button('Collapse all groups').click();
  await expect(results.groups).toHaveText([/IMS2 10 rows · sum LCls 47/, /IMS3 10 rows · sum LCls 52/, /SYS3/]);
  await results.groups.nth(1).click();
  await expect.poll(() => results.values('MBR')).toEqual(Array(10).fill('IMS3'));

  await results.find.fill('sks4');
  await expect(results.part.getByText('3 matches')).toBeVisible();
  await results.find.press('Enter');
  await expect(results.selected).toHaveText(/SKS4IMS2/);
  await results.find.press('Escape');
  await results.headerMenu('MBR', 'Group by this column');

  await results.edit('Filter', 'Filter', async (form) => {
    await form.getByLabel('Condition', { exact: true }).selectOption('like');
    await form.getByLabel('Value').fill('sks%');
    await form.getByRole('button', { name: 'Add condition' }).click();
    const second = form.getByRole('group', { name: 'Condition 2' });
    await second.getByLabel('Column').selectOption('MBR');
    await form.getByRole('button', { name: 'Apply' }).click();
    await expect(form.getByRole('alert')).toHaveText('MbrName: give a value, or remove the condition.');
    await second.getByText('IMS3 (10)').click();
    await expect(form.getByRole('status')).toHaveText('9 of 30 rows');
  });
  await results.expectRows(9, 30);
  await results.button('Remove filter: MbrName is IMS3').click();
  await results.cell(['SKS7', 'IMS2'], 'LCLS').click({ button: 'right' });
  await chooseMenuItem(page, 'Filter to this value');
  await results.expectRows(3, 30);
  await results.button('Clear all').click();

  await results.choose('View', 'Colour rules…');
  const rules = dialog(page, 'Colour rules');
  await rules.getByRole('button', { name: 'Add rule' }).click();
  await rules.getByLabel('Column').selectOption('LSTT');
  await rules.getByText('STOSCHD').click();
  await rules.getByRole('button', { name: 'Apply' }).click();
  await expect(results.grid.locator('.marked-row.mark-red')).toHaveText(/PAYAUTHIMS3/);
  await results.button('Problems only').click();
  await results.expectRows(1, 30);
});

test('columns are arranged, and rows and cells are copied', async ({ app }) => {
  const { page } = app;
  const results = await show(app, 'QRY TRAN NAME(SKS*) SHOW(CLASS,PSB,STATUS)');
  await results.edit('Columns', 'Customize columns', async (form) => {
    await form.getByRole('group', { name: 'CC', exact: true }).getByText('CC', { exact: true }).click();
    await form.getByText('Hide columns that are blank').click();
    await app.expectAccessible();
  });
  await expect.poll(() => results.columns()).toEqual(['TRAN', 'MBR', 'PSB', 'LCLS']);

  const drag = async (from, to) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 12 });
    await page.mouse.up();
  };
  const [program, classes] = await Promise.all(['PSB', 'LCLS'].map((id) => results.header(id).boundingBox()));
  await drag([program.x + 20, program.y + 10], [classes.x + classes.width - 6, program.y + 10]);
  await expect.poll(() => results.columns()).toEqual(['TRAN', 'MBR', 'LCLS', 'PSB']);
  await drag([program.x + classes.width - 1, program.y + 10], [program.x + classes.width + 59, program.y + 10]);
  await results.headerMenu('PSB', 'Pin column');
  await expect.poll(() => results.columns()).toEqual(['TRAN', 'MBR', 'PSB', 'LCLS']);
  expect((await results.header('LCLS').boundingBox()).width).toBeCloseTo(classes.width + 60, -1);

  await results.select(['SKS2', 'IMS2']);
  await expect(properties(page)).toContainText(/SKS2 on IMS2.*Class2/);
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('Control+c');
  await expect
    .poll(() => app.clipboard())
    .toBe('Trancode\tMbrName\tLPSBname\tLCls\nSKS2\tIMS2\tSTLDDLT2\t2\nSKS2\tIMS3\tSTLDDLT2\t2');
  await results.cell(['SKS2', 'SYS3'], 'PSB').dragTo(results.cell(['SKS3', 'IMS2'], 'LCLS'));
  await page.keyboard.press('Control+c');
  await expect.poll(() => app.clipboard()).toBe('STLDDLT2\t2\nSTLDDLT3\t3');
  await page.keyboard.press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Copy selected cells' })).toBeVisible();
});

test('differences between members are highlighted, narrowed and stepped through', async ({ app }) => {
  const { page } = app;
  const results = await show(app, 'QRY TRAN NAME(PAYA*,PAYP*,PAYR*,SKS1) SHOW(CLASS,NPRI,QCNT,PSB)');
  await results.choose('Differences', 'Highlight in all columns');
  await results.choose('Differences', 'Only rows that differ');
  await results.choose('Differences', 'Only columns that differ');
  await expect(results.footer).toContainText('3 resources differ · 4 cells · 1 missing on a member');
  await expect.poll(() => results.columns()).toEqual(['TRAN', 'MBR', 'LCLS', 'LNP']);
  await expect(results.cell(['PAYAUTH', 'IMS3'], 'LCLS').locator('.mark-different')).toHaveText('7');
  await expect(results.row('missing on SYS3')).toHaveCount(2);

  await page.keyboard.press('F8');
  await expect(properties(page)).toContainText(/PAYAUTH on IMS3.*Class7 \(others: 2\)/);
  await results.button('Previous difference').click();
  await expect(results.selected).toContainText('PAYREV');
  await app.expectAccessible();

  await results.choose('Differences', 'Highlight in selected columns…');
  await dialog(page, 'selected columns').getByText('LCls').click();
  await app.expectAccessible();
  await dialog(page, 'selected columns').getByRole('button', { name: 'Highlight' }).click();
  await expect(results.differences).toHaveText(['7']);
  await results.choose('Differences', 'Clear highlights');
  await expect(results.differences).toHaveCount(0);
});

test('cells that are refilled in place show just what new cells would', async ({ app }) => {
  const results = await show(app, 'QRY TRAN NAME(PAYA*,PAYP*,SKS1) SHOW(CLASS,STATUS,PSB)');
  const drawn = () =>
    results.grid.locator('[row-index] .cell').evaluateAll((cells) =>
      cells
        .map((cell) => {
          const row = cell.closest('[row-index]');
          const place = [row.getAttribute('row-index'), cell.closest('[col-id]').getAttribute('col-id')];
          return [...place, row.ariaSelected, cell.className, cell.title, cell.innerHTML].join('|');
        })
        .sort(),
    );
  await results.select(['PAYAUTH', 'IMS3']);
  const first = await results.grid.locator('[row-index="0"] .cell').first().elementHandle();
  await results.choose('Differences', 'Highlight in all columns');
  await results.find.fill('PAY');
  await results.header('LCLS').click();
  await results.header('LCLS').click();
  await expect(results.header('LCLS')).toHaveAttribute('aria-sort', 'descending');
  await expect(results.selected).toContainText(/PAYAUTH.*IMS3/);
  expect(await first.evaluate((cell) => cell.isConnected)).toBe(true);
  const refilled = await drawn();

  await results.headerMenu('MBR', 'Group by this column');
  await expect(results.groups.first()).toBeVisible();
  await results.headerMenu('MBR', 'Group by this column');
  await expect.poll(drawn).toEqual(refilled);
});

test('a newer result keeps the view, the scroll position and the selection', async ({ app }) => {
  const { page } = app;
  const results = await show(app, 'QRY TRAN NAME(*) SHOW(CLASS)');
  await results.header('LCLS').click();
  await results.find.fill('SKS5');
  await results.find.press('Enter');
  const { y } = await results.selected.boundingBox();
  const index = Number(await results.selected.getAttribute('row-index'));

  expect((await app.cli(['run', 'UPD TRAN NAME(SKS9) SET(CLASS(1))'])).code).toBe(0);
  await page.keyboard.press('F5');
  await expect(results.selected).toHaveAttribute('row-index', String(index + 3));
  await expect(results.selected).toContainText('SKS5IMS2');
  expect(Math.abs((await results.selected.boundingBox()).y - y)).toBeLessThan(24);

  await results.tab('Time').click();
  await results.tab('Results').click();
  await expect(results.selected).toBeInViewport();
});

test.describe('at 200,000 rows', () => {
  test.use({ environment: { PLEXDESK_PLEX8_ROWS: '200000' } });

  test('every row can be reached, in any order, and an export can be cancelled', async ({ app }) => {
    const { page } = app;
    const results = await show(app, 'QRY TRAN NAME(*) SHOW(ALL)', { plex: 'PLEX8' });
    await results.expectRows(200_000);
    await results.grid.locator('[row-index="0"] [col-id="TRAN"]').click();
    await page.keyboard.press('End');
    await expect(results.selected).toHaveAttribute('row-index', '199999');
    await expect(results.selected).toContainText('IM8H');

    await results.headerMenu('MBR', 'Group by this column');
    await results.button('Collapse all groups').click();
    await expect(results.groups).toHaveText(Array(8).fill(/25,000 rows/));
    await results.choose('Export', 'Excel workbook…');
    await dialog(page, 'Exporting').getByRole('button', { name: 'Cancel' }).click();
    await expect(dialog(page, 'Exporting')).toBeHidden();
    await results.choose('View', 'Drift');
    await expect(results.footer).toContainText('resources differ');

    await results.tab('XML').click();
    await results.button('Last page').click();
    await expect(results.part.getByText(/^Page (\d+) of \1$/)).toBeVisible();
    await results.find.fill('</imsout>');
    await expect(results.part.getByText('1 match')).toBeVisible();
  });
});

import { expect } from '@playwright/test';
import { Results } from './results';
import { chooseMenuItem, dialog } from './workbench';

/** The comparison in front. */
export class Comparison extends Results {
  constructor(page) {
    super(page.locator('.part[data-part="comparison"][data-visible]'));
    this.notes = this.part.getByRole('list', { name: 'Notes' });
  }

  /** `expectCounts('1 added', '0 removed')`. */
  async expectCounts(...counts) {
    await expect(this.part.locator('.comparison')).toHaveAttribute('data-state', 'ready', { timeout: 60_000 });
    for (const count of counts) await expect(this.button(count)).toBeVisible();
  }

  async option(name) {
    await this.button('Options').click();
    await chooseMenuItem(this.page, name);
  }
}

/** Opens the Compare dialog from the toolbar, on the page named `mode`. */
export async function compareDialog(page, mode) {
  await page.getByRole('toolbar', { name: 'Main' }).getByRole('button', { name: 'Compare' }).click();
  const form = dialog(page, 'Compare');
  await form.getByRole('tab', { name: mode }).click();
  return form;
}

export async function submit(form, label) {
  await form.getByRole('button', { name: label, exact: true }).click();
  await expect(form).toBeHidden({ timeout: 60_000 });
}

/** Ticks or clears a check box, whose input lies under its drawn box. */
export const tick = (form, name) => form.getByRole('checkbox', { name }).press('Space');

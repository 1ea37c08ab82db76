import { expect } from '@playwright/test';
import { dialog } from './workbench';

/** Opens the Simulator part for the IMSplex in view, and returns it. */
export async function openSimulator(app) {
  await app.action('Simulator controls');
  const part = app.page.locator('.part[data-part="simulator"]');
  await expect(part.getByRole('region', { name: 'Workload' })).toBeVisible();
  return part;
}

/** Does something in the Simulator part, and waits until it is saved. */
export async function control(part, action) {
  await action();
  await expect(part.locator('.simulator')).toHaveAttribute('aria-busy', 'false');
}

export const press = (part, name) => control(part, () => part.getByRole('button', { name, exact: true }).click());

export async function loadIncident(page, part, title) {
  await part.getByRole('combobox', { name: 'Incident to practise on' }).selectOption({ label: title });
  await part.getByRole('button', { name: 'Load…' }).click();
  await dialog(page, /^Load an incident/)
    .getByRole('button', { name: 'Reset and load' })
    .click();
  await expect(part.getByRole('region', { name: 'Incident' })).toContainText(`${title}.`);
}

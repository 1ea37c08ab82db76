import { expect } from '@playwright/test';

/** The part in front in the middle of the window; the last one, where it is split. */
export const frontPart = (page) => page.locator('.part[data-area="center"][data-visible]').last();

export const partTab = (page, name) => page.locator('.dv-tab').filter({ hasText: name });

export const dialog = (page, name) => page.getByRole('dialog', { name }).or(page.getByRole('alertdialog', { name }));

export const chooseMenuItem = (page, name) => page.getByRole('menu').getByText(name, { exact: true }).last().click();

export const notification = (page, text) => page.getByRole('log', { name: 'Notifications' }).getByText(text);

/** The navigator row at a path of labels, opening the rows above it: `node(page, 'PLEX1', 'Members', 'IMS2')`. */
export async function node(page, ...path) {
  const rowAt = (labels) => page.locator(`.navigator [data-path="${labels.join('/')}"]`);
  for (let depth = 1; depth < path.length; depth++) {
    const row = rowAt(path.slice(0, depth));
    await expect(row).toHaveAttribute('aria-expanded');
    if ((await row.getAttribute('aria-expanded')) === 'false') await row.locator('[slot="chevron"]').click();
  }
  return rowAt(path);
}

/** `route` is 'All_Members', a group's name, or a list of members. `scope` holds a target picker. */
export async function chooseRoute(page, scope, route) {
  await scope.getByRole('button', { name: /^Route/ }).click();
  const picker = page.getByRole('dialog', { name: 'Route' });
  await picker.getByText(Array.isArray(route) ? 'All_Members' : route, { exact: true }).click();
  if (Array.isArray(route)) {
    await expect(picker).toBeHidden();
    await scope.getByRole('button', { name: /^Route/ }).click();
    for (const member of route) await picker.getByText(member, { exact: true }).click();
    await page.keyboard.press('Escape');
  }
  await expect(picker).toBeHidden();
}

/** Opens a command editor, and types a command without sending it. Returns the editor's part. */
export async function typeCommand(page, command, { plex, route } = {}) {
  const editors = page.locator('.part[data-part="editor"]');
  const before = await editors.evaluateAll((parts) => parts.map((part) => part.dataset.instance));
  await page.getByRole('toolbar', { name: 'Main' }).getByRole('button', { name: 'Command editor' }).click();
  const others = before.map((instance) => `:not([data-instance="${instance}"])`).join('');
  const instance = await page.locator(`.part[data-part="editor"]${others}`).getAttribute('data-instance');
  const part = page.locator(`.part[data-instance="${instance}"]`);
  if (plex) await part.getByRole('combobox', { name: 'IMSplex' }).selectOption({ label: plex });
  if (route) await chooseRoute(page, part, route);
  await part.getByRole('textbox', { name: 'Command', exact: true }).fill(command);
  return part;
}

/** Sends a command from a new editor. Returns the editor's part without waiting for the answer. */
export async function sendCommand(page, command, target) {
  const part = await typeCommand(page, command, target);
  await part.getByRole('button', { name: 'Run', exact: true }).click();
  return part;
}

/** Sends a command from a new editor and waits for its result. */
export async function runCommand(page, command, target) {
  const part = await sendCommand(page, command, target);
  await expect(part.locator('.editor[data-state="answered"]')).toBeVisible({ timeout: 90_000 });
  return part;
}

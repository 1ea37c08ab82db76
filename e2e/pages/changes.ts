import { expect } from '@playwright/test';
import { dialog, partTab, sendCommand } from './workbench';

/** The preview that asks before a change, a plan or a backout is sent. */
export function confirmation(page) {
  const root = dialog(page, /^(Confirm change|Back out)/);
  return {
    root,
    rows: valueRows(root),
    cancel: root.getByRole('button', { name: 'Cancel' }),
    send: root.getByRole('button', { name: /^Send / }),
    reason: root.getByLabel('Reason'),
    typedName: root.getByLabel(/^Type .* to confirm/),
  };
}

/** The rows of a table of values before and after, each as its cells run together. */
export const valueRows = (scope) => scope.getByRole('rowgroup').getByRole('row');

/** Agrees to the preview that is showing, or is about to. */
export async function confirmChange(page, { typedName, reason } = {}) {
  const asked = confirmation(page);
  if (reason) await asked.reason.fill(reason);
  if (typedName) await asked.typedName.fill(typedName);
  await asked.send.click();
}

/** Sends a change that needs confirmation from a new editor, agrees, and waits for its result. */
export async function runConfirmed(page, command, { typedName, reason, ...target } = {}) {
  const part = await sendCommand(page, command, target);
  await confirmChange(page, { typedName, reason });
  await expect(part.locator('.editor[data-state="answered"]')).toBeVisible({ timeout: 90_000 });
  return part;
}

export async function openJournal(page) {
  await partTab(page, 'Change journal').click();
  const part = page.locator('.part[data-part="journal"]');
  return {
    part,
    entries: part.getByRole('option'),
    search: part.getByRole('searchbox'),
    button: (name) => part.getByRole('button', { name, exact: true }),
  };
}

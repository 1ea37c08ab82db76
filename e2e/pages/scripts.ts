import { expect } from '@playwright/test';

export function scriptTab(page) {
  const part = page.locator('.part[data-part="script"][data-visible]');
  const button = (name) => part.getByRole('button', { name, exact: true });
  return {
    part,
    button,
    editor: part.getByRole('textbox', { name: 'Script' }),
    results: part.getByRole('listbox', { name: 'Results' }).getByRole('option'),
    problems: part.getByRole('listbox', { name: 'Problems' }).getByRole('option'),
    whenIdle: () => expect(part.locator('.script')).toHaveAttribute('data-activity', 'idle'),
    whenKept: () => expect(part.locator('.script')).toHaveAttribute('data-kept', 'true'),
  };
}

export async function newScript(page, ...lines) {
  await page.getByRole('toolbar', { name: 'Main' }).getByRole('button', { name: 'Script', exact: true }).click();
  const script = scriptTab(page);
  await expect(script.editor).toBeFocused();
  await page.keyboard.insertText(lines.join('\n'));
  return script;
}

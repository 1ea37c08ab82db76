import { expect } from '@playwright/test';
import { chooseRoute, dialog } from './workbench';

export class Wizard {
  constructor(page, title) {
    this.page = page;
    this.root = dialog(page, title);
    this.command = this.root.getByRole('group', { name: 'Generated command' });
    this.steps = this.root.getByRole('toolbar', { name: 'Steps' }).getByRole('button');
    this.route = this.root.getByRole('button', { name: /^Route/ });
  }

  press(name) {
    return this.root.getByRole('button', { name, exact: true }).click();
  }

  step(title) {
    return this.steps.filter({ hasText: title }).click();
  }

  field(label) {
    return this.root.getByRole('textbox', { name: label, exact: true });
  }

  choose(label, value) {
    return this.root.getByRole('combobox', { name: label, exact: true }).selectOption(value);
  }

  /** Ticks the box of a keyword's value, such as `tick('Stop', 'SCHD')`. */
  tick(label, value) {
    return this.root
      .getByRole('group', { name: label, exact: true })
      .locator('label')
      .getByText(value, { exact: true })
      .click();
  }

  routeTo(route) {
    return chooseRoute(this.page, this.root, route);
  }

  async finish() {
    await this.press('Finish');
    await expect(this.root).toBeHidden();
  }
}

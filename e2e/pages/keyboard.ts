import { expect } from '@playwright/test';
import { dialog } from './workbench';

const MOST_PRESSES = 80;

/** What is wrong with the focus, if anything. A ring may be drawn on the element, or on one close around it. */
function focusFault() {
  const focused = document.activeElement;
  if (!focused || focused === document.body) return 'the focus is lost';
  const name = focused.outerHTML.slice(0, 160);
  if (focused.matches(':disabled')) return `the focus is on a disabled control: ${name}`;
  const hasRing = (element) =>
    getComputedStyle(element).outlineStyle !== 'none' ||
    (element.matches('.part') && getComputedStyle(element, '::after').content !== 'none');
  const frame = focused.closest('.choice, .command-input, .cm-editor, .find-box');
  const ringed = [
    focused,
    focused.querySelector(':scope > .cell'),
    frame,
    frame?.parentElement,
    frame?.querySelector('.choice-box'),
  ].find((element) => element && hasRing(element));
  // A text has its caret, a menu item its highlight, and a dialog is marked by its scrim.
  const marked = focused.matches('.cm-content, .menu-item[data-focused], [role$="dialog"]');
  if (!ringed && !marked) return `the focus is not drawn: ${name}`;
  const { left, right, top, bottom } = (ringed ?? focused).getBoundingClientRect();
  return right > 0 && bottom > 0 && left < innerWidth && top < innerHeight ? '' : `the focus is out of view: ${name}`;
}

/** Drives the window by key presses alone, and checks after each that the focus can be seen. */
export class Keyboard {
  constructor(app) {
    this.app = app;
  }

  get page() {
    return this.app.page;
  }

  expectFocusSeen() {
    return expect.poll(() => this.page.evaluate(focusFault), { timeout: 5000 }).toBe('');
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.expectFocusSeen();
    }
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  /** Presses `key` until the focus is on or in `target`. */
  async reach(target, key = 'Tab') {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < MOST_PRESSES; presses++) {
      if (await target.evaluate((element) => element.contains(document.activeElement))) return;
      await this.press(key);
    }
    throw new Error(`${key} does not lead to ${target}`);
  }

  async button(scope, name, key) {
    await this.reach(scope.getByRole('button', { name, exact: typeof name === 'string' }), key);
    await this.press('Enter');
  }

  /** Chooses from the menu that is open. */
  async menuItem(name) {
    const item = this.page.locator('.menu-item').filter({ has: this.page.getByText(name, { exact: true }) });
    await this.reach(item, 'ArrowDown');
    await this.press('Enter');
    await expect(item).toBeHidden();
  }

  /** Runs the palette's first match. */
  async action(title) {
    await this.press('Control+k');
    const palette = dialog(this.page, 'Find an action');
    await this.type(title);
    await expect(palette.locator('.menu-item[data-focused]')).toContainText(title);
    await this.page.keyboard.press('Enter');
    await expect(palette).toBeHidden();
    await this.expectFocusSeen();
  }
}

import { expect } from '@playwright/test';
import { chooseMenuItem, dialog } from './workbench';

/** The result, or any other table, inside `part`. Columns are named by id, such as 'LCLS'. */
export class Results {
  constructor(part) {
    this.part = part;
    this.page = part.page();
    this.grid = part.getByRole('grid');
    this.summary = part.locator('.result-summary');
    this.footer = part.locator('.table-footer');
    this.groups = this.grid.locator('.group-heading');
    this.differences = this.grid.locator('.mark-different');
    this.selected = this.grid.locator('[row-index][aria-selected="true"]');
    this.find = part.getByRole('searchbox', { name: 'Find' });
    this.output = part.getByRole('textbox', { name: 'Command output' });
    this.errors = part.locator('.errors-tab');
  }

  tab(name) {
    return this.part.getByRole('tab', { name: new RegExp(`^${name}`) });
  }

  button(name) {
    return this.part.getByRole('button', { name, exact: typeof name === 'string' });
  }

  /** The drawn rows that have a cell with each of these values: `row('SKS1', 'IMS3')`. */
  row(...values) {
    const rows = this.grid.locator('[row-index]:not(.group-row)');
    return values.reduce((found, value) => found.filter({ has: this.page.getByText(value, { exact: true }) }), rows);
  }

  cell(values, column) {
    return this.row(...values).locator(`[col-id="${column}"]`);
  }

  header(column) {
    return this.grid.locator(`.ag-header-cell[col-id="${column}"]`);
  }

  /** Scrolls sideways until the column is drawn. */
  async showColumn(column) {
    const viewport = this.part.locator('.ag-grid-viewport');
    let left = 0;
    await expect(async () => {
      await viewport.evaluate((element, to) => element.scrollTo({ left: to % (element.scrollWidth + 300) }), left);
      left += 300;
      await expect(this.header(column)).toBeInViewport({ timeout: 200 });
    }).toPass({ intervals: [0], timeout: 20_000 });
  }

  /** The drawn cells of a column, from the top. */
  values(column) {
    return this.grid.locator(`[row-index] [col-id="${column}"]`).evaluateAll((cells) => {
      const indexOf = (cell) => Number(cell.closest('[row-index]').getAttribute('row-index'));
      return cells.sort((a, b) => indexOf(a) - indexOf(b)).map((cell) => cell.textContent);
    });
  }

  expectValues(column, first) {
    return expect.poll(async () => (await this.values(column)).slice(0, first.length)).toEqual(first);
  }

  /** The ids of the drawn columns, from the left. */
  columns() {
    return this.grid.locator('.ag-header-cell').evaluateAll((cells) => {
      const place = (cell) => Number(cell.getAttribute('aria-colindex'));
      return cells.sort((a, b) => place(a) - place(b)).map((cell) => cell.getAttribute('col-id'));
    });
  }

  expectRows(shown, all = shown) {
    const [some, total] = [shown, all].map((count) => count.toLocaleString('en-US'));
    return expect(this.footer).toHaveText(new RegExp(`^${some} of ${total} row`));
  }

  /** `options` are those of a click, such as `{ modifiers: ['Shift'] }`. */
  select(values, options) {
    return this.row(...values)
      .first()
      .locator('[aria-colindex="1"]')
      .click(options);
  }

  /** Opens a row's context menu and chooses the item at this path. */
  async rowMenu(values, ...path) {
    await this.select(values, { button: 'right' });
    for (const name of path) await chooseMenuItem(this.page, name);
  }

  async headerMenu(column, item) {
    await this.header(column).click({ button: 'right' });
    await chooseMenuItem(this.page, item);
  }

  /** `button` is 'Differences', 'Export' or 'View'. */
  async choose(button, item) {
    await this.part.getByRole('button', { name: button === 'View' ? /^View: / : button, exact: true }).click();
    await chooseMenuItem(this.page, item);
  }

  /** Opens a dialog from the toolbar, lets `fill` work in it, and applies it. */
  async edit(button, title, fill) {
    await this.button(button).click();
    const form = dialog(this.page, title);
    await fill(form);
    await form.getByRole('button', { name: 'Apply' }).click();
    await expect(form).toBeHidden();
  }
}

export const properties = (page) => page.locator('.part[data-part="properties"]');
